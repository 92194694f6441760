import type { Suite } from "../../harness/types.ts";
import { PIPELINE_NAMES } from "./pipelines.ts";
import { tableFiles } from "./tables.ts";

export default {
  title: "Whole pipelines, each once in a fresh process",
  sizes: [2_000_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "Polars", module: "polars.ts" },
    { name: "DuckDB", module: "duckdb.ts" },
  ],
  singly: PIPELINE_NAMES,
  prepare: tableFiles,
} satisfies Suite;
