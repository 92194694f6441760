import type { Suite } from "../../harness/types.ts";

export default {
  title: "Statistics of n values",
  sizes: [100_000, 1_000_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "simple-statistics", module: "simple-statistics.ts" },
    { name: "Polars", module: "polars.ts" },
  ],
} satisfies Suite;
