import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { column, dataFrame, makeDate, makeDateTime } from "../../src/index.ts";
import { RUNS } from "../arbitraries.ts";
import R from "../fixtures/lubridate.json" with { type: "json" };

const DAY = 86_400_000;
const berlin = { timeZone: "Europe/Berlin" };
const times = (texts) => column(texts, { type: "datetime" });
const dates = (texts) => column(texts, { type: "date" });
const made = (columns, build) =>
  dataFrame(columns)
    .mutate((c) => ({ v: build(c) }))
    .col("v");
const iso = (values) => values.toArray().map((time) => time?.toISOString() ?? null);

describe("since", () => {
  const since = (from, to, unit, options?) =>
    made({ a: times([from]), b: times([to]) }, (c) => c.b.since(c.a, unit, options)).get(0);

  test.each(Object.keys(R.spans))("counts %ss as lubridate does, over month ends and leap days", (unit) => {
    const spans = made({ from: times(R.pairs.from), to: times(R.pairs.to) }, (c) => c.to.since(c.from, unit));
    expectClose(spans.toArray(), R.spans[unit], 1e-12);
  });

  test("counts months as lubridate does", () => {
    const pairs = { from: times(R.pairs.from), to: times(R.pairs.to) };
    expectClose(made(pairs, (c) => c.to.since(c.from, "month").floor()).toArray(), R.months.whole, 0);
    expectClose(made(pairs, (c) => c.to.date().since(c.from.date(), "month")).toArray(), R.months.dates, 1e-12);
  });

  test("is exact in whole units and in microseconds", () => {
    expect(since("2024-03-05 10:00", "2024-03-05 10:13", "minutes")).toBe(13);
    expect(since("2024-03-05 10:00:00.000999", "2024-03-05 10:00:00.001001", "second")).toBe(2e-6);
    expect(since("2001-03-01 00:00:00.000001", "2019-03-01", "year")).toBeLessThan(18);
    expect(since("2024-01-15", "2024-07-15", "quarter")).toBe(2);
  });

  test("goes by the clocks for days and by real time for hours", () => {
    const week = ["2024-03-28T12:00+01:00", "2024-04-04T12:00+02:00"] as const;
    expect(["week", "day", "hour"].map((unit) => since(...week, unit, berlin))).toEqual([1, 7, 167]);
    expect(since("2024-03-01T00:00+01:00", "2024-04-01T00:00+02:00", "month", berlin)).toBe(1);
  });

  test("takes a date for the zone's midnight, and a Date or a time of day for an instant", () => {
    const hours = (origin) =>
      made({ t: times(["2024-03-31T12:00+02:00"]) }, (c) => c.t.since(origin(c), "hour", berlin)).get(0);
    expect([hours((c) => c.t.date(berlin)), hours(() => "2024-03-31")]).toEqual([11, 11]);
    expect([hours(() => new Date("2024-03-31")), hours(() => "2024-03-31T00:00Z")]).toEqual([10, 10]);
  });

  test("gives its unit, and whole days between dates", () => {
    const span = (unit) => made({ d: dates(["2024-03-01", null]) }, (c) => c.d.since("2024-02-01", unit));
    expect([span("day").type, span("day").unit, span("year").unit, span("day").toArray()]).toEqual([
      "integer",
      "d",
      "yr",
      [29, null],
    ]);
  });

  test("counts the birthdays that have come", () => {
    const day = fc.integer({ min: -2000, max: 2000 }).map((n) => new Date(n * DAY));
    fc.assert(
      fc.property(day, day, (born, on) => {
        const [birthday, today] = [born, on].map((date) => date.toISOString().slice(5, 10));
        const age = on.getUTCFullYear() - born.getUTCFullYear() - +(today! < birthday!);
        expect(made({ born: [born], on: [on] }, (c) => c.on.since(c.born, "year").floor()).get(0)).toBe(age);
      }),
      RUNS,
    );
  });
});

