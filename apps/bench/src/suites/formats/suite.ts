import type { Suite } from "../../harness/types.ts";

export default {
  title:
    "Loading Vega's three million flights from Parquet, and grouping rows with SQL (the size is that of the latter)",
  sizes: [350_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "Polars", module: "polars.ts" },
    { name: "SQLite directly", module: "sqlite.ts" },
  ],
} satisfies Suite;
