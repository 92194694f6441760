import type { Suite } from "../../harness/types.ts";

export default {
  title: "A response of 4 levels on n rows and 8 columns, with standard errors",
  sizes: [100_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  // MASS and nnet stop well short of the maximum.
  tolerance: 2e-3,
} satisfies Suite;
