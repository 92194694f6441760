import fc from "fast-check";
import { expect, test } from "vitest";
import {
  formatColumn,
  formatCount,
  formatFigure,
  formatFixed,
  formatPrecisePValue,
  formatPValueColumn,
  formatTogether,
} from "../src/internal.ts";
import { formatPValue } from "../src/numbers/p-value.ts";
import { roundColumn } from "../src/numbers/column.ts";

const RUNS = { seed: 19, numRuns: 300 };

test("floats never look like zero or a whole number when they are not", () => {
  expect(formatColumn([123456.7, 2])).toEqual(["123456.7", "2.0"]);
  expect(formatColumn([1.000001, 2])).toEqual(["1.0000", "2.0000"]);
  expect(formatColumn([0.5, -Infinity, -0, NaN, null])).toEqual(["0.5", "-Inf", "0.0", null, null]);
  expect(formatColumn([0.5, 2e-16])).toEqual(["5.00e-01", "2.00e-16"]);
});

test("values with at most four decimals are shown whole", () => {
  expect(formatColumn([1200.55, 19999.99, 123456789012.34])).toEqual(["1200.55", "19999.99", "123456789012.34"]);
  expect(formatColumn([0.1 + 0.2, 19999.99 + 1e-11])).toEqual(["0.30", "19999.99"]);
  expect(formatColumn([19999.99, 1e21])).toEqual(["1.999999e+04", "1.000000e+21"]);
  expect([formatFigure(19999.99, 4), formatFigure(1 / 3, 4)]).toEqual(["19999.99", "0.3333"]);
  const amount = fc.tuple(fc.integer({ min: -1e15, max: 1e15 }), fc.integer({ min: 0, max: 4 }));
  const readsBack = (parts: [number, number][]) => {
    const values = parts.map(([units, decimals]) => units / 10 ** decimals);
    expect(formatColumn(values).map(Number)).toEqual(values);
  };
  fc.assert(fc.property(fc.array(amount), readsBack), RUNS);
});

test("a column has one notation", () => {
  const isUniform = (values: number[], decimals: number) => {
    for (const cells of [formatColumn(values), roundColumn(values, decimals)])
      expect(new Set(cells.map((cell) => cell!.includes("e"))).size).toBe(1);
  };
  const values = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 });
  fc.assert(fc.property(values, fc.integer({ min: 0, max: 20 }), isUniform), RUNS);
  expect(roundColumn([0.00343, 0.79, -0.001], 2)).toEqual(["0.00", "0.79", "0.00"]);
  expect(roundColumn([0.00343, 1e-9], 2)).toEqual(["3.43e-03", "1.00e-09"]);
});

test("fixed notation holds at any size", () => {
  expect([2 ** 70, 1e-9, 9007199254740993n].map((value) => formatFixed(value, 1))).toEqual([
    "1180591620717411303424.0",
    "0.0",
    "9007199254740993.0",
  ]);
  expect([999, 1500, 1234567.12345].map(formatCount)).toEqual(["999", "1,500", "1,234,567.12345"]);
});

test("numbers are formatted together as R's format does", () => {
  expect(formatTogether([1.5, 22.126], 4)).toEqual(["1.50", "22.13"]);
  expect(formatTogether([1e-10, 1.5], 4)).toEqual(["1.0e-10", "1.5e+00"]);
});

test("a small p-value is a bound, never zero", () => {
  expect([0, 0.00099, 0.001, 0.0349, 1].map((p) => formatPValue(p))).toEqual([
    "<0.001",
    "<0.001",
    "0.001",
    "0.035",
    "1.000",
  ]);
  expect([0, 3.5941e-11].map(formatPrecisePValue)).toEqual(["< 2.2e-16", "3.594e-11"]);
  expect(formatPValueColumn([0, 0.000213, 1.29e-10, NaN])).toEqual(["< 2e-16", "0.000213", "1.29e-10", null]);
});
