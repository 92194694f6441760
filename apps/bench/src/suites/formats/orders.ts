import { existsSync, renameSync } from "node:fs";
import { cachedLines, cachePath } from "../../data/cached-file.ts";
import { uniforms } from "../../data/uniforms.ts";
import type { Digest } from "../../harness/types.ts";

const WORDS = `leave at the door or with a neighbour "fragile" gift wrap café naïve call before noon\n`.split(" ");

/** A seeded order: numbers, a time, a flag, and texts from few distinct to nearly all distinct, with some missing. */
function orderMaker(): (id: number) => Record<string, unknown> {
  const uniform = uniforms(30);
  const below = (limit: number): number => Math.floor(uniform() * limit);
  const note = (): string => Array.from({ length: 3 + below(8) }, () => WORDS[below(WORDS.length)]).join(" ");
  return (id) => ({
    id,
    placed: new Date(Date.UTC(2020, 0, 1) + 1000 * below(1e8)).toISOString(),
    region: `region ${below(20)}`,
    customer: `c${below(50_000)}`,
    units: uniform() < 0.1 ? null : 1 + below(10),
    price: below(100_000) / 100,
    score: uniform(),
    paid: uniform() < 0.8,
    note: uniform() < 0.7 ? null : note(),
  });
}

function jsonLines(name: string, rows: number, record: (row: number) => unknown): string {
  return cachedLines(name, JSON.stringify(record(0)), rows - 1, (row) => JSON.stringify(record(row + 1)));
}

export function flatLines(rows: number): string {
  return jsonLines(`orders-${rows}.jsonl`, rows, orderMaker());
}

/** The same orders with an object and a list in each, and with no name for a missing value. */
export function nestedLines(rows: number): string {
  const order = orderMaker();
  return jsonLines(`nested-orders-${rows}.jsonl`, rows, (row) => {
    const { region, score, ...rest } = order(row);
    const present = Object.entries(rest).filter(([, value]) => value !== null);
    return {
      ...Object.fromEntries(present),
      origin: { region, score },
      tags: WORDS.slice(row % 7, (row % 7) + (row % 3)),
    };
  });
}

export function parquetPath(rows: number): string {
  return cachePath(`orders-${rows}.parquet`);
}

/** DuckDB writes the orders as Parquet, with its default of Snappy. */
export async function writeOrders(rows: number): Promise<void> {
  const [lines, path] = [flatLines(rows), parquetPath(rows)];
  nestedLines(rows);
  if (existsSync(path)) return;
  const { DuckDBInstance } = await import("@duckdb/node-api");
  const connection = await (await DuckDBInstance.create()).connect();
  await connection.run("copy (from read_json($1)) to $2 (format parquet)", [lines, `${path}.part`]);
  renameSync(`${path}.part`, path);
}

/** Sums up orders, from the values of a column by its name. */
export function ordersDigest(column: (name: string) => unknown[]): Digest {
  const total = (name: string, measure: (value: unknown) => number = Number): number =>
    column(name).reduce<number>((sum, value) => sum + (value == null ? 0 : measure(value)), 0);
  const length = (text: unknown): number => String(text).length;
  return [
    ...["id", "units", "price", "paid"].map((name) => total(name)),
    total("placed", (time) => new Date(time as string).getTime()),
    total("note", length),
    new Set(column("customer")).size,
  ];
}
