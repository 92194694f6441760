import { column, count, dataFrame, desc, rowNumber } from "@ogive/data-frame";
import { expect, onTestFinished, test, vi } from "vitest";
import { ClickHouseDriver } from "../../src/drivers/clickhouse.ts";
import { DuckDbDriver } from "../../src/drivers/duckdb.ts";
import { PostgresDriver } from "../../src/drivers/postgres.ts";
import { onEachEngine } from "../engines.ts";
import { awkward, sample } from "../frames.ts";
import { expectSame, named, type Pipeline, expectSameFrame } from "../same.ts";

const lookup = dataFrame({
  g: ["a", null, "z", "b", "a", ""],
  i: [3, 0, null, 7, -3, 0],
  f: [2.5, 0, null, 7, -7, 1],
  size: column(["low", "other", null, "mid", "mid", "low"], { type: "categorical", levels: ["other", "mid", "low"] }),
  x: [1, 2, 3, 4, 5, 6],
});

// prettier-ignore
const PIPELINES: Pipeline[] = [
  (t) => t, (t) => t.select("s", "id").rename({ s: "id", id: "s" }), (t) => t.drop("s", "x"), (t) => t.mutate((c) => ({ i: c.j.add(1), j: c.i })),
  (t) => t.where((c) => c.x.gt(0).and(c.p)), (t) => t.where((c) => c.p.or(c.q).not()), (t) => t.where((c) => c.g.eq("a' or '1'='1")), (t) => t.where((c) => c.s.eq("back\\slash\\")),
  (t) => t.where((c) => c.far.le(Infinity)), (t) => t.where((c) => c.day.eq("2024-02-29")), (t) => t.where((c) => c.at.ge("2024-03-10T07:00Z")),
  (t) => t.sortBy("s"), (t) => t.sortBy(desc("x")), (t) => t.sortBy("g", desc("size")), (t) => t.sortBy("far"), (t) => t.sortBy(desc("big")), (t) => t.sortBy("day").sortBy(desc("p")),
  (t) => t.sortBy("x").mutate((c) => ({ x: c.y })).select("x"), (t) => t.mutate({ k: 1 }).sortBy("k", desc("id")), (t) => t.mutate((c) => ({ k: c.i.cast("categorical") })).sortBy("k"),
  (t) => t.head(), (t) => t.head(0), (t) => t.head(Infinity), (t) => t.sortBy(desc("y")).head(5).where((c) => c.p).sortBy("g"), (t) => t.head(5).count("g"),
  (t) => t.count(), (t) => t.count("g", "p"), (t) => t.count("size"), (t) => t.count("far"), (t) => t.groupBy("day").count(), (t) => t.mutate({ k: "a" }).count("k"),
  (t) => t.where((c) => c.id.lt(0)).count("g"), (t) => t.count("g").rename({ count: "n" }).count("n").where((c) => c.count.gt(1)),
  (t) => t.mutate((c) => ({ bin: c.x.cut([-9, 0, 3], { outside: "missing" }), year: c.day.year() })).groupBy("bin", "year").summarize((c) => ({ x: c.x.sum(), n: count() })).sortBy(desc("n")),
  (t) => t.distinct("g"), (t) => t.sortBy(desc("id")).distinct("p", "q").select("id"), (t) => t.select("g", "p").distinct(), (t) => t.groupBy("g").head(2), (t) => t.distinct("far"),
  (t, u) => t.join(u, { on: ["g", "i"], how: "full" }), (t, u) => t.join(u, { on: { i: "f" }, how: "full" }), (t, u) => t.join(u, { on: "size", how: "right" }),
  (t, u) => t.select("id").join(u, { how: "cross" }), (t) => t.join(t, { on: "big", suffix: "2" }), (t) => t.join(t.count("day"), { on: "day", how: "left" }).join(t.count("p"), { on: "p" }),
  (t, u) => t.sortBy("x").join(u.sortBy(desc("x")), { on: "g", how: "full" }).head(9), (t, u) => t.join(u, { on: "g" }).groupBy("g").summarize((c) => ({ v: c.x_right.mean() })),
];

const WINDOWED: Pipeline[] = [
  (t) => t.head(-3),
  (t) => t.groupBy("g").head(-1),
  (t) => t.groupBy("g").where((c) => c.x.eq(c.x.max())),
  (t) =>
    t
      .where((c) => c.p)
      .sortBy(desc("y"))
      .mutate((c) => ({ n: rowNumber(), total: c.id.cumsum() }))
      .where((c) => c.n.gt(1)),
  (t) => t.count("g").mutate((c) => ({ share: c.count.div(c.count.sum()) })),
];

onEachEngine((engine) => {
  test.each(named(PIPELINES))("%s", (_, pipeline) => expectSame(engine, [awkward, lookup], pipeline));
  test.each(named(WINDOWED))("%s", (_, pipeline) => expectSame(engine, [awkward], pipeline, { windows: true }));

  test.each(["inner", "left", "right", "full", "semi", "anti"])("in a %s join, missing keys never match", (how) =>
    expectSame(engine, [awkward, lookup], (t, u) => t.join(u, { on: "g", how })),
  );

  test("a filter on times in the engine's own types keeps the rows at its limit", () =>
    expectSame(engine, [sample], (t) =>
      t.where((c) => c.day.between("2024-01-10", "2024-01-20").and(c.at.lt("2024-01-15T00:00:01Z"))),
    ));

  test("toSql runs as it stands, under the columns' own names", async () => {
    const pipeline = (t) =>
      t
        .groupBy("day")
        .summarize((c) => ({ "it's": c.k.sum(), at: c.at.max() }))
        .sortBy(desc("at"));
    const sql = pipeline(await engine.load(sample)).toSql();
    expectSameFrame(await engine.db.query(sql), pipeline(sample), 0);
  });

  test("a plain grouped summary has no subquery under its GROUP BY, so shards can do the work", async () => {
    const table = await engine.load(sample);
    const spies = [DuckDbDriver, PostgresDriver, ClickHouseDriver].map(({ prototype }) => vi.spyOn(prototype, "run"));
    onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
    await table
      .where((c) => c.y.gt(0))
      .groupBy("g")
      // Old shards cannot merge their variances.
      .summarize((c) => ({ m: c.y.mul(2).mean(), s: engine.old ? c.y.sum() : c.y.sd() }))
      .collect();
    const [sql] = spies.flatMap((spy) => spy.mock.calls).at(-1)!;
    expect(sql).not.toContain(" OVER ");
    expect(sql).toMatch(/FROM \S*["`]t_\w+["`]\n(WHERE .*\n\) AS \w+\n)?WHERE .*\nGROUP BY/);
  });

  test("collect refuses a result past maxRows", async () => {
    const table = await engine.load(awkward);
    expect((await table.collect({ maxRows: 12 })).nrow).toBe(12);
    await expect(table.collect({ maxRows: 11 })).rejects.toThrow(/more than 11 rows.*maxRows/);
    await expect(table.collect({ limit: 1 })).rejects.toThrow(/no option "limit"/);
  });

  test("misuse is refused when the query is built", async () => {
    const table = await engine.load(awkward);
    expect(() => table.select("sise")).toThrow(/Did you mean "size"/);
    expect(() => table.rename({ x: "y" })).toThrow(/would be repeated/);
    expect(() => table.join(awkward, { on: "g" })).toThrow(/Upload the other frame/);
    expect(() => table.join(table, { on: { g: "x" } })).toThrow(/Cannot join/);
    expect(() => table.where((c) => c.x)).toThrow(/needs a condition/);
  });
});
