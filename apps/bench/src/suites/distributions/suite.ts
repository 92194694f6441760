import type { Suite } from "../../harness/types.ts";

export default {
  title: "Distribution functions and quantiles, in so many calls",
  sizes: [50_000, 500_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "jStat", module: "jstat.ts" },
  ],
  // jStat stops at about half the digits.
  tolerance: 1e-6,
} satisfies Suite;
