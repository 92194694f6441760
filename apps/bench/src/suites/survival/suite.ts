import type { Suite } from "../../harness/types.ts";

export default {
  title: "Survival models of n rows and 5 predictors",
  sizes: [20_000, 200_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  // R stops sooner, and ties a few more of the times that are close together.
  tolerance: 1e-5,
} satisfies Suite;
