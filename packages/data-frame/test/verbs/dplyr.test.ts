import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { coalesce, count, dataFrame, lit, rowNumber, when, type DataFrame } from "../../src/index.ts";
import fixture from "../fixtures/dplyr.json" with { type: "json" };

const d = dataFrame(fixture.d);
const none = d.select();

const expectLikeR = (frame: DataFrame, expected: Record<string, unknown[]>) =>
  expectClose(frame, expected, { absolute: 5e-12 });

describe("agrees with dplyr on", () => {
  test("arithmetic", () => {
    const result = d.mutate((c) => ({
      mod: c.k.mod(2),
      negativeMod: c.x.mod(-3),
      round: c.x.round(2),
      tens: c.x.mul(10).round(-1),
      half: c.k.div(2).round(),
      root: c.x.sqrt(),
      log: c.y.log(3),
      clip: c.x.clip(0, 4),
    }));
    expectLikeR(result, fixture.arithmetic);
  });

  test("three-valued logic", () => {
    const result = d.mutate((c) => ({
      and: c.x.gt(0).and(c.k.gt(0)),
      or: c.x.gt(0).or(c.k.gt(0)),
      between: c.k.between(0, 2),
      finite: lit(1).div(c.k).isFinite(),
      when: when(c.x.gt(0), c.y, c.k),
      coalesce: coalesce(c.x, c.k, 0),
      text: c.g.gt("B"),
    }));
    expectLikeR(result, fixture.logic);
  });

  test("the edges and labels of cut", () => {
    const edges = [-2, 0, 3];
    const result = d.mutate((c) => ({
      right: c.k.cut(edges, { outside: "missing" }),
      left: c.k.cut(edges, { outside: "missing", closed: "left" }),
      lowest: c.k.cut(edges, { outside: "missing", includeEnds: true }),
      highest: c.k.cut(edges, { outside: "missing", closed: "left", includeEnds: true }),
    }));
    expectLikeR(result, fixture.cut);
  });

  test("aggregates", () => {
    const result = d.groupBy("g").summarize((c) => ({
      n: count(),
      count: c.x.count(),
      sum: c.x.sum(),
      mean: c.x.mean(),
      strict: c.x.mean({ missing: "propagate" }),
      variance: c.x.variance(),
      median: c.k.median(),
      q7: c.x.quantile(0.3),
      q6: c.x.quantile(0.3, { type: 6 }),
      min: c.x.min(),
      first: c.x.first(),
      last: c.k.last(),
      unique: c.k.nUnique(),
      cor: c.x.cor(c.k),
      weighted: c.x.weightedMean(c.y),
    }));
    expectLikeR(result, fixture.aggregates);
  });

  test("windows within groups", () => {
    const result = d.groupBy("g").mutate((c) => ({
      lag: c.x.lag(2),
      lead: c.k.lead(1, { fill: 0 }),
      diff: c.y.diff(),
      cumsum: c.x.cumsum(),
      cummin: c.x.cummin(),
      cummax: c.y.cummax(),
      rank: c.k.rank(),
      minRank: c.k.rank({ ties: "min", descending: true }),
      denseRank: c.k.rank({ ties: "dense" }),
      firstRank: c.k.rank({ ties: "first" }),
      row: rowNumber(),
      sd: c.y.rolling(3).sd(),
      median: c.x.rolling(2).median(),
    }));
    expectLikeR(result, fixture.windows);
  });

  test("centred windows", () => {
    const result = d.mutate((c) => ({
      odd: c.y.rolling(3, { center: true }).sum(),
      even: c.y.rolling(4, { center: true }).sum(),
    }));
    expectLikeR(result, fixture.centred);
  });

  test("the first rows of groups, and filling within them", () => {
    expectLikeR(d.groupBy("g").head(2), fixture.heads);
    expectLikeR(d.groupBy("g").fill(["x", "k"], { direction: "updown" }), fixture.filled);
  });

  test.each(["inner", "left", "right", "full"] as const)("a join that is %s", (how) => {
    const result = d.select("id", "k", "y").join(dataFrame(fixture.other), { on: "k", how });
    expect(result.names).toEqual(Object.keys(fixture[how]));
    expectLikeR(result, fixture[how]);
  });

  test("pivots", () => {
    expectLikeR(d.head(5).select("id", "k", "x").pivotLonger(["x", "k"]), fixture.longer);
    const wide = d.count("k", "g").pivotWider({ namesFrom: "g", valuesFrom: "count", fill: 0 });
    expect(wide.names).toEqual(Object.keys(fixture.wider));
    expectLikeR(wide, fixture.wider);
  });

  test("the rows of a frame with no columns", () => {
    expect([none.nrow, none.distinct().nrow, none.mutate({ one: 1 }).nrow]).toEqual([24, 1, 24]);
  });

  test.each(Object.entries(fixture.zones))("the clock in %s", (timeZone, { text, day }) => {
    const result = dataFrame({ t: fixture.times.map((time) => new Date(time)) }).mutate((c) => ({
      text: c.t.format(fixture.pattern, { timeZone }),
      day: c.t.truncate("day", { timeZone }).cast("string"),
      hour: c.t.hour({ timeZone }),
      back: c.t.format("%F %T%z", { timeZone }).toDate("%F %T%z").eq(c.t),
    }));
    expectLikeR(result, {
      text,
      day,
      hour: text.map((line) => Number(line.slice(11, 13))),
      back: text.map(() => true),
    });
  });
});
