import { groupTableCsv } from "../../data/group-table.ts";
import type { Suite } from "../../harness/types.ts";
import { eventsCsv } from "./events.ts";

export default {
  title: "Wrangling, on db-benchmark's group-by table and a table of events",
  sizes: [1_000_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "Polars", module: "polars.ts" },
  ],
  prepare: (size) => [groupTableCsv(size), eventsCsv(size)],
} satisfies Suite;
