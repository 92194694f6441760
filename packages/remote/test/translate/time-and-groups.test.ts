import { column, dataFrame, makeDate, makeDateTime } from "@ogive/data-frame";
import { expect, test } from "vitest";
import R from "../../../data-frame/test/fixtures/lubridate.json" with { type: "json" };
import { onEachEngine } from "../engines.ts";
import { expectSame, named, type Expressions } from "../same.ts";

const berlin = { timeZone: "Europe/Berlin" };
const cycle = <T>(values: readonly T[], length: number) => Array.from({ length }, (_, i) => values[i % values.length]!);

// An old ClickHouse knows no time zones before 1970, which is where that decade truncates to.
const instants = [...R.times.filter((time) => time > "1981"), "2024-03-31T01:00:00.000123Z", null];
const ends = R.pairs.from.length;
const TIMES = dataFrame({
  id: Array.from({ length: ends }, (_, i) => i),
  from: column(R.pairs.from, { type: "datetime" }),
  to: column(R.pairs.to, { type: "datetime" }),
  t: column(cycle(instants, ends), { type: "datetime" }),
  u: column(cycle(instants.slice(3), ends), { type: "datetime" }),
  d: column(cycle([...R.days.slice(7), null], ends), { type: "date" }),
  n: cycle([1, 29, 30, 0, 2.5, null, 59.000123, 1e300], ends),
});

const ROWWISE: Expressions = [
  ...(["year", "quarter", "month", "week", "minute"] as const).map((unit) => (c) => c.to.since(c.from, unit)),
  (c) => c.t.since(c.u, "month", berlin),
  (c) => c.t.since(c.u, "day", berlin),
  (c) => c.t.since(c.u, "second"),
  (c) => c.t.since(c.d, "hour", berlin),
  (c) => c.t.since("2024-03-31T00:00Z", "hour", berlin),
  (c) => c.d.since("2020-02-29", "day"),
  (c) => c.d.isoWeek(),
  (c) => c.d.isoYear(),
  (c) => c.t.dayOfYear(berlin),
  (c) => c.d.format("%G-W%V"),
  (c) => c.t.date(berlin),
  (c) => makeDate(2024, 2, c.n, { invalid: "missing" }),
  (c) => makeDateTime(2024, 3, 31, 2, 30, c.n, { ...berlin, invalid: "missing" }),
  (c) => makeDateTime(c.t.year(), c.t.month(), c.t.day(), c.t.hour()),
];

const rows = R.d.g.length;
const GROUPS = dataFrame({
  ...R.d,
  id: Array.from({ length: rows }, (_, i) => i),
  s: cycle(["b", "B", "B", null, null, "it's", ""], rows),
  level: column(cycle(["lo", "hi", "hi", null, "mid"], rows), { levels: ["lo", "mid", "hi"], ordered: true }),
  p: cycle([true, true, null, false], rows),
  wild: cycle([2.5, 0, Infinity, -3, null, 1e-3, -0], rows),
  none: column(cycle([null], rows), { type: "float64" }),
  d: column(cycle(["2024-01-08", "2024-01-01", null, "2024-01-03", "2024-01-20", "2024-01-07", "2024-01-08"], rows), {
    type: "date",
  }),
  t: column(
    cycle(["2024-01-01 00:01:00.000123", "2024-01-01 00:00:00.000123", "2024-01-01 00:00:00.000124", null], rows),
    { type: "datetime" },
  ),
});

