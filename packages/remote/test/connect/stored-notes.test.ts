import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { column, dataFrame } from "@ogive/data-frame";
import { writeParquet } from "@ogive/dfio";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { duckdb } from "../../src/index.ts";
import { onEachEngine } from "../engines.ts";
import { contents } from "../same.ts";

const folder = mkdtempSync(join(tmpdir(), "ogive-notes-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function opened(path?: string) {
  const db = await duckdb(path);
  onTestFinished(() => db.close());
  return db;
}

const coded = (valueLabels: Record<number, string>) => dataFrame({ x: column([1, 2], { valueLabels }) });

// The first release uploaded this table. Never write it again: every later release must open it whole.
test("a table of version 1 opens whole", async () => {
  const path = join(folder, "first.duckdb");
  writeFileSync(path, gunzipSync(readFileSync(new URL("../fixtures/version-1.duckdb.gz", import.meta.url))));
  const expected = dataFrame({
    real: column([1, null, -Infinity], { type: "float64", unit: "kg/m", label: "Mass */ --" }),
    single: column([0.1, null, 3], { type: "float32" }),
    whole: [1, null, 2 ** 53 - 1],
    big: [1n, null, -(2n ** 63n)],
    smallBig: [1n, 2n, null],
    flag: [true, null, false],
    text: ["007", null, "'; é 😀"],
    size: column(["L", null, "S"], { levels: ["S", "M", "L"], ordered: true }),
    day: column(["2020-01-02", null, "1815-12-10"], { type: "date" }),
    time: column(["2020-01-02T03:04:05.678Z", null, "1969-12-31T00:00:00Z"], { type: "datetime" }),
  });
  expect(contents(await (await (await opened(path)).table("stored")).collect())).toEqual(contents(expected));
});

test("value labels are read from a column's comment, and a damaged comment is passed over", async () => {
  const db = await opened();
  await db.query("CREATE TABLE t AS SELECT 1 AS x, 2 AS y");
  await db.query(`COMMENT ON COLUMN t.x IS 'ogive:{"type":"integer","valueLabels":[[1,"Yes"]]}'`);
  await db.query(`COMMENT ON COLUMN t.y IS 'ogive:{"type":'`);
  const expected = dataFrame({ x: column([1], { valueLabels: { 1: "Yes" } }), y: [2] });
  expect(contents(await (await db.table("t")).collect())).toEqual(contents(expected));
});

test("scan merges the value labels of several files, unless they clash", async () => {
  const db = await opened();
  const [yes, no, reversed] = ["yes", "no", "reversed"].map((name) => join(folder, `${name}.parquet`));
  await writeParquet(coded({ 1: "Yes" }), yes!);
  await writeParquet(coded({ 2: "No" }), no!);
  await writeParquet(coded({ 1: "No" }), reversed!);
  const both = await (await db.scan([yes!, no!])).collect();
  expect(Object.fromEntries(both.col("x").valueLabels!)).toEqual({ 1: "Yes", 2: "No" });
  await expect(db.scan([yes!, reversed!])).rejects.toThrow(/Column "x".*code 1 means both/);
});

onEachEngine((engine) => {
  test("a full join merges the value labels of its key, unless they clash", async () => {
    const left = await engine.load(coded({ 1: "Yes" }));
    const joined = await left.join(await engine.load(coded({ 2: "No" })), { how: "full" }).collect();
    expect(Object.fromEntries(joined.col("x").valueLabels!)).toEqual({ 1: "Yes", 2: "No" });
    const reversed = await engine.load(coded({ 1: "No" }));
    expect(() => left.join(reversed)).toThrow("code 1 means both");
  });

  test("labelled is refused, and works on the collected rows", async () => {
    const table = await engine.load(coded({ 1: "Yes" }));
    expect(() => table.mutate((c) => ({ x: c("x").labelled() }))).toThrow("labelled takes its levels");
    const labelled = (await table.collect()).mutate((c) => ({ x: c("x").labelled() }));
    expect(labelled.col("x").levels).toEqual(["Yes", "2"]);
  });

  test("lists are refused by name", async () => {
    const lists = dataFrame({ x: column([[1]], { type: "list" }) });
    await expect(engine.db.upload("lists", lists)).rejects.toThrow('Uploading the list column "x"');
    const texts = await engine.load(lists.cast({ x: "string" }));
    expect(() => texts.mutate((c) => ({ x: c("x").cast("list") }))).toThrow("cast to list");
    expect((await texts.collect()).cast({ x: "list" }).equals(lists)).toBe(true);
  });
});
