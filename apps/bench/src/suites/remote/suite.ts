import type { Suite } from "../../harness/types.ts";
import { writeSales } from "./sales.ts";

export default {
  title:
    "Grouped summaries of Parquet on DuckDB: the verbs, with the heap capped under 200 MB, and SQL written by hand",
  sizes: [5_000_000, 100_000_000],
  contenders: [
    // The young generation is three semi-spaces, so the whole heap is at most 150 + 48 MB.
    { name: "Ogive", module: "ogive.ts", nodeFlags: ["--max-old-space-size=150", "--max-semi-space-size=16"] },
    { name: "DuckDB", module: "duckdb.ts" },
  ],
  prepare: writeSales,
} satisfies Suite;
