import type { Suite } from "../../harness/types.ts";

export default {
  title: "Clustering rows of 10 variables: n for hclust, and 10 n for k-means",
  sizes: [10_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R", command: ["Rscript", "with-r.R"] },
  ],
  tolerance: 1e-6,
} satisfies Suite;
