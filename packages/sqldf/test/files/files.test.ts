import { column, dataFrame } from "@ogive/data-frame";
import { DatabaseSync } from "@photostructure/sqlite";
import fc from "fast-check";
import { copyFileSync, existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readSqlite, sqldf, writeSqlite } from "../../src/index.ts";
import { described, everyType, listsAndCodes } from "../every-type.ts";

const folder = mkdtempSync(join(tmpdir(), "ogive-sqlite-"));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function newFile(sql?: string): string {
  const path = join(folder, `${files++} #?%41.sqlite`);
  if (sql === undefined) return path;
  const database = new DatabaseSync(path);
  database.exec(sql);
  database.close();
  return path;
}

const one = dataFrame({ id: [1] });
const ids = async (path: string, name = "t") => (await readSqlite(path, name)).col("id").toArray();

test("a table keeps its types, levels, units, labels and title", async () => {
  const path = newFile();
  await writeSqlite(everyType(), path, 'a "b"');
  const back = await readSqlite(path, 'a "b"');
  expect(described(back)).toEqual(described(everyType()));
  expect(back.title).toBe("All types");
  expect((await readSqlite(path, undefined, { columns: ["size", "flag"], limit: 1 })).toColumns()).toEqual({
    size: ["L"],
    flag: [true],
  });
});

// Never write these files again: every later release must open them whole.
test.each([
  [1, everyType()],
  [2, listsAndCodes()],
])("a table of version %i opens whole", async (version, expected) => {
  const path = newFile();
  copyFileSync(new URL(`../fixtures/version-${version}.sqlite`, import.meta.url), path);
  expect((await readSqlite(path)).toJSON()).toEqual(expected.toJSON());
});

test("lists and value labels come back from a table and from a query", async () => {
  const [path, frame] = [newFile(), listsAndCodes()];
  await writeSqlite(frame, path, "t");
  expect((await readSqlite(path)).toJSON()).toEqual(frame.toJSON());
  expect((await sqldf("select * from frame", { frame })).toJSON()).toEqual(frame.toJSON());
  expect((await sqldf("select answer + 1 as next from frame", { frame })).col("next").valueLabels).toBeNull();
});

test("lists whose items no longer fit their note come back unchanged, as objects", async () => {
  const path = newFile();
  await writeSqlite(dataFrame({ x: column([[1]], { type: "list" }) }), path, "t");
  await writeSqlite(dataFrame({ x: column([["007"]], { type: "list" }) }), path, "t", { ifExists: "append" });
  const x = (await readSqlite(path)).col("x");
  expect([x.type, x.toArray()]).toEqual(["object", [[1], ["007"]]]);
});

test("rows whose codes mean something else are not appended", async () => {
  const path = newFile();
  await writeSqlite(listsAndCodes(), path, "t");
  const reversed = dataFrame({ answer: column([1], { valueLabels: { 1: "No" } }) });
  await expect(writeSqlite(reversed, path, "t", { ifExists: "append" })).rejects.toThrow('both "Yes" and "No"');
});

test("a table of a newer version is refused", async () => {
  const path = newFile('create table t (/* ogive 1 {"version":3,"columns":[]} */ x integer)');
  await expect(readSqlite(path)).rejects.toThrow(/version 3.*Upgrade Ogive/);
});

test("a table is replaced or added to only when asked", async () => {
  const path = newFile();
  await writeSqlite(one, path, "t");
  await expect(writeSqlite(dataFrame({ id: [2] }), path, "T")).rejects.toThrow(/already exists.*ifExists/);
  await writeSqlite(dataFrame({ id: [3] }), path, "t", { ifExists: "append" });
  expect(await ids(path)).toEqual([1, 3]);
  await writeSqlite(dataFrame({ id: ["x"] }), path, "t", { ifExists: "replace" });
  expect(await ids(path)).toEqual(["x"]);
});

test("a write that fails part of the way changes nothing", async () => {
  const path = newFile("create table t (id integer unique); insert into t values (0)");
  const many = Array.from({ length: 2000 }, (_, i) => 1999 - i);
  await expect(writeSqlite(dataFrame({ id: many }), path, "t", { ifExists: "append" })).rejects.toThrow("UNIQUE");
  const texts = dataFrame({ id: many.map((id) => (id === 0 ? "\0" : "fine")) });
  await expect(writeSqlite(texts, path, "t", { ifExists: "replace" })).rejects.toThrow("NUL");
  expect(await ids(path)).toEqual([0]);
});

test("replacing a table leaves the rows that refer to it", async () => {
  const path = newFile(`create table t (id integer primary key); create table child (id references t on delete cascade);
    insert into t values (1); insert into child values (1)`);
  await writeSqlite(one, path, "t", { ifExists: "replace" });
  expect(await ids(path, "child")).toEqual([1]);
});

