import type { Suite } from "../../harness/types.ts";

export default {
  title: "Regression on n rows with a factor of 1,000 levels, with standard errors",
  sizes: [10_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  tolerance: 1e-8,
} satisfies Suite;
