import type { Suite } from "../../harness/types.ts";

export default {
  title: "Propensity score matching of n rows on 5 covariates, with the logistic regression",
  sizes: [25_000, 50_000, 100_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  // Among so many rows, the last digits of the scores settle a few pairs.
  tolerance: 1e-4,
} satisfies Suite;
