import type { Suite } from "../../harness/types.ts";

export default {
  title: "Tests and measures of agreement on n rows",
  sizes: [100_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  // R searches for a sample size to about four digits.
  tolerance: 1e-5,
} satisfies Suite;
