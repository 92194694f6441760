import { count, dataFrame, rowNumber } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { onEachEngine } from "../engines.ts";
import { awkward, sample } from "../frames.ts";
import { type Expressions, expectSame, named } from "../same.ts";

const propagate = { missing: "propagate" } as const;

// prettier-ignore
const AGGREGATES: Expressions = [
  () => count(), () => 1, (c) => c.x.count(), (c) => c.x.sum(), (c) => c.i.sum(), (c) => c.p.sum(), (c) => c.big.sum(), (c) => c.far.sum(), (c) => c.x.sum(propagate),
  (c) => c.x.mean(), (c) => c.i.mean(), (c) => c.p.mean(), (c) => c.far.mean(), (c) => c.at.mean(), (c) => c.x.sd(), (c) => c.far.sd(), (c) => c.i.variance({ ddof: 0 }),
  (c) => c.x.min(), (c) => c.i.max(), (c) => c.s.min(), (c) => c.s.max(), (c) => c.size.max(), (c) => c.p.min(), (c) => c.big.max(), (c) => c.day.min(), (c) => c.x.max(propagate),
  (c) => c.x.median(), (c) => c.i.quantile(0.3), (c) => c.far.quantile(0.9), (c) => c.far.median(), (c) => c.far.quantile(0.1), (c) => c.day.median(), (c) => c.y.quantile(1),
  (c) => c.s.nUnique(), (c) => c.far.nUnique(), (c) => c.x.cor(c.y), (c) => c.far.cor(c.id), (c) => c.x.weightedMean(c.id.sub(1)), (c) => c.x.max().sub(c.x.min()).div(count()),
];

// prettier-ignore
const WINDOWS: Expressions = [
  () => rowNumber(), (c) => c.x.lag(), (c) => c.s.lead(2), (c) => c.p.lag(), (c) => c.size.lag(), (c) => c.i.lag(1, { fill: 0 }), (c) => c.day.diff(), (c) => c.big.diff(),
  (c) => c.y.cumsum(), (c) => c.i.cumsum({ missing: "skip" }), (c) => c.big.cumsum({ missing: "skip" }), (c) => c.x.cummax({ missing: "skip" }), (c) => c.s.cummin(),
  (c) => c.x.rank(), (c) => c.s.rank({ ties: "min" }), (c) => c.size.rank({ ties: "max", descending: true }), (c) => c.i.rank({ ties: "dense" }), (c) => c.j.rank({ ties: "first" }),
  (c) => c.y.rolling(2).mean(), (c) => c.i.rolling(3, { minCount: 1 }).sum(), (c) => c.far.rolling(2).sd(), (c) => c.x.rolling(3, { minCount: 2 }).max(), (c) => c.x.lag().lag().rank(),
];

// prettier-ignore
const ORDERED: Expressions = [
  (c) => c.x.first(), (c) => c.s.last(), (c) => c.p.last(), (c) => c.size.first(propagate), (c) => c.x.sub(c.x.mean()).abs().mean(), (c) => c.y.diff().max(),
];

