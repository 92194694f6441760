import type { Suite } from "../../harness/types.ts";

export default {
  title: "5 imputations of 5 iterations, on n rows and 15 incomplete columns of mixed types",
  sizes: [10_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "mice", command: ["Rscript", "with-r.R"] },
  ],
  // The draws differ, so the pooled estimates agree only to their Monte Carlo error.
  tolerance: 0.03,
} satisfies Suite;
