import type { Suite } from "../../harness/types.ts";
import { writeOrders } from "./orders.ts";

export default {
  title: "Reading Parquet and JSON Lines, and grouping rows with SQL (Vega's flights are three million at any size)",
  sizes: [350_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "Polars", module: "polars.ts" },
    { name: "JSON.parse", module: "json-parse.ts" },
    { name: "SQLite directly", module: "sqlite.ts" },
  ],
  prepare: writeOrders,
} satisfies Suite;
