import { groupTableCsv } from "../../data/group-table.ts";
import type { Suite } from "../../harness/types.ts";

export default {
  title: "Peak memory of reading a CSV file once and grouping it",
  sizes: [1_000_000, 10_000_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "Polars", module: "polars.ts" },
  ],
  prepare: groupTableCsv,
} satisfies Suite;
