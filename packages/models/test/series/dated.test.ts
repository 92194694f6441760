import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { mean } from "@ogive/stats";
import { expect, test } from "vitest";
import {
  acf,
  arima,
  autoArima,
  decompose,
  ets,
  holtWinters,
  movingAverage,
  stl,
  timeSeries,
  type TimeSeriesOptions,
} from "../../src/index.ts";
import { withWarnings } from "../fixture.ts";
import { monthly, range, utc, valuesNamed } from "./helpers.ts";

const isWeekday = (date: Date) => date.getUTCDay() % 6 !== 0;
const days = (count: number, first = 1) => range(count, (i) => utc(2024, 0, first + i));
const lastWeekday = (month: number) => range(3, (back) => utc(2023, month + 1, -back)).find(isWeekday)!;
const seriesAt = (t: readonly unknown[], options: Partial<TimeSeriesOptions> = {}) =>
  timeSeries(dataFrame({ t, v: t.map((_, i) => Math.sin(i)) }) as DataFrame, { time: "t", value: "v", ...options });
const text = (time: Date | number) =>
  time instanceof Date ? time.toISOString().replace(/(T00:00)?:00.000Z/, "") : time;
const pacific = range(8, (i) => utc(2024, i, 1, i > 2 ? 7 : 8));

// prettier-ignore
test.each<[string, unknown[], number, number, unknown[], Partial<TimeSeriesOptions>?]>([
  ["1 month, at month ends", range(13, (i) => utc(2023, i + 1, 0)), 12, 0, ["2024-02-29", "2024-03-31"]],
  ["3 months, at month ends", range(6, (i) => utc(2023, 3 * i + 3, 0)), 4, 0, ["2024-09-30", "2024-12-31"]],
  ["1 month", range(13, (i) => utc(2023, i, i === 1 ? 28 : 30)), 12, 0, ["2024-02-29", "2024-03-30"]],
  ["1 month, on the last weekday", [...range(14, lastWeekday), utc(2024, 2, 28), utc(2024, 3, 30)], 12, 0, ["2024-05-31", "2024-06-28"]],
  ["1 month, on one day of the week", ["2024-01-19", "2024-02-16", "2024-03-15", "2024-04-19"], 12, 0, ["2024-05-17", "2024-06-21"]],
  ["1 month", pacific, 12, 0, ["2024-09-01T07:00", "2024-10-01T07:00"], { timeZone: "America/Los_Angeles" }],
  ["1 day", [utc(2024, 2, 29, 23), utc(2024, 2, 30, 23), utc(2024, 2, 28, 23)], 7, 0, ["2024-03-31T22:00", "2024-04-01T22:00"], { timeZone: "Europe/Paris" }],
  ["1 year", ["1968-12-31", "1969-12-31", "1971-12-31"], 1, 1, ["1972-12-31", "1973-12-31"]],
  ["1 weekday", days(33).filter(isWeekday).toSpliced(10, 1), 5, 1, ["2024-02-05", "2024-02-06"]],
  ["1 weekday", days(10, 3).filter(isWeekday), 5, 0, ["2024-01-15", "2024-01-16"]],
  ["1 weekday", days(2, 4), 5, 0, ["2024-01-08", "2024-01-09"], { every: "weekday" }],
  ["1 day, on Mon, Tue, Wed, Thu, Fri, Sat", days(27).filter((day) => day.getUTCDay() > 0), 6, 0, ["2024-01-29", "2024-01-30"]],
  ["1 day", days(59).toSpliced(20, 3), 7, 3, ["2024-02-29", "2024-03-01"]],
  ["1 week", ["2020-W52", "2020-W53", "2021-W01"], 52, 0, ["2021-01-11", "2021-01-18"]],
  ["4 weeks", range(14, (i) => utc(2024, 0, 1 + 28 * i)), 13, 0, ["2025-01-27", "2025-02-24"]],
  ["1 hour", range(95, (i) => utc(2024, 2, 8, i)).toSpliced(5, 3), 24, 3, ["2024-03-11T23:00", "2024-03-12"]],
  ["8 times a day, on weekdays", days(12).filter(isWeekday).flatMap((day) => range(8, (i) => new Date(+day + (9 + i) * 3.6e6))), 8, 0, ["2024-01-15T09:00", "2024-01-15T10:00"]],
  ["15 minutes", range(4, (i) => utc(2024, 0, 1, 0, 15 * i)), 96, 0, ["2024-01-01T01:00", "2024-01-01T01:15"]],
  ["1 month", ["2023-11", "2024-01", "2023-12"], 12, 0, ["2024-02-01", "2024-03-01"]],
  ["1 month", ["Jan 2024", "February 2024"], 12, 0, ["2024-03-01", "2024-04-01"]],
  ["3 months", ["2023 Q3", "2023 Q4"], 4, 0, ["2024-01-01", "2024-04-01"]],
  ["1 month", [202310, 202311], 12, 0, [202312, 202401]],
  ["1 day", [20231230, 20231231, 20240101], 7, 0, [20240102, 20240103]],
  ["1", [1871, 1872, 1874], 1, 1, [1875, 1876]],
  ["10", [1790, 1800, 1810], 1, 0, [1820, 1830]],
  ["1/4", range(9, (i) => 1960 + i / 4), 4, 0, [1962.25, 1962.5]],
  ["1/12", range(30, (i) => Number((1973 + i / 12).toFixed(2))), 12, 0, [1975.5, 1975.58333333333]],
  ["0.1", range(9, (i) => 0.1 * i), 1, 0, [0.9, 1]],
])("finds steps of %s, and goes on from them", (spacing, times, period, omitted, next, options) => {
  const series = seriesAt(times, options);
  expect(series).toMatchObject({ spacing, period, omitted, n: times.length });
  expect(arima(series).forecast(2).col("time").toArray().map(text)).toEqual(next);
});

