import type { Suite } from "../../harness/types.ts";

export default {
  title: "Median and robust regression on n rows by 10, the lasso on n / 10 by n / 200, and Tukey's test",
  sizes: [100_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  // R's searches stop sooner than Ogive's, and are timed as they come.
  tolerance: 2e-3,
} satisfies Suite;