onEachEngine((engine) => {
  describe.each([
    ["aggregate", AGGREGATES, false],
    ["aggregate with a window", ORDERED, true],
  ])("%s", (_, expressions, windows) => {
    test.each(named(expressions))("%s", async (_, expression) => {
      const build = (c) => ({ v: expression(c) });
      const same = (pipeline) => expectSame(engine, [awkward], pipeline, { windows });
      await same((t) => t.groupBy("g").summarize(build));
      await same((t) => t.summarize(build));
      await same((t) => t.where((c) => c.id.lt(0)).summarize(build));
    });
  });

  test.each(named([...AGGREGATES.slice(2), ...ORDERED, ...WINDOWS]))("in each row: %s", (_, expression) =>
    expectSame(
      engine,
      [awkward],
      (t) =>
        t
          .groupBy("g")
          .mutate((c) => ({ v: expression(c) }))
          .select("id", "v"),
      { windows: true },
    ),
  );

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9])("quantiles of type %i", (type) =>
    expectSame(engine, [sample], (t) =>
      t
        .groupBy("g")
        .summarize((c) => Object.fromEntries([0, 0.1, 0.5, 0.999].map((p) => [`p${p}`, c.y.quantile(p, { type })]))),
    ),
  );

  test("the spread of numbers far from zero keeps its digits", () =>
    expectSame(
      engine,
      [sample],
      (t) => t.groupBy("g").summarize((c) => ({ sd: c.x2.sd(), r: c.x2.cor(c.x2.add(c.y)) })),
      { tolerance: 1e-7 },
    ));

  // Each group, and each stretch of a group, is narrow about a centre of its own.
  const noise = Array.from({ length: 120 }, (_, i) => ((i * i) % 17) + (i % 3) / 4);
  const narrow = dataFrame({
    g: noise.map((_, i) => Math.floor(i / 40)),
    t: noise.map((k, i) => (i === 5 ? null : [1.7e12, -3e9, 0][Math.floor(i / 40)]! + k)),
    u: noise.map((k, i) => 4e13 + ((k * 7 + i) % 11)),
    drift: noise.map((k, i) => Math.floor(i / 10) * 1e12 + k),
  });
  const spreads = (c) => ({ sd: c.t.sd(), v: c.u.variance({ ddof: 0 }), r: c.t.cor(c.u) });

  test("the spread of each group is centred", async () => {
    const tolerance = 1e-11;
    await expectSame(engine, [narrow], (t) => t.groupBy("g").summarize(spreads), { tolerance });
    await expectSame(engine, [narrow], (t) => t.where((c) => c.g.eq(0)).summarize(spreads), { tolerance });
    const twice = (t) =>
      t
        .groupBy("g")
        .summarize((c) => ({ u: c.u.max(), sd: c.u.sd() }))
        .summarize((c) => ({ u: c.u.sd(), sd: c.sd.sd() }));
    await expectSame(engine, [narrow], twice, { tolerance });
    await expectSame(engine, [narrow], (t) => t.groupBy("g").mutate(spreads), { tolerance, windows: true });
    const rolled = (t) => t.mutate((c) => ({ sd: c.drift.rolling(4).sd(), t: c.t.rolling(3, { minCount: 2 }).sd() }));
    await expectSame(engine, [narrow], rolled, { tolerance, windows: true });
  });

  test.runIf(/DuckDB|PostgreSQL/.test(engine.name))("centring does not spoil an open transaction", async () => {
    await engine.load(narrow);
    await engine.db.query("BEGIN");
    await expectSame(engine, [narrow], (t) => t.groupBy("g").summarize(spreads), { tolerance: 1e-11 });
    await expectSame(engine, [awkward], (t) => t.summarize((c) => ({ x: c.x.mean() })));
    await engine.db.query("COMMIT");
  });

  test("a rolling median is exact or refused", async () => {
    const pipeline = (t) => t.mutate((c) => ({ v: c.y.rolling(3).median() }));
    if (engine.name === "DuckDB") await expectSame(engine, [awkward], pipeline);
    else await expect(async () => pipeline(await engine.load(awkward))).rejects.toThrow(/rolling/);
  });

  test.each([
    [(c) => c.x.mean({ missing: "error" }), /found a missing value/],
    [(c) => c.x.weightedMean(c.y), /Weights must be finite and not negative/],
    [
      (c) =>
        c.big
          .abs()
          .mul(7)
          .add(2n ** 59n)
          .sum(),
      /64 bits|out of range/,
    ],
    [(c) => c.x, /has a value for each row/],
  ])("fails as in memory: %s", async (expression, message) => {
    const pipeline = (t) => t.summarize((c) => ({ v: expression(c) }));
    expect(() => pipeline(awkward)).toThrow(message);
    await expect(async () => pipeline(await engine.load(awkward)).collect()).rejects.toThrow(message);
  });
});
