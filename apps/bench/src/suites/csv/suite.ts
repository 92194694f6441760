import type { Suite } from "../../harness/types.ts";
import { tables } from "./tables.ts";

const suite: Suite = {
  title: "Reading and writing CSV",
  sizes: [1_000_000, 10_000_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "Polars", module: "polars.ts" },
    { name: "DuckDB", module: "duckdb.ts" },
    { name: "Arquero", module: "arquero.ts", largestSize: 1_000_000 },
    { name: "uDSV", module: "udsv.ts", largestSize: 1_000_000 },
  ],
  prepare: tables,
};

export default suite;