describe("ISO weeks", () => {
  test("are lubridate's, and are read back", () => {
    const frame = dataFrame({ d: dates(R.days) });
    const parts = frame.mutate((c) => ({
      week: c.d.isoWeek(),
      year: c.d.isoYear(),
      day: c.d.dayOfYear(),
      text: c.d.format("%G-W%V-%u"),
    }));
    for (const [name, expected] of Object.entries(R.weeks)) expect(parts.col(name).toArray()).toEqual(expected);
    expect(iso(made({ s: R.weeks.text }, (c) => c.s.toDate("%G-W%V-%u")))).toEqual(iso(frame.col("d")));
  });

  test("are read as their Monday, if the year has them", () => {
    const mondays = made({ s: ["2020-W53", "2021-W53", "2021-W00"] }, (c) =>
      c.s.toDate("%G-W%V", { invalid: "missing" }),
    );
    expect(iso(mondays)).toEqual(["2020-12-28T00:00:00.000Z", null, null]);
    expect(() => made({ s: ["2020-W53"] }, (c) => c.s.toDate("%Y-W%V"))).toThrow("Write %G and %V together");
  });
});

describe("truncate", () => {
  const cases = Object.entries(R.floors).flatMap(([zone, floors]) =>
    Object.entries(floors).map((entry) => [zone, ...entry]),
  );
  test.each(cases)("in %s to %s is floor_date", (timeZone, period, expected) => {
    expect(iso(made({ t: times(R.times) }, (c) => c.t.truncate(period, { timeZone })))).toEqual(expected);
  });

  test("counts 90 minutes from midnight", () => {
    expect(iso(made({ t: times(["2024-03-01 04:29"]) }, (c) => c.t.truncate("90 minutes")))).toEqual([
      "2024-03-01T03:00:00.000Z",
    ]);
  });

  test("begins a period whose start was skipped when the clocks jumped", () => {
    const start = made({ t: times(["2024-03-31T03:10+02:00"]) }, (c) => c.t.truncate("150 minutes", berlin));
    expect(iso(start)).toEqual(["2024-03-31T01:00:00.000Z"]);
  });

  test.each([
    ["2 weeks", 'at most "1 week"'],
    ["36 hours", 'at most "24 hours"'],
    ["0 days", 'not "0 days"'],
    ["1.5 hours", 'not "1.5 hours"'],
    ["3 fortnights", "fortnight"],
  ])("refuses %s", (period, message) => {
    expect(() => made({ t: times([]) }, (c) => c.t.truncate(period))).toThrow(message);
  });
});

describe("makeDate and makeDateTime", () => {
  test("put together what the parts took apart, in any zone", () => {
    const time = fc.integer({ min: -2e9, max: 4e9 }).map((seconds) => new Date(seconds * 1000));
    fc.assert(
      fc.property(
        fc.array(fc.option(time), { maxLength: 5 }),
        fc.constantFrom("UTC", "America/Panama", "Asia/Kathmandu"),
        (values, timeZone) => {
          const parts = (c) =>
            ["year", "month", "day", "hour", "minute", "second"].map((part) => c.t[part]({ timeZone }));
          const t = times(values);
          expect(iso(made({ t }, (c) => makeDateTime(...parts(c), { timeZone })))).toEqual(iso(t));
          const days = values.map(
            (value) => value && new Date(`${value.toLocaleDateString("sv", { timeZone })}T00:00Z`),
          );
          const day = iso(made({ t }, (c) => c.t.date({ timeZone })));
          expect(iso(made({ t }, (c) => makeDate(...parts(c).slice(0, 3))))).toEqual(day);
          expect(day).toEqual(days.map((value) => value?.toISOString() ?? null));
        },
      ),
      RUNS,
    );
  });

  test("keep a second's microseconds, and move a skipped time on", () => {
    expect(made({ s: [1.000123] }, (c) => makeDateTime(2024, 1, 1, 0, 0, c.s).format("%S.%f")).get(0)).toBe(
      "01.000123",
    );
    expect(iso(made({ h: [2] }, (c) => makeDateTime(2024, 3, 31, c.h, 30, berlin)))).toEqual([
      "2024-03-31T01:30:00.000Z",
    ]);
  });

  test("refuse a day or a time that there is not, unless it is to be missing", () => {
    expect(() => made({ d: [29] }, (c) => makeDate(2023, 2, c.d))).toThrow("no date with year 2023, month 2, day 29");
    expect(() => made({ h: [24] }, (c) => makeDateTime(2023, 2, 1, c.h))).toThrow("hour 24");
    expect(iso(made({ d: [29, 1.5, 0, Infinity] }, (c) => makeDate(2023, 2, c.d, { invalid: "missing" })))).toEqual([
      null,
      null,
      null,
      null,
    ]);
    expect(() => made({ d: ["1"] }, (c) => makeDate(2023, 2, c.d))).toThrow("The day of a time needs numbers");
    expect(() => made({ d: [1] }, (c) => makeDate(2023, c.d))).toThrow("takes year, month, day");
  });
});