const unknown = { missing: "propagate" } as const;
const PLAIN_AGGREGATES: Expressions = [
  (c) => c.x.product(),
  (c) => c.k.missingIf(0).product(),
  (c) => c.wild.product(),
  (c) => c.none.product(),
  (c) => c.p.any(),
  (c) => c.p.all(),
  (c) => c.x.gt(9).any(unknown),
  (c) => c.k.gt(-2).all(unknown),
  (c) => c.none.gt(0).all(),
  (c) => c.x.onlyIf(c.p).mean(),
];
const RANKING_AGGREGATES: Expressions = [
  ...["k", "s", "level", "p", "d", "none"].flatMap((name) => [
    (c) => c(name).mode(),
    (c) => c.id.maxBy(c(name)),
    (c) => c(name).minBy(c.k),
  ]),
  (c) => c.s.nth(3),
  (c) => c.x.nth(-2),
  (c) => c.x.nth(99),
  (c) => c.s.nth(2, { missing: "skip" }),
  (c) => c.s.nth(-3, { missing: "skip" }),
  (c) => c.s.joinText("\\'"),
  (c) => c.d.joinText(", "),
  (c) => c.s.onlyIf(c.id.lt(0)).joinText(", "),
  (c) => c.s.joinText("", unknown),
];
const WINDOWS: Expressions = [
  ...["k", "s", "level", "p", "wild", "none"].flatMap((name) => [
    (c) => c(name).runId(),
    (c) => c(name).ntile(4),
    (c) => c(name).percentRank(),
  ]),
  (c) => c.x.ntile(50),
  (c) => c.x.cumprod(),
  (c) => c.wild.cumprod({ missing: "skip" }),
  (c) => c.k.cumprod({ missing: "skip" }),
  (c) => c.x.cummean({ missing: "skip" }),
  (c) => c.x.interpolate(),
  (c) => c.k.onlyIf(c.p).interpolate(),
  (c) => c.wild.interpolate(),
  ...["sum", "mean", "sd", "max"].map((statistic) => (c) => c.x.rolling("7 days", { time: c.d })[statistic]()),
  (c) => c.k.rolling("36 hours", { time: c.d, minCount: 2 }).sum(),
  (c) => c.k.rolling("1 minute", { time: c.t }).sum(),
  (c) => c.k.rolling("5 weeks", { time: c.d.cast("datetime") }).sum(),
];

onEachEngine((engine) => {
  const byRow = (frame, build, options = {}) =>
    expectSame(engine, [frame], (t) => build(t.sortBy("id")).select("id", "v"), options);

  test.each(named(ROWWISE))("%s", (_, build) => byRow(TIMES, (t) => t.mutate((c) => ({ v: build(c) }))));

  test.each([...Object.keys(R.floors.UTC), "90 minutes"])("truncate to %s", async (period) => {
    await byRow(TIMES, (t) => t.mutate((c) => ({ v: c.t.truncate(period, berlin) })));
    await byRow(TIMES, (t) => t.mutate((c) => ({ v: c.from.truncate(period) })));
  });

  test.each(named([...PLAIN_AGGREGATES, ...RANKING_AGGREGATES]))("%s", async (_, build) => {
    const summarize = (t) => t.summarize((c) => ({ v: build(c) }));
    const options = { windows: RANKING_AGGREGATES.includes(build) };
    await expectSame(engine, [GROUPS], (t) => summarize(t.sortBy("id").groupBy("g")), options);
    await expectSame(engine, [GROUPS], (t) => summarize(t.sortBy("id").where((c) => c.id.lt(0))), options);
    await byRow(GROUPS, (t) => t.groupBy("g").mutate((c) => ({ v: build(c) })), { windows: true });
  });

  test.each(named(WINDOWS))("%s", async (_, build) => {
    for (const group of [(t) => t, (t) => t.groupBy("g")])
      await byRow(GROUPS, (t) => group(t).mutate((c) => ({ v: build(c) })), { windows: true });
  });

  test("a product comes back from beyond the range of a double", () =>
    expectSame(engine, [dataFrame({ x: [1e300, -1e300, 1e-300] })], (t) => t.summarize((c) => ({ v: c.x.product() }))));

  test("what cannot be exact is refused", async () => {
    const [times, groups] = [await engine.load(TIMES), await engine.load(GROUPS)];
    await expect(times.mutate((c) => ({ v: makeDate(2023, 2, c.n) })).collect()).rejects.toThrow("no such date");
    await expect(times.mutate((c) => ({ v: c.t.truncate("150 minutes", berlin) })).collect()).rejects.toThrow(
      "clocks skipped",
    );
    expect(() => groups.mutate((c) => ({ v: c.x.rolling("1 month", { time: c.d }).sum() }))).toThrow("cannot run on");
    if (engine.name !== "chdb") return;
    await expect(groups.mutate((c) => ({ v: c.x.rolling("1 day", { time: c.t }).sum() })).collect()).rejects.toThrow(
      "too fine",
    );
  });
});
