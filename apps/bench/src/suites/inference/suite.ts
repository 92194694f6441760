import type { Suite } from "../../harness/types.ts";

export default {
  title: "Inference on a fit to n rows and 5 predictors",
  sizes: [100_000, 1_000_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  // R's glm stops sooner than Ogive's.
  tolerance: 1e-5,
} satisfies Suite;
