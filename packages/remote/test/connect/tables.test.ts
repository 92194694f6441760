import { column, dataFrame, desc } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { DatabaseError } from "../../src/index.ts";
import { onEachEngine } from "../engines.ts";
import { contents, expectSame, expectSameFrame } from "../same.ts";

const NAMES = [
  'a"b',
  "a`b",
  "a\\",
  "it's; --",
  "a.b",
  "2020",
  "__proto__",
  "select",
  "_og1",
  "_og_rows",
  "rowid",
  "ü 😀",
  "$1 ? {a:b}",
];
const TEXTS = [
  "'",
  "\\",
  "\\'",
  "''",
  "$$",
  "$1",
  "--",
  "/*",
  "{x:String}",
  "?",
  "\t\r\n",
  "\ufeffa",
  "%",
  "'); DROP TABLE t; --",
];

const NATIVE = {
  DuckDB: `CREATE TABLE native AS SELECT * FROM (VALUES (9007199254740993, 'NaN'::DOUBLE, 1.25::DECIMAL(5, 2), DATE '2024-02-29',
    TIMESTAMPTZ '2024-01-01 12:00:00+02', 'b'::ENUM('b', 'a'), [1, 2]), (1, 2, NULL, NULL, NULL, 'a'::ENUM('b', 'a'), NULL)) t(k, f, d, day, "at", e, list)`,
  PostgreSQL: `CREATE TYPE letter AS ENUM ('b', 'a'); CREATE TABLE native AS SELECT * FROM (VALUES (9007199254740993, 'NaN'::FLOAT8, 1.25,
    DATE '2024-02-29', TIMESTAMPTZ '2024-01-01 12:00:00+02', 'b'::letter, '[1, 2]'::JSONB), (1, 2, NULL, NULL, NULL, 'a', NULL)) t(k, f, d, day, at, e, list)`,
  ClickHouse: `CREATE TABLE native ENGINE = Memory AS SELECT toUInt64(if(number = 0, 9007199254740993, 1)) AS k, if(number = 0, nan, 2.0) AS f,
    if(number = 0, 1.25, NULL) AS d, if(number = 0, toDate('2024-02-29'), NULL) AS day, if(number = 0, toDateTime('2024-01-01 10:00:00', 'UTC'), NULL) AS at,
    CAST(toInt8(number) AS Enum8('b' = 0, 'a' = 1)) AS e, if(number = 0, '[1, 2]', NULL) AS list FROM numbers(2)`,
};