test.each<[unknown[], string]>([
  [["2023-11", "2023-12", "2023-11"], "repeated: 2023-11-01 (rows 0 and 2)"],
  [[...range(8, (i) => utc(2023, i, 1)), utc(2023, 2, 15)], "off the steps of 1 month: 2023-03-15 (row 8)."],
  [
    ["2020-01-01", "2020-01-08", "2020-01-15", "2020-01-23", "2020-01-29"],
    "off the steps of 1 week: 2020-01-23 (row 3).",
  ],
  [range(8, (i) => utc(2024, 0, 1, i, i === 0 ? 7 : 0)), "off the steps of 1 hour: 2024-01-01T00:07:00.000Z (row 0)."],
  [
    [...range(20, (i) => utc(2020, i, 1)), utc(2202, 0, 1)],
    "longest gap from 2021-08-01 (row 19) to 2202-01-01 (row 20)",
  ],
  [[1, 2, 3.5, 4, 5], "3.5 (row 2)"],
  [pacific, "give their timeZone"],
  [[202351, 202352, 202401], "years with weeks"],
  [["2024-01", "soon"], '"soon" in row 1'],
  [["2024-01"], "at least 2 times"],
  [[true, false], "dates or numbers"],
])("shows what is wrong with the times %#", (times, message) => expect(() => seriesAt(times)).toThrow(message));

test("takes a spacing that it is given, and fills gaps on request", () => {
  const frame = dataFrame({ day: ["2024-01-01", "2024-01-02", "2024-01-08"], sold: [3, 0, 6] });
  const options = { time: "day", value: "sold", every: "day" } as const;
  expect(timeSeries(frame, { ...options, fill: 0 }).toArray()).toEqual([3, 0, 0, 0, 0, 0, 0, 6]);
  expect(timeSeries(frame, { ...options, fill: "linear" }).toArray()).toEqual([3, 0, 1, 2, 3, 4, 5, 6]);
  expect(() => acf(timeSeries(frame, options))).toThrow("missing value at 2024-01-03 (index 2)");
  expect(() => timeSeries(frame, { ...options, every: "fortnight" })).toThrow("every must be");
  expect(() => seriesAt([utc(2000, 0, 1, 1), utc(2020, 0, 1)], { every: "second" })).toThrow("longer step");
  expect(withWarnings((own) => seriesAt([1, null, 3, 4], own))[1]).toEqual(["missing-times"]);
});

test("stands wherever an array does, and brings its period", () => {
  const deaths = valuesNamed("deaths");
  const series = monthly(deaths);
  const period = 12;
  expect([mean(series), acf(series), movingAverage(series, { window: 3 })]).toEqual([
    mean(deaths),
    acf(deaths),
    movingAverage(deaths, { window: 3 }),
  ]);
  expect([decompose(series), stl(series)]).toEqual([decompose(deaths, { period }), stl(deaths, { period })]);
  expect(stl(series).toFrame().row(71).time).toEqual(utc(1978, 11, 1));
  for (const [dated, plain] of [
    [holtWinters(series), holtWinters(deaths, { period })],
    [arima(series, { seasonal: [0, 1, 1] }), arima(deaths, { seasonal: [0, 1, 1], period })],
    [autoArima(series), autoArima(deaths, { period })],
    [ets(series, { model: "ANA" }), ets(deaths, { model: "ANA", period })],
  ] as const) {
    expect(dated.forecast(1).row(0)).toEqual({ time: utc(1979, 0, 1), ...plain.forecast(1).row(0) });
    expect(dated.series.toFrame().row(1)).toEqual({ time: utc(1973, 1, 1), value: 8106 });
    expect(plain.series.toFrame().row(1)).toEqual({ time: 1, value: 8106 });
  }
});

test("keeps its times through slice, map and diff", () => {
  const series = monthly([1, 4, null, 16, 25, 36]);
  expect(series.slice(-3).map(Math.sqrt).diff().toJSON()).toMatchObject({
    times: ["1973-05-01T00:00:00.000Z", "1973-06-01T00:00:00.000Z"],
    values: [1, 1],
  });
  expect(arima(series.slice(0, 2)).forecast(1).row(0).time).toEqual(utc(1973, 2, 1));
  expect(String(series)).toContain("Spacing: 1 month\nPeriod: 12\nn = 5 (1 value missing)");
});

test("a fit keeps the series as it was", () => {
  const values = Float64Array.of(1, 3, 2, 5);
  const fit = arima(values, { order: [0, 1, 0] });
  values.fill(0);
  fit.series.values.fill(0);
  expect([fit.series.toArray(), fit.forecast(1).row(0).fit]).toEqual([[1, 3, 2, 5], 5]);
});
