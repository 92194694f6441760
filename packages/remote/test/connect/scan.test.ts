import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { column, concatRows, dataFrame, rowNumber } from "@ogive/data-frame";
import { readJson, writeParquet } from "@ogive/dfio";
import { afterAll, beforeAll, expect, test } from "vitest";
import { duckdb, type DuckDbConnection } from "../../src/index.ts";
import { awkward } from "../frames.ts";
import { contents, expectSameFrame } from "../same.ts";

const folder = mkdtempSync(join(tmpdir(), "ogive-it's-"));
const file = (name: string, text?: string) => (
  text !== undefined && writeFileSync(join(folder, name), text),
  join(folder, name)
);
let db: DuckDbConnection;

beforeAll(async () => void (db = await duckdb()));
afterAll(() => db.close().then(() => rmSync(folder, { recursive: true })));

test("a glob of Parquet files is one table, in the order of the files and their rows", async () => {
  for (const [name, start] of [
    ["b", 3],
    ["a", 0],
  ])
    await db.query(
      `COPY (SELECT 9 - range AS x, range % 2 AS g FROM range(${start}, ${start + 3})) TO '${file(`${name}.parquet`).replace("'", "''")}'`,
    );
  const table = await db.scan(file("*.parquet"));
  const result = await table
    .groupBy("g")
    .mutate((c) => ({ n: rowNumber(), before: c.x.lag() }))
    .collect();
  expect(result.toRows().map(Object.values)).toEqual([
    [9, 0, 1, null],
    [8, 1, 1, null],
    [7, 0, 2, 9],
    [6, 1, 2, 8],
    [5, 0, 3, 7],
    [4, 1, 3, 6],
  ]);
  expect(table.head().toSql()).not.toContain("ORDER BY");
  expect(inspect(table)).toBe("A query on DuckDB (:memory:). Call collect() for its rows.\n  x: integer\n  g: integer");
  await expect(db.scan(file("a.parquet"), { skip: 1 })).rejects.toThrow(/skip is an option for delimited text/);
});

test("Parquet files keep their types, levels, units and labels", async () => {
  await writeParquet(awkward, file("awkward.pq"));
  const table = await db.scan(file("awkward.pq"));
  expectSameFrame(await table.sortBy("size").collect(), awkward.sortBy("size"), 0);
});

test("the levels and units of several files are combined as concatRows does", async () => {
  const part = (levels: string[], unit: string) =>
    dataFrame({ size: column(levels, { levels }), mass: column([1.5, 2], { unit }), n: [1n, 2n] });
  const parts = [part(["small", "mid"], "kg"), part(["mid", "large"], "kg")];
  for (const [i, frame] of parts.entries()) await writeParquet(frame, file(`part-${i}.pq`));
  const plain = dataFrame({ size: ["huge", "mid"], mass: [0.5, 1] });
  await writeParquet(plain, file("plain.pq"));
  const both = await db.scan(file("part-*.pq"));
  expect(contents(await both.sortBy("size").collect())).toEqual(contents(concatRows(...parts).sortBy("size")));
  const mixed = await db.scan([file("part-0.pq"), file("plain.pq")]);
  expect((await mixed.count("size").collect()).toColumns().size).toEqual(["small", "mid", "huge"]);
  await writeParquet(part(["small", "mid"], "lb"), file("part-2.pq"));
  await expect(db.scan(file("part-*.pq"))).rejects.toThrow(/"mass".*kg.*lb/);
});

test("a column's type comes from all of its rows", async () => {
  const table = await db.scan(file("late.csv", `x,code\n${"1,007\n".repeat(60_000)}NA,1\n0.25,2\n`));
  expect((await table.summarize((c) => ({ x: c.x.sum(), code: c.code.first() })).collect()).row(0)).toEqual({
    x: 60_000.25,
    code: "007",
  });
});

test("delimited text takes options, and JSON Lines needs none", async () => {
  const options = {
    skip: 1,
    header: false,
    names: ["a", "b"],
    delimiter: ";",
    decimal: ",",
    missing: "-",
    types: { b: "string" },
  } as const;
  expect((await (await db.scan(file("x.txt", "title\n1,5;2\n-;3\n"), options)).collect()).toRows()).toEqual([
    { a: 1.5, b: "2" },
    { a: null, b: "3" },
  ]);
  expect((await (await db.scan(file("x.jsonl", '{"a":1}\n{"b":true}\n'))).collect()).toRows()).toEqual([
    { a: 1, b: null },
    { a: null, b: true },
  ]);
});

test.each([
  ["times with offsets", ["2024-01-01T10:00:00+02:00", "2024-01-01T10:00:00.5Z", "2024-01-01T10:00:00-03:30"]],
  ["times with one offset", ["2024-01-01T10:00:00+02:00"]],
  ["days that never were", ["2024-02-30"]],
  ["days", ["2024-01-31", null]],
  ["dates of open order", ["01-02-03", "04-05-06"]],
  ["dates that could be two days", ["01-02-2003"]],
  ["numbers among text", [1, "x"]],
  ["identifiers", ["550E8400-E29B-41D4-A716-446655440000"]],
  ["floats", [1, 2.5]],
])("JSON's %s are what readJson gives", async (_, values) => {
  const path = file("values.jsonl", values.map((x) => JSON.stringify({ x })).join("\n"));
  const expected = await readJson(path, { onWarning() {} });
  expect(contents(await (await db.scan(path)).collect())).toEqual(contents(expected));
});

test.each(["1844674407370955161", "12345678901234567890123"])("JSON's ids past 64 bits stay distinct", async (stem) => {
  const table = await db.scan(file("ids.jsonl", `{"id":${stem}4,"x":1.0}\n{"id":${stem}5,"x":2.0}\n`));
  expect((await table.collect()).toColumns()).toEqual({ id: [`${stem}4`, `${stem}5`], x: [1, 2] });
});

test("a pattern that matches nothing is an error", () =>
  expect(db.scan(file("*.none"))).rejects.toThrow(/No file matches/));

test("a database file keeps types, levels, units and labels", async () => {
  const first = await duckdb(file("kept.duckdb"));
  await first.upload("t", awkward);
  await first.close();
  const second = await duckdb(file("kept.duckdb"), { settings: { access_mode: "read_only" } });
  expectSameFrame(await (await second.table("t")).collect(), awkward, 0);
  await second.close();
  await expect(duckdb(file("no/such/folder.duckdb"))).rejects.toThrow(/folder\.duckdb/);
});
