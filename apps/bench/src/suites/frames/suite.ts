import type { Suite } from "../../harness/types.ts";
import { tableFiles } from "./tables.ts";

export default {
  title: "Data frame verbs: db-benchmark's group-by and join questions, a filter, two sorts and a mutate",
  sizes: [1_000_000, 10_000_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "Polars", module: "polars.ts" },
    { name: "DuckDB", module: "duckdb.ts" },
    { name: "Arquero", module: "arquero.ts", nodeFlags: ["--max-old-space-size=12000"] },
  ],
  prepare: tableFiles,
} satisfies Suite;
