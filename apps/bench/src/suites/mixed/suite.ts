import type { Suite } from "../../harness/types.ts";

export default {
  title: "Mixed models: lmer on InstEval's 73,421 rows, and glmer on n rows",
  sizes: [10_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  // lme4's searches stop sooner than Ogive's.
  tolerance: 2e-3,
} satisfies Suite;