onEachEngine((engine) => {
  test("awkward names stay names", async () => {
    const frame = dataFrame(new Map(NAMES.map((name, i) => [name, [i + 2, i + 1, i + 2]])));
    await expectSame(engine, [frame], (t) =>
      t.mutate((c) => Object.fromEntries(NAMES.map((name) => [name, c(name).add(1)]))),
    );
    await expectSame(engine, [frame], (t) => t.count(...NAMES).sortBy(desc("a\\")));
    const name = 'my "table" `it\'s`.\\';
    await engine.db.upload(name, frame);
    expect(contents(await (await engine.db.table(name)).collect())).toEqual(contents(frame));
  });

  test.each(TEXTS)("the text %j stays text", (text) => {
    const frame = dataFrame({ s: column(TEXTS, { type: "categorical", label: text }) });
    return expectSame(engine, [frame], (t) =>
      t.where((c) => c.s.eq(text)).mutate((c) => ({ twice: c.s.concat(text) })),
    );
  });

  test("NUL is kept, or refused by name", async () => {
    const same = expectSame(engine, [dataFrame({ s: ["a\0b", "a"] })], (t) => t.where((c) => c.s.eq("a\0b")));
    await (engine.name === "PostgreSQL" ? expect(same).rejects.toThrow(/0x00/) : same);
  });

  test("every bit of a double, and the order of many rows, come back", async () => {
    const random = new Random(1);
    const x = Array.from({ length: 5000 }, (_, i) => random.normal() * 10 ** ((i % 600) - 300));
    const frame = dataFrame({ x, s: x.map((_, i) => "é".repeat(i % 7 ? 1 : 300)) });
    expect((await (await engine.load(frame)).collect()).equals(frame)).toBe(true);
  });

  test("a table is replaced only on request, and not by an upload that fails", async () => {
    const { db } = engine;
    const values = async () => (await (await db.table("kept")).collect()).col("x").toArray();
    await db.upload("kept", dataFrame({ x: [1] }));
    await expect(db.upload("kept", dataFrame({ x: [2] }))).rejects.toThrow(/already exists/);
    await expect(db.upload("kept", dataFrame({ x: [{}] }), { ifExists: "replace" })).rejects.toThrow(
      /object column "x"/,
    );
    const controller = new AbortController();
    const many = dataFrame({ x: new Float64Array(400_000) });
    const cancelled = db.upload("kept", many, { ifExists: "replace", signal: controller.signal });
    setTimeout(() => controller.abort());
    if (engine.name !== "chdb") {
      await expect(cancelled).rejects.toThrow(/abort/);
      expect(await values()).toEqual([1]);
    }
    await db.upload("kept", dataFrame({ x: [3] }), { ifExists: "replace" });
    expect(await values()).toEqual([3]);
  });

  test("reads a table that it did not write", async () => {
    const { db } = engine;
    await db.query(NATIVE[engine.name] ?? NATIVE.ClickHouse);
    const schema = { DuckDB: "main", PostgreSQL: "public" }[engine.name] ?? "default";
    const table = await db.table(`${schema}.native`);
    const expected = dataFrame({
      k: [9007199254740993n, 1n],
      f: column([null, 2], { type: "float64" }),
      d: [1.25, null],
      day: [new Date("2024-02-29"), null],
      at: [new Date("2024-01-01T10:00Z"), null],
      e: column(["b", "a"], { type: "categorical", levels: ["b", "a"] }),
      list: ["[1, 2]", null],
    });
    expectSameFrame(await table.sortBy("e").collect(), expected, 0);
    expect(contents(await table.select("e", "k").distinct().sortBy("e").collect())).toEqual(
      contents(expected.select("e", "k")),
    );
    const totals = await table
      .where((c) => c.f.gt(0).or(c.f.isMissing()))
      .summarize((c) => ({ k: c.k.sum(), f: c.f.mean(), least: c.k.min() }))
      .collect();
    expect(totals.row(0)).toEqual({ k: 9007199254740994n, f: 2, least: 1 });
    expect(
      (
        await table
          .where((c) => c.f.gt(5))
          .summarize((c) => ({ k: c.k.min() }))
          .collect()
      ).row(0),
    ).toEqual({ k: null });
    const spread = await table
      .groupBy("e")
      .summarize((c) => ({ sum: c.f.sum(), mean: c.f.mean(), variance: c.f.variance({ ddof: 0 }) }))
      .collect();
    expect(spread.drop("e").toRows()).toEqual([
      { sum: 0, mean: null, variance: null },
      { sum: 2, mean: 2, variance: 0 },
    ]);
    for (const op of ["gt", "ge", "lt", "le", "ne"])
      expect((await table.where((c) => c.f[op](op.startsWith("g") ? 1 : 3)).collect()).col("f").toArray()).toEqual([2]);
    const queried = await db.query("SELECT k, f, d, day FROM native ORDER BY k DESC");
    expect(contents(queried)).toEqual(contents(expected.select("k", "f", "d", "day")));
    if (engine.name !== "DuckDB")
      expect(() => table.mutate((c) => ({ v: c.f.lag() }))).toThrow(/lag depends on the order.*sortBy/);
  });

  test("a column's collation, domain or wrapper changes no answer", async () => {
    const rows = "VALUES ('b', 10), ('A', 9), ('a', 1), ('B', 2)";
    const statements = {
      DuckDB: ["CREATE TABLE wrapped (s VARCHAR COLLATE NOCASE, n INTEGER)"],
      PostgreSQL: [
        "CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false)",
        "CREATE DOMAIN whole AS INTEGER; CREATE DOMAIN tally AS whole",
        "CREATE TABLE wrapped (s TEXT COLLATE caseless, n tally)",
      ],
      chdb: ["CREATE TABLE wrapped (s LowCardinality(String), n SimpleAggregateFunction(sum, Int64)) ENGINE = Memory"],
    }[engine.name] ?? ["CREATE TABLE wrapped (s String, n Int64) ENGINE = Memory"];
    for (const sql of [...statements, `INSERT INTO wrapped ${rows}`]) await engine.db.query(sql);
    const table = await engine.db.table("wrapped");
    const frame = dataFrame({ s: ["b", "A", "a", "B"], n: [10, 9, 1, 2] });
    for (const pipeline of [
      (t) => t.groupBy("s").summarize((c) => ({ n: c.n.sum() })),
      (t) => t.where((c) => c.s.eq("a").or(c.s.upper().lt("B"))).sortBy("n"),
      (t) => t.join(t, { on: "s" }).sortBy("s"),
      (t) => t.summarize((c) => ({ last: c.s.max(), kinds: c.s.nUnique(), as: c.s.contains("a").sum() })),
    ])
      expect(contents(await pipeline(table).collect())).toEqual(contents(pipeline(frame)));
  });

  test("query keeps to maxRows, reports errors, and goes on working", async () => {
    const { db } = engine;
    const numbers = (n) =>
      /DuckDB|PostgreSQL/.test(engine.name)
        ? `SELECT * FROM generate_series(1, ${n});`
        : `SELECT * FROM numbers(200000) WHERE number < ${n}`;
    await expect(db.query(numbers(200_000), { maxRows: 10 })).rejects.toThrow(/more than 10 rows/);
    await expect(db.query("SELECT nonsense")).rejects.toThrow(DatabaseError);
    await expect(db.table("absent")).rejects.toThrow(/absent/);
    const sizes = await Promise.all([10, 0, 3].map(async (n) => (await db.query(numbers(n), { maxRows: 10 })).nrow));
    expect(sizes).toEqual([10, 0, 3]);
  });
});