describe("a rolling span of time", () => {
  const sum = (v) => v.reduce((a, b) => a + b, 0);
  const STATISTICS = {
    sum,
    mean: (v) => sum(v) / v.length,
    sd: (v) => (v.length < 2 ? null : Math.sqrt(sum(v.map((x) => (x - sum(v) / v.length) ** 2)) / (v.length - 1))),
    min: (v) => Math.min(...v),
    max: (v) => Math.max(...v),
    median: (v) => (v.sort((a, b) => a - b)[(v.length - 1) >> 1] + v[v.length >> 1]) / 2,
  };
  // Hours around the ends of February and March, where months differ in length and Berlin's clocks change.
  const time = fc
    .tuple(fc.constantFrom("2024-02-27", "2024-03-29"), fc.nat(20))
    .map(([day, n]) => new Date(Date.parse(day) + n * 4 * 3_600_000));
  const rows = fc.array(fc.tuple(fc.nat(1), fc.option(time), fc.option(fc.integer({ min: -9, max: 9 }))), {
    maxLength: 40,
    size: "max",
  });
  const span = fc.constantFrom([1, "day"], [8, "hours"], [1, "month"], [4, "weeks"]);

  test.each(Object.keys(STATISTICS))(
    "gives the %s of (t - span, t], for rows in any order and tied times",
    (statistic) => {
      fc.assert(
        fc.property(
          rows,
          span,
          fc.constantFrom("UTC", "Europe/Berlin"),
          fc.constantFrom(1, 3),
          fc.nat(3),
          (given, [n, unit], timeZone, minCount, form) => {
            const table = form & 1 ? given : given.filter(([, t]) => t).sort((a, b) => +a[1]! - +b[1]!);
            const frame = dataFrame({
              g: table.map(([g]) => g),
              t: times(table.map(([, t]) => t)),
              x: table.map(([, , x]) => x),
            });
            const result = (form & 2 ? frame.groupBy("g") : frame).mutate((c) => ({
              open: c.t.plus(-n, unit, { timeZone }),
              v: c.x.rolling(`${n} ${unit}`, { time: c.t, timeZone, minCount })[statistic](),
            }));
            const expected = table.map(([group, end], row) => {
              const inside = table.filter(
                ([g, t, x]) =>
                  (g === group || !(form & 2)) && t && end && x !== null && t > result.col("open").get(row) && t <= end,
              );
              return inside.length < minCount ? null : STATISTICS[statistic](inside.map(([, , x]) => x));
            });
            expectClose(result.col("v").toArray(), expected, 1e-12);
          },
        ),
        RUNS,
      );
    },
  );

  test("is open at its start to the microsecond", () => {
    const t = times(["2024-01-01 00:00:00.000123", "2024-01-01 00:00:00.000124", "2024-01-08 00:00:00.000123"]);
    expect(made({ t, x: [1, 2, 4] }, (c) => c.x.rolling("7 days", { time: c.t }).sum()).toArray()).toEqual([1, 3, 6]);
  });

  test("needs times, as an expression", () => {
    const roll = (size, options) => () => made({ x: [1] }, (c) => c.x.rolling(size, options(c)).sum());
    expect(roll("7 days", () => ({ time: "t" }))).toThrow("{ time: c.date }");
    expect(roll("7 days", (c) => ({ time: c.x }))).toThrow("The time of rolling needs dates");
    expect(roll("7 days", (c) => ({ time: c.x, center: true }))).toThrow("center");
    expect(roll(7, (c) => ({ time: c.x }))).toThrow("time");
  });
});
