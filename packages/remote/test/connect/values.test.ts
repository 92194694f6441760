import { dataFrame, desc } from "@ogive/data-frame";
import { timeOfDate } from "@ogive/data-frame/internal";
import { describe, expect, test } from "vitest";
import { onEachEngine } from "../engines.ts";
import { contents, expectSame } from "../same.ts";

const times = (...texts: (string | null)[]) => dataFrame({ at: texts }).mutate((c) => ({ at: c.at.cast("datetime") }));
const FINE = times(
  "2024-05-01T09:00:00.000001Z",
  "2024-05-01T09:00:00.000002Z",
  "2024-05-01T09:00:00.000001Z",
  "1969-12-31T23:59:59.999999Z",
  "2200-01-01T00:00:00.123457Z",
  null,
);

onEachEngine((engine) => {
  const isClickHouse = !/DuckDB|PostgreSQL/.test(engine.name);

  test("microseconds last through upload, grouping, sorting and collect", async () => {
    for (const frame of [FINE, times("1800-01-01T00:00:00.000007Z", "2500-01-01T00:00:00.001Z")]) {
      const table = await engine.load(frame);
      for (const pipeline of [
        (t) => t,
        (t) => t.distinct("at").join(t, { on: "at" }).sortBy("at"),
        (t) => t.summarize((c) => ({ least: c.at.min(), most: c.at.max(), middle: c.at.median() })),
        (t) => t.mutate((c) => ({ text: c.at.cast("string"), back: c.at.cast("string").cast("datetime") })),
        (t) => t.count("at").sortBy(desc("at")),
        (t) => t.where((c) => c.at.gt("2024-05-01T09:00:00.000001Z")),
        (t) => t.where((c) => c.at.eq(frame.row(0).at)),
        (t) => t.where((c) => c.at.isIn([frame.row(1).at])),
        (t) => t.mutate((c) => ({ moved: c.at.plus(0.0000011, "second"), cut: c.at.truncate("second") })),
        (t) => t.mutate((c) => ({ moved: c.at.plus(-50, "year"), next: c.at.plus(10_000, "day") })),
        (t) => t.mutate((c) => ({ days: c.at.daysSince(frame.row(0).at) })),
      ])
        expect((await pipeline(table).collect()).toRows().map(exactly), String(pipeline)).toEqual(
          pipeline(frame).toRows().map(exactly),
        );
    }
  });

  test("the engine's own times have those microseconds", async ({ skip }) => {
    skip(engine.old);
    const table = await engine.db.upload("fine", FINE);
    for (const sql of [table.toSql(), 'SELECT "at" FROM fine'])
      expect((await engine.db.query(sql)).equals(FINE)).toBe(true);
  });

  test("nanoseconds are cut to the microsecond before", async ({ skip }) => {
    skip(engine.old || engine.name === "PostgreSQL");
    const rows = ["1969-12-31 23:59:59.9999994", "2024-01-01 00:00:00.0000019"].map(
      (time) => `SELECT CAST('${time}' AS ${isClickHouse ? "DateTime64(9, 'UTC')" : "TIMESTAMP_NS"}) AS "at"`,
    );
    await engine.db.query(`CREATE VIEW finer AS ${rows.join(" UNION ALL ")}`);
    const expected = times("1969-12-31T23:59:59.999999Z", "2024-01-01T00:00:00.000001Z");
    for (const frame of [
      await (await engine.db.table("finer")).collect(),
      await engine.db.query("SELECT * FROM finer"),
    ])
      expect(frame.sortBy("at").toRows().map(exactly)).toEqual(expected.toRows().map(exactly));
  });

  test.runIf(engine.name === "DuckDB")("unsigned and 128-bit ids keep every digit", async () => {
    const id = "18446744073709551615";
    await engine.db.query(`CREATE VIEW wide AS SELECT ${id}::UBIGINT AS u, ${id}::HUGEINT AS h, 7::UBIGINT AS n`);
    expect((await (await engine.db.table("wide")).collect()).row(0)).toEqual({ u: id, h: id, n: 7 });
  });

  test.each(["CET", "EET", "MET", "WET", "EST", "PST", "IST"])("%s is a zone, not an offset", (timeZone) =>
    expectSame(engine, [times("2024-01-15T12:00Z", "2024-07-15T12:00Z")], (t) =>
      t.mutate((c) => ({ hour: c.at.hour({ timeZone }) })),
    ),
  );

  test("decimals with no fraction keep every digit", async ({ skip }) => {
    skip(engine.old);
    const ids = ["9007199254740992", "9007199254740993"];
    const long = ["18446744073709551614", "18446744073709551615"];
    const decimal = (digits: string, precision = 20) => `CAST('${digits}' AS DECIMAL(${precision}, 0))`;
    const rows = ids.map(
      (id, i) => `SELECT ${decimal(id)} AS id, ${decimal(long[i]!)} AS long, ${decimal("7", 3)} AS n`,
    );
    await engine.db.query(`CREATE VIEW ids AS ${rows.join(" UNION ALL ")}`);
    const expected = dataFrame({ id: ids.map(BigInt), long, n: [7, 7] });
    expect(contents(await engine.db.query("SELECT * FROM ids ORDER BY id"))).toEqual(contents(expected));
    const table = await engine.db.table("ids");
    expect(contents(await table.count("id", "n").collect())).toEqual(contents(expected.count("id", "n")));
    const counted = table.count("long").collect();
    if (isClickHouse) await expect(counted).rejects.toThrow(/64 bits|overflow/i);
    else expect(contents(await counted)).toEqual(contents(expected.count("long")));
  });

  describe.skipIf(isClickHouse)("infinite times", () => {
    test.each(["DATE", "TIMESTAMP", "TIMESTAMPTZ"])("a %s comes back missing, and compares rightly", async (type) => {
      const rows = "VALUES (1, '-infinity'), (2, '2024-01-01'), (3, 'infinity'), (4, NULL)";
      await engine.db.query(
        `CREATE TABLE ends_${type.toLowerCase()} AS SELECT n, CAST(t AS ${type}) AS t FROM (${rows}) AS v(n, t)`,
      );
      const name = `ends_${type.toLowerCase()}`;
      const table = (await engine.db.table(name)).sortBy("n");
      for (const frame of [await table.collect(), await engine.db.query(`SELECT * FROM ${name} ORDER BY n`)])
        expect(frame.col("t").toArray()).toEqual([null, new Date("2024-01-01"), null, null]);
      const kept = async (condition) => (await table.where(condition).collect()).col("n").toArray();
      expect(await kept((c) => c.t.gt("2020-01-01"))).toEqual([2, 3]);
      expect(await kept((c) => c.t.lt("2020-01-01"))).toEqual([1]);
      expect(await kept((c) => c.t.year().gt(0))).toEqual([2]);
      const before = table.joinWhere(table, (l, r) => l.n.eq(2).and(l.t.lt(r.t)));
      expect((await before.collect()).col("n_right").toArray()).toEqual([3]);
    });
  });
});

function exactly(row: object): unknown[] {
  return Object.values(row).map((value) => (value instanceof Date ? timeOfDate(value) : value));
}