test("appending matches names, widens levels, and refuses another kind or unit", async () => {
  const path = newFile();
  const append = (columns: Parameters<typeof dataFrame>[0]) =>
    writeSqlite(dataFrame(columns), path, "t", { ifExists: "append" });
  await append({ w: column([1], { unit: "kg" }), g: column(["b"], { levels: ["b", "a"] }) });
  await append({ g: ["c"], w: [2.5] });
  await expect(append({ w: ["007"] })).rejects.toThrow("is integer, but the frame's is string");
  await expect(append({ w: column([1], { unit: "lb" }) })).rejects.toThrow("in kg");
  await expect(append({ z: [1] })).rejects.toThrow('no column "z"');
  const back = await readSqlite(path, "t");
  expect([back.col("w").toArray(), back.col("w").unit, back.col("g").levels]).toEqual([
    [1, 2.5],
    "kg",
    ["b", "a", "c"],
  ]);
});

test("rows that are still in a write-ahead log are read", async () => {
  const path = newFile();
  const writer = new DatabaseSync(path);
  writer.exec(
    "pragma journal_mode = wal; pragma wal_autocheckpoint = 0; create table t (id); insert into t values (1), (2)",
  );
  expect(statSync(`${path}-wal`).size).toBeGreaterThan(0);
  expect(await ids(path)).toEqual([1, 2]);
  writer.close();
});

test("another program's table is typed by its declarations where its values agree", async () => {
  const path = newFile(`create table t (ok boolean, odd boolean, day date, at timestamp, n bigint, price decimal(9, 2));
    create index by_n on t (n);
    insert into t values (1, 2, '2020-01-02', '2020-01-02T03:00:00+01:00', 5, 1.5), (0, 0, null, null, 4, 2);
    create view v as select n from t where ok`);
  expect((await readSqlite(path, "t")).toColumns()).toEqual({
    ok: [true, false],
    odd: [2, 0],
    day: [new Date("2020-01-02"), null],
    at: [new Date("2020-01-02T02:00:00Z"), null],
    n: [5, 4],
    price: [1.5, 2],
  });
  expect((await readSqlite(path, "t", { columns: ["n"] })).col("n").toArray()).toEqual([5, 4]);
  expect((await readSqlite(path, "v")).col("n").toArray()).toEqual([5]);
  await expect(readSqlite(path)).rejects.toThrow('The tables are "t", "v".');
});

test("a wrong file or table is a clear error, and no file is made or harmed", async () => {
  const absent = newFile();
  await expect(readSqlite(absent, "t")).rejects.toThrow("there is no such file");
  expect(existsSync(absent)).toBe(false);
  await expect(readSqlite(newFile("create table sales (id)"), "sale")).rejects.toThrow('Did you mean "sales"?');
  const text = newFile();
  writeFileSync(text, "id\n1\n".repeat(100));
  await expect(writeSqlite(one, text, "t")).rejects.toThrow("not a database");
  expect(statSync(text).size).toBe(500);
});

test("a file is let go at once, so that its write-ahead log is merged", async () => {
  const path = newFile("pragma journal_mode = wal");
  await writeSqlite(one, path, "t");
  expect(existsSync(`${path}-wal`)).toBe(false);
});

test("every double, and any text or bytes, comes back from a file", async () => {
  const special = [1e-20, 5e-324, 2 ** -53 - 1, Infinity, -Infinity, 1e20, 2 ** 62 + 1024];
  const x = [...special, ...fc.sample(fc.double({ noNaN: true }).filter(Boolean), { seed: 1, numRuns: 5000 })];
  const text = fc.sample(fc.string({ unit: fc.constantFrom(..."'\"?;)-\\\né😀") }), { seed: 1, numRuns: x.length });
  const frame = dataFrame({ x, text, bytes: text.map((value) => new TextEncoder().encode(value)) });
  const path = newFile();
  await writeSqlite(frame, path, "it's");
  expect((await readSqlite(path, "it's")).toColumns()).toEqual(frame.toColumns());
});

test("a table may have 2,000 columns", async () => {
  const wide = dataFrame(Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`c${1999 - i}`, [i, -i - 1]])));
  const path = newFile();
  await writeSqlite(wide, path, "t");
  expect((await readSqlite(path)).equals(wide)).toBe(true);
});

test.each(["UTF-8", "UTF-16le", "UTF-16be"])("a %s file with a sorted view on main.t opens", async (encoding) => {
  const path = newFile(`pragma encoding = '${encoding}'; create table t (id text); insert into t values ('a'), ('ő');
    create view v as select id from main.t order by id = 'ő' desc, id`);
  await writeSqlite(dataFrame({ id: ["b"] }), path, "t", { ifExists: "append" });
  expect(await ids(path, "v")).toEqual(["ő", "a", "b"]);
  expect((await readSqlite(path, "v", { limit: 1 })).col("id").toArray()).toEqual(["ő"]);
});

test("a write that was killed is rolled back", async () => {
  const [path, copy] = [newFile("create table t (id); insert into t values (1)"), newFile()];
  const writer = new DatabaseSync(path);
  // The small cache spills changed pages into the file before the commit.
  writer.exec("pragma cache_size = 1; begin; update t set id = 2; insert into t values (zeroblob(1e6))");
  for (const ending of ["", "-journal"]) copyFileSync(path + ending, copy + ending);
  writer.close();
  expect(statSync(copy).size).toBeGreaterThan(5e5);
  expect(await ids(copy)).toEqual([1]);
});
