import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import * as numeric from "../src/index.ts";
import { formatNumber } from "../src/internal.ts";
import scalars from "./fixtures/scalars.json";

const { approxEqual, choose, log1mExp, log1pmx, logSumExp, normalQuantile } = numeric;

test.each(["normalQuantile", "log1pmx", "log1pExp", "log1mExp"])("%s agrees with mpmath", (name) => {
  for (const [x, expected] of scalars[name]) expectClose(numeric[name](x), expected, 1e-15);
  expect(numeric[name](NaN)).toBeNaN();
});

test("the scalar functions take their limits at the ends of their domains", () => {
  expect([0, 1, -0.1].map((p) => normalQuantile(p))).toEqual([-Infinity, Infinity, NaN]);
  expect([log1pmx(-1), log1pmx(-2), log1pmx(Infinity), log1mExp(0)]).toEqual([-Infinity, NaN, -Infinity, -Infinity]);
  expect(log1mExp(2)).toBe(log1mExp(-2));
});

test("choose is exact for whole n and close for fractional n", () => {
  for (const [n, k, expected] of scalars.choose) expectClose(choose(n, k), expected, Number.isInteger(n) ? 0 : 1e-13);
  expect([choose(5, 6), choose(5, -1), choose(0, 0), choose(1e9, 5e8)]).toEqual([0, 0, 1, Infinity]);
  expect(() => choose(5, 1.5)).toThrow(/k must/);
});

test("logSumExp neither overflows nor loses a small term", () => {
  expectClose(logSumExp([1000, null, 1000]), 1000 + Math.LN2, 1e-15);
  expectClose(logSumExp([0, -50]), Math.exp(-50), 1e-15);
  expect([logSumExp([]), logSumExp([-Infinity]), logSumExp([1, Infinity])]).toEqual([-Infinity, -Infinity, Infinity]);
});

test("approxEqual is relative, but absolute near zero, and compares nested arrays", () => {
  expect([approxEqual(1e9, 1e9 + 1), approxEqual(0, 1e-17), approxEqual(NaN, null)]).toEqual([true, true, true]);
  expect([approxEqual(1e-6, 2e-6), approxEqual(Infinity, 1e308), approxEqual([1], [1, 1])]).toEqual([
    false,
    false,
    false,
  ]);
  expect(approxEqual([[1, 2]], [Float64Array.of(1, 2.01)], { tolerance: 0.01 })).toBe(true);
  expect(() => approxEqual("1", 1)).toThrow(/"1"/);
});

test("formatNumber prints as R does", () => {
  expect([0, 1 / 3, 1234.5678, 1e-5, 0.00123, 2.5e20, 99999.99, -Infinity].map((x) => formatNumber(x, 4))).toEqual([
    "0",
    "0.3333",
    "1235",
    "1e-05",
    "0.00123",
    "2.5e+20",
    "1e+05",
    "-Inf",
  ]);
});

test.each(["normalQuantile", "log1pmx", "log1pExp", "log1mExp", "choose"])(
  "%s takes null for missing, and refuses text",
  (name) => {
    expect(numeric[name](null, 2)).toBeNaN();
    expect(() => numeric[name]("0.5", 2)).toThrow(TypeError);
  },
);
