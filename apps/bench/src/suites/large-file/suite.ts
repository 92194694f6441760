import { groupTableCsv } from "../../data/group-table.ts";
import type { Suite } from "../../harness/types.ts";

export default {
  title: "Summarising a CSV file of 100 MB or 1 GB, with Node's default heap",
  sizes: [2_000_000, 20_000_000],
  contenders: [{ name: "Ogive", module: "ogive.ts" }],
  prepare: groupTableCsv,
} satisfies Suite;
