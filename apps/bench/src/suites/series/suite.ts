import type { Suite } from "../../harness/types.ts";

export default {
  title: "Time series of n values, and Fourier transforms of 2,500 n",
  sizes: [400],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  // R's searches stop sooner than Ogive's.
  tolerance: 1e-3,
} satisfies Suite;
