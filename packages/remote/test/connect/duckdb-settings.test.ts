import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dataFrame, desc } from "@ogive/data-frame";
import { expect, onTestFinished, test } from "vitest";
import { duckdb } from "../../src/index.ts";
import { contents } from "../same.ts";

async function opened(settings = {}, path = ":memory:") {
  const db = await duckdb(path, { settings });
  onTestFinished(() => db.close());
  return db;
}

function scratch(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), "ogive-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

const setting = async (db, name: string) => (await db.query(`SELECT current_setting('${name}') AS v`)).row(0).v;

test("rows keep their order without preserve_insertion_order", async () => {
  const db = await opened({ preserve_insertion_order: false, threads: 4 });
  const frame = dataFrame({ n: Int32Array.from({ length: 600_000 }, (_, i) => i) });
  const tables = [await db.upload("long", frame)];
  for (const file of [scratch("long.parquet"), scratch("long.csv")]) {
    await db.query(`COPY (FROM long ORDER BY n) TO '${file}' (PRESERVE_ORDER true)`);
    tables.push(await db.scan(file));
  }
  for (const table of tables) {
    expect((await table.collect()).equals(frame)).toBe(true);
    const late = (t) => t.where((c) => c.n.gt(122_000)).head(200_000);
    expect((await late(table).collect()).equals(late(frame))).toBe(true);
  }
  expect((await db.query("FROM long ORDER BY n")).equals(frame)).toBe(true);
});

test("a table that was opened before that setting changed says so", async () => {
  const db = await opened();
  const table = await db.upload("t", dataFrame({ n: [1] }));
  await db.query("SET preserve_insertion_order = false");
  await expect(table.collect()).rejects.toThrow(/Open it again/);
});

test("default_order and default_null_order change no answer", async () => {
  const db = await opened({ default_order: "desc", default_null_order: "nulls_first" });
  const frame = dataFrame({ g: ["b", "a", null, "a"], x: [3, 1, null, 2] });
  const table = await db.upload("t", frame);
  for (const pipeline of [
    (t) => t.sortBy("x"),
    (t) => t.sortBy("g", desc("x")),
    (t) => t.groupBy("g").summarize((c) => ({ first: c.x.first(), q: c.x.quantile(0.25) })),
    (t) => t.mutate((c) => ({ rank: c.x.rank(), before: c.x.lag() })),
  ])
    expect(contents(await pipeline(table).collect())).toEqual(contents(pipeline(frame)));
});

test("what does not fit in memory goes to a private folder, which closing removes", async () => {
  const db = await opened({ memory_limit: "30MB", threads: 1 });
  await db.query("CREATE TABLE big AS SELECT hash(range) AS x FROM range(6000000)");
  const folder = await setting(db, "temp_directory");
  expect(readdirSync(folder)).not.toEqual([]);
  if (process.platform !== "win32") expect(statSync(folder).mode & 0o777).toBe(0o700);
  await db.close();
  expect([existsSync(folder), existsSync(".tmp")]).toEqual([false, false]);
});

test("a locked configuration opens, twice, and stays locked", async () => {
  const path = scratch("locked.duckdb");
  const settings = { lock_configuration: true, enable_external_access: false };
  const [first, second] = [await opened(settings, path), await opened(settings, path)];
  await first.upload("t", dataFrame({ x: [1] }));
  await first.close();
  expect((await (await second.table("t")).collect()).nrow).toBe(1);
  expect(await setting(second, "TimeZone")).toBe("UTC");
  expect(existsSync(await setting(second, "temp_directory"))).toBe(true);
  await expect(second.query("SET threads = 1")).rejects.toThrow(/locked/);
  await second.close();
});
