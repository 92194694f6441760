import type { Suite } from "../../harness/types.ts";

export default {
  title: "Mixed models: lmer on InstEval's 73,421 rows, and glmer on n rows",
  sizes: [10_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  // By default lme4 finds the random effects only roughly, which moves a glmer's third digit.
  tolerance: 5e-3,
} satisfies Suite;
