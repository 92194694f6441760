import type { Suite } from "../../harness/types.ts";

export default {
  title: "Awkward shapes of data, whose time should grow in step with their size",
  sizes: [1_000_000, 10_000_000],
  contenders: [{ name: "Ogive", module: "ogive.ts" }],
} satisfies Suite;
