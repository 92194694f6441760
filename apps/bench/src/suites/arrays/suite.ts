import type { Suite } from "../../harness/types.ts";

export default {
  title: "Array arithmetic and reductions on contiguous doubles, beside a plain loop",
  sizes: [1_000_000, 10_000_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "plain loop", module: "plain-loop.ts" },
  ],
} satisfies Suite;
