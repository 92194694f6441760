import fc from "fast-check";
import { expect, test } from "vitest";
import { dataFrame, type Expr, type ExprOf } from "../../src/index.ts";
import { civilFromDays, daysFromCivil, parseIsoTime } from "../../src/internal.ts";
import { weekdayFromDays } from "../../src/time/calendar.ts";
import { RUNS } from "../arbitraries.ts";

function at(times: string | string[], build: (t: Expr<Date>) => ExprOf<unknown>): unknown[] {
  const frame = dataFrame({ t: [times].flat().map((time) => new Date(time)) });
  return frame
    .mutate((c) => ({ t: build(c.t) }))
    .col("t")
    .toJSON().values;
}
const timeZone = "America/New_York";

test("the calendar agrees with Date over its whole range", () => {
  const agrees = (days: number) => {
    const date = new Date(days * 86_400_000);
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    expect(civilFromDays(days)).toEqual({ year, month, day });
    expect([daysFromCivil(year, month, day), weekdayFromDays(days), parseIsoTime(date.toISOString())]).toEqual([
      days,
      date.getUTCDay() || 7,
      +date,
    ]);
  };
  fc.assert(fc.property(fc.integer({ min: -1e8, max: 1e8 }), agrees), { ...RUNS, numRuns: 2000 });
});

test("a date is the same day in every zone", () => {
  expect(at("2024-03-01", (t) => t.day({ timeZone }))).toEqual([1]);
});

test("periods begin where the calendar says", () => {
  const starts = (["year", "quarter", "month", "week", "hour"] as const).flatMap((unit) =>
    at("1969-08-17T10:20Z", (t) => t.truncate(unit).format("%F %R")),
  );
  expect(starts).toEqual([
    "1969-01-01 00:00",
    "1969-07-01 00:00",
    "1969-08-01 00:00",
    "1969-08-11 00:00",
    "1969-08-17 10:00",
  ]);
});

test("the hour that happens twice stays two hours, and a day with no midnight begins at one", () => {
  expect(at(["2021-11-07T05:30Z", "2021-11-07T06:30Z"], (t) => t.truncate("hour", { timeZone }).hour())).toEqual([
    5, 6,
  ]);
  expect(at("2018-11-04T15:00Z", (t) => t.truncate("day", { timeZone: "America/Sao_Paulo" }))).toEqual([
    "2018-11-04T03:00:00.000Z",
  ]);
});

test("plus keeps the clock across daylight saving, and stops at the end of a month", () => {
  expect(at("2021-03-13T17:00Z", (t) => t.plus(1, "day", { timeZone }))).toEqual(["2021-03-14T16:00:00.000Z"]);
  expect(at("2021-03-13T17:00Z", (t) => t.plus(24, "hours", { timeZone }))).toEqual(["2021-03-14T17:00:00.000Z"]);
  expect(at(["2024-03-31", "2024-01-15"], (t) => t.plus({ days: 1, months: -1 }))).toEqual([
    "2024-03-01",
    "2023-12-16",
  ]);
  expect(() => at("2024-01-01", (t) => t.plus(0.5, "month"))).toThrow("whole number");
  expect(() => at("2024-01-01", (t) => t.plus(1e6, "year"))).toThrow("cannot hold");
});

test("differences are in days, and ISO text stands for a time", () => {
  expect(at(["2024-03-01", "2024-03-04"], (t) => t.daysSince("2024-02-28"))).toEqual([2, 5]);
  expect(at(["2024-03-01", "2024-03-01T12:00Z"], (t) => t.diff())).toEqual([null, 0.5]);
  expect(at(["2024-03-01", "2024-03-04"], (t) => t.gt("2024-03-02").and(t.isIn(["2024-03-04"])))).toEqual([
    false,
    true,
  ]);
  expect(at(["2024-03-01", "2024-03-04"], (t) => t.mean()).at(0)).toBe("2024-03-02T12:00:00.000Z");
  expect(() => at("2024-03-01", (t) => t.gt("3/2/2024"))).toThrow("ISO 8601");
});

