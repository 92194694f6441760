import { fileURLToPath } from "node:url";
import { uniforms } from "../../data/uniforms.ts";

export const READ_PARQUET = "read flights-3m.parquet";
export const READ_ORDERS = "read Parquet of mixed columns";
export const READ_LINES = "read JSON Lines";
export const READ_NESTED_LINES = "read JSON Lines, nested and ragged";
export const GROUP_WITH_SQL = "insert and group with SQL";

export const FLIGHTS = fileURLToPath(new URL("../data/flights-3m.parquet", import.meta.resolve("vega-datasets")));

/** It names every column, so every contender has to insert them all. */
export const QUERY = `select region, count(*) as n, max(id) as last, sum(units) as units, avg(price) as price,
  count(distinct product) as products from sales group by region order by region`;

export function sales(size: number) {
  const next = uniforms(9);
  const draw = <T>(value: (u: number) => T): T[] => Array.from({ length: size }, () => value(next()));
  return {
    id: Array.from({ length: size }, (_, i) => i),
    region: draw((u) => `region ${Math.floor(u * 20)}`),
    product: draw((u) => `product ${Math.floor(u * 1000)}`),
    units: draw((u) => Math.ceil(u * 10)),
    price: draw((u) => u * 100),
  };
}
