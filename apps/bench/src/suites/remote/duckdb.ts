import { DuckDBInstance } from "@duckdb/node-api";
import { type Contender, task } from "../../harness/types.ts";
import { salesPath, sqlText } from "./sales.ts";

export default (async (size) => {
  const connection = await (await DuckDBInstance.create()).connect();
  const sales = sqlText(salesPath(size));
  const query = (list: string, where = "") =>
    task(
      async () =>
        (await connection.runAndReadAll(`SELECT ${list} FROM ${sales} ${where} GROUP BY 1 ORDER BY 1`)).getRows(),
      (rows) => rows.flat().map((value) => (typeof value === "string" ? value : Number(value))),
    );
  return {
    "count, sum and mean by text": query("region, count(*), sum(units), avg(price)"),
    "mean and sd by integer": query("shop, avg(price), stddev_samp(price)"),
    "filter, product and sum": query("region, sum(price * units)", "WHERE price > 100"),
  };
}) satisfies Contender;
