import type { Suite } from "../../harness/types.ts";

export default {
  title: "Estimating equations on n rows in clusters of 5, with 5 coefficients and robust errors",
  sizes: [100_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  // geepack stops when its steps are under 1e-4.
  tolerance: 1e-4,
} satisfies Suite;
