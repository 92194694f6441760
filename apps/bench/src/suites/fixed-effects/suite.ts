import type { Suite } from "../../harness/types.ts";

export default {
  title: "Fixed effects on n rows, with n / 10 workers and 1,000 firms, clustered by worker",
  sizes: [1_000_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R with fixest", command: [process.env.FIXEST_RSCRIPT ?? "Rscript", "with-r.R"] },
  ],
  // fixest stops sooner than Ogive.
  tolerance: 1e-5,
} satisfies Suite;
