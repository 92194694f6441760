import { column, dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { fieldOf } from "../drawing.ts";

const upTo = (last: number, times = 1) => Array.from({ length: (last + 1) * times }, (_, i) => i % (last + 1));
const ofDates = (dates: Date[], type: "date" | "datetime" = "date") =>
  plot.histogram(dataFrame({ day: column(dates, { type }) }), { x: "day" });

describe("whole numbers", () => {
  test("of small range get a bar each, centred", () => {
    const chart = plot.histogram(upTo(10, 20));
    expect(fieldOf(chart, "start")).toEqual(upTo(10).map((k) => k - 0.5));
    expect(fieldOf(chart, "top")).toEqual(Array(11).fill(20));
    expect(plot.textHistogram([0, 1, 1, 3], { width: 6 })).toBe("0 1 █\n1 2 ██\n2 0\n3 1 █");
  });

  test("of any range never have a bar that holds more of them than the others", () => {
    expect(fieldOf(plot.histogram(upTo(99, 3)), "top")).toEqual(Array(10).fill(30));
    expect(fieldOf(plot.histogram(upTo(100, 3)), "top")).toEqual([...Array(10).fill(30), 3]);
    expect(fieldOf(plot.histogram(upTo(100, 3), { closed: "right" }), "top")).toEqual([3, ...Array(10).fill(30)]);
  });

  test("within a small range get a bar each too", () => {
    expect(fieldOf(plot.histogram(upTo(9, 20), { range: [0, 10] }), "top")).toEqual([...Array(10).fill(20), 0]);
  });

  test.each([0.1, 0.5, 3])("and other steps, such as %d, make no false peak", (step) => {
    const values = upTo(step === 3 ? 20 : 10, 20).map((k) => k * step);
    const chart = plot.histogram(values);
    expect(new Set(fieldOf(chart, "top"))).toEqual(new Set([20]));
    expect(fieldOf(chart, "value")[3]).toBe(Number((3 * step).toFixed(1)));
  });

  test("and tenths, two to a bin, never share the first among three", () => {
    expect(fieldOf(plot.histogram(upTo(23, 40).map((k) => 4 + k / 10)), "top")).toEqual(Array(12).fill(80));
  });

  test("keep the bins that are asked for", () => {
    expect(fieldOf(plot.histogram(upTo(10), { bins: 2 }), "top")).toEqual([6, 5]);
  });
});

describe("dates get calendar bins", () => {
  test("in which a gap of three months shows", () => {
    const days = upTo(1095).map((day) => new Date(Date.UTC(2019, 0, 1 + day)));
    const chart = ofDates(days.filter((day) => !/^2020-0[456]/.test(day.toISOString())));
    expect(fieldOf(chart, "start").slice(13, 15)).toEqual(["2020-02-01", "2020-03-01"]);
    expect(fieldOf(chart, "top").slice(13, 19)).toEqual([29, 31, 0, 0, 0, 31]);
  });

  test("of weeks that start on Monday", () => {
    const chart = ofDates(upTo(90).map((day) => new Date(Date.UTC(2024, 0, 3 + day))));
    expect([fieldOf(chart, "start")[0], ...fieldOf(chart, "top").slice(0, 2)]).toEqual(["2024-01-01", 5, 7]);
  });

  test("no shorter than the data's own period", () => {
    expect(fieldOf(ofDates(upTo(5).map((month) => new Date(Date.UTC(2021, month + 1, 0)))), "top")).toEqual(
      Array(6).fill(1),
    );
    expect(fieldOf(ofDates([new Date("1969-07-20")]), "start")).toEqual(["1969-07-20"]);
  });

  test("that hold their last millisecond", () => {
    const times = ["2020-01-31T23:59:59.999Z", "2020-02-01T00:00:00Z", "2021-06-01T00:00:00Z"];
    const chart = ofDates(
      times.map((time) => new Date(time)),
      "datetime",
    );
    expect(fieldOf(chart, "top").slice(0, 2)).toEqual([1, 1]);
  });
});

test("a share is of all the values, also where the bins cover only some", () => {
  expect(fieldOf(plot.histogram([1, 2, 3, 50], { range: [0, 4], bins: 1, frequency: "percent" }), "top")).toEqual([75]);
});

test("a rule that asks for more bins than can be drawn is a quick error", () => {
  const values = [...upTo(999).map((i) => i / 1000), 1e9];
  expect(() => plot.histogram(values, { bins: "fd" })).toThrow("Pass range, or a number of bins");
  expect(() => plot.textHistogram(values, { bins: 1e6 })).toThrow("5000 bins");
});
