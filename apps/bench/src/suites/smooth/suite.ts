import type { Suite } from "../../harness/types.ts";

export default {
  title: "Additive models of n rows, with smoothness by REML",
  sizes: [50_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  // mgcv stops sooner than Ogive.
  tolerance: 2e-3,
} satisfies Suite;
