import type { Suite } from "../../harness/types.ts";

export default {
  title: "A chart's specification, beside the statistic that it draws",
  sizes: [1_000_000, 10_000_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "The statistic alone", module: "statistic.ts" },
  ],
} satisfies Suite;