test.each([
  ["31/1/2024", "%d/%m/%Y", "2024-01-31"],
  ["31.01.2024", "DD.MM.YYYY", "2024-01-31"],
  ["20240131", "%Y%m%d", "2024-01-31"],
  ["sept 5, 29", "%b %d, %y", "2029-09-05"],
  ["2024-060", "%Y-%j", "2024-02-29"],
  ["2024-07-01 12:05 AM", "%F %I:%M %p", "2024-07-01T04:05:00.000Z"],
  ["2021-03-14 02:30", "%F %R", "2021-03-14T07:30:00.000Z"],
  ["2024-07-01 12:00:01.5+0530", "%F %T.%L%z", "2024-07-01T06:30:01.500Z"],
  ["30/02/2024", "%d/%m/%Y", null],
  ["2023-366", "%Y-%j", null],
  ["1/2/24", "%d/%m/%Y", null],
])("toDate reads %s in the format %s", (text, format, expected) => {
  const read = (invalid?: "missing") =>
    dataFrame({ s: [text] }).mutate((c) => ({ t: c.s.toDate(format, { timeZone, invalid }) }));
  expect(read("missing").col("t").toJSON().values).toEqual([expected]);
  if (expected === null) expect(() => read()).toThrow(text);
});

test("a two-digit year from 30 to 68 needs centuryStart", () => {
  const years = (s: string[], options = {}) =>
    dataFrame({ s })
      .mutate((c) => ({ s: c.s.toDate("%d/%m/%y", options).year() }))
      .col("s")
      .toArray();
  expect(years(["1/2/29", "1/2/69"])).toEqual([2029, 1969]);
  expect(() => years(["1/2/45"], { invalid: "missing" })).toThrow(/1945 or 2045.*centuryStart/);
  expect(years(["1/2/45", "1/2/24", "1/2/25"], { centuryStart: 1925 })).toEqual([1945, 2024, 1925]);
});

test.each([
  ["yyyy-mm", "For the month, write MM"],
  ["dd/mm/yyyy", "For the month, write MM"],
  ["dd/mm/yyyy HH:mm", "For the month, write MM"],
  ["%Y-%M-%d", "For the month, write %m"],
  ["yyyy-MM-dd HH:MM", "For minutes, write mm"],
  ["%Y%m%d%H%m", "For minutes, write %M"],
])("the format %s mixes up months and minutes", (format, advice) => {
  expect(() => at("2021-03-04", (t) => t.format(format))).toThrow(advice);
  expect(() => dataFrame({ s: ["x"] }).mutate((c) => ({ s: c.s.toDate(format) }))).toThrow(advice);
});

test("minutes may stand before seconds, or anywhere beside an hour", () => {
  const written = ["mm:ss", "%M past %H", "%H %m/%d/%Y"].flatMap((f) => at("2021-03-04T05:06:07Z", (t) => t.format(f)));
  expect(written).toEqual(["06:07", "06 past 05", "05 03/04/2021"]);
});

test("a day is not read without its month", () => {
  expect(() => dataFrame({ s: ["2021-04"] }).mutate((c) => ({ s: c.s.toDate("%Y-%d") }))).toThrow("no month");
});

test("an unknown zone or format code is named", () => {
  expect(() => at("2024-01-01", (t) => t.year({ timeZone: "Mars/Olympus" }))).toThrow('"Mars/Olympus"');
  expect(() => at("2024-01-01", (t) => t.format("%Q"))).toThrow('"%Q"');
});

test("daysSince in a zone takes midnight in UTC as an instant, and a bare day as the zone's midnight", () => {
  // The clocks of Tokyo read 19:00, and they read 09:00 at midnight in UTC.
  const frame = dataFrame({ t: [new Date("2024-03-31T10:00Z")] });
  const days = (origin: Date | string) =>
    frame.mutate((c) => ({ d: c.t.daysSince(origin, { timeZone: "Asia/Tokyo" }) })).row(0).d;
  expect(["2024-03-31T00:00Z", new Date("2024-03-31T00:00Z"), "2024-03-31"].map(days)).toEqual([
    10 / 24,
    10 / 24,
    19 / 24,
  ]);
});

test("aggregate keeps an instant at midnight in UTC an instant, unless told its type", () => {
  const frame = dataFrame({ t: [new Date("2024-03-10T00:00Z"), new Date("2024-03-10T05:00Z")] });
  const first = (times: Date[]) => times[0];
  const zone = { timeZone: "America/New_York" };
  const days = frame.summarize((c) => ({
    instant: c.t.aggregate(first).day(zone),
    day: c.t.aggregate(first, { type: "date" }).day(zone),
  }));
  expect(days.row(0)).toEqual({ instant: 9, day: 10 });
});
