import type { Suite } from "../../harness/types.ts";

export default {
  title: "Checking types, as a whole run of tsc. The size is the number of columns",
  sizes: [100],
  contenders: [{ name: "Ogive", module: "ogive.ts" }],
} satisfies Suite;
