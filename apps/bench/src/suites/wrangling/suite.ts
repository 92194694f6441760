import { groupTableCsv } from "../../data/group-table.ts";
import type { Suite } from "../../harness/types.ts";

export default {
  title: "Wrangling, on db-benchmark's group-by table",
  sizes: [1_000_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "Polars", module: "polars.ts" },
  ],
  prepare: groupTableCsv,
} satisfies Suite;
