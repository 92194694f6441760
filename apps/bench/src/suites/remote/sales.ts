import { existsSync, renameSync } from "node:fs";
import { DuckDBInstance } from "@duckdb/node-api";
import { cachePath } from "../../data/cached-file.ts";

export function salesPath(rows: number): string {
  return cachePath(`sales-${rows}.parquet`);
}

export function sqlText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** 20 regions, 1,000 shops, and a price that is missing in one row of 50. */
export async function writeSales(rows: number): Promise<void> {
  const path = salesPath(rows);
  if (existsSync(path)) return;
  const partial = `${path}.${process.pid}.part`;
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  await connection.run(`COPY (
    SELECT 'region ' || (hash(range) % 20) AS region, CAST(hash(range + 1e12::BIGINT) % 1000 AS INTEGER) AS shop,
      CAST(hash(range + 2e12::BIGINT) % 9 + 1 AS INTEGER) AS units,
      CASE WHEN range % 50 > 0 THEN (hash(range + 3e12::BIGINT) % 1000000) / 100 END AS price
    FROM range(${rows})) TO ${sqlText(partial)} (FORMAT parquet)`);
  connection.closeSync();
  instance.closeSync();
  renameSync(partial, path);
}
