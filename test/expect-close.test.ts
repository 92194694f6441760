import { expect, test } from "vitest";
import { expectClose, type Tolerance } from "./expect-close.ts";

const matrix = (shape: number[], values: number[]) => ({
  shape,
  stride: [shape[1], 1],
  get: (i: number, j: number) => values[i * shape[1]! + j],
});

type Case = [name: string, actual: unknown, expected: unknown, tolerance?: Tolerance];

test.each<Case>([
  ["a relative error", 1000.9, 1000, 1e-3],
  ["a relative and an absolute error together", 12.9, 10, { relative: 0.1, absolute: 2 }],
  ["what a rule allows", 0.5, 0, (expected) => (expected === 0 ? 1 : 0)],
  ["equal infinities", -Infinity, -Infinity],
  ["NaN or null where null is expected", [NaN, null], [null, null]],
  ["a typed array for a list", Float64Array.of(1, 2), [1, 2]],
  ["an ndarray for nested lists", matrix([2, 1], [1, 2]), [[1], [2]]],
  ["the named fields of a frame", { toColumns: () => ({ a: [1], b: ["x"] }) }, { b: ["x"] }],
  ["a complex number by its distance", { re: 1, im: 1e-13 }, { re: 1, im: 0 }],
  ["equal dates", new Date(5), new Date(5)],
])("accepts %s", (_, actual, expected, tolerance) => {
  expect(() => expectClose(actual, expected, tolerance)).not.toThrow();
});

test.each<Case>([
  ["an error beyond the default", 1 + 2e-12, 1],
  ["an error beyond the tolerance", 1001.1, 1000, 1e-3],
  ["any error at 0 without an absolute tolerance", 1e-300, 0],
  ["a relative error when only an absolute one is allowed", 1e20 + 1e5, 1e20, { absolute: 1 }],
  ["NaN", NaN, 1, Infinity],
  ["NaN on both sides", NaN, NaN],
  ["NaN in a complex number", { re: NaN, im: 0 }, { re: NaN, im: 0 }],
  ["a tolerance of NaN", 1, 1, NaN],
  ["a number for an infinity", 1e308, Infinity],
  ["null for 0", null, 0],
  ["0 for null", 0, null],
  ["an absent field", {}, { a: 1 }],
  ["an absent field for null", {}, { a: null }],
  ["undefined on both sides", undefined, undefined],
  ["a hole in the expected list", [1], new Array(1)],
  ["text for a number", "1", 1],
  ["a longer list", [1, 2], [1]],
  ["a shorter list", [], [1]],
  ["a number for a list", 1, [1]],
  ["a number for an object", 1, {}],
  ["another shape, though both are empty", matrix([0, 2], []), matrix([0, 3], [])],
  ["another date", new Date(5), new Date(6)],
  ["a complex number too far away", { re: 1, im: 2e-12 }, { re: 1, im: 0 }],
])("refuses %s", (_, actual, expected, tolerance) => {
  expect(() => expectClose(actual, expected, tolerance)).toThrow(/^result.* not /);
});

test("says where the fault is", () => {
  expect(() => expectClose({ a: [1, 3] }, { a: [1, 2] }, 0, "fit")).toThrow("fit.a[1] is 3, not 2");
});
