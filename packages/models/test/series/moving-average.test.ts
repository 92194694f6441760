import fc from "fast-check";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { movingAverage, type MovingAverageOptions } from "../../src/index.ts";
import { LIKE_R } from "../fixture.ts";

const average = (x: (number | null)[], options: MovingAverageOptions) => [...movingAverage(x, options)];

test("trails by default, and centres an even window as R's filter does", () => {
  expect(average([1, 3, 5, 10], { window: 3 })).toEqual([NaN, NaN, 3, 6]);
  expect(average([1, 3, 5, 10], { window: 3, align: "center" })).toEqual([NaN, 3, 6, NaN]);
  expect(average([1, 3, 5, 10], { window: 3, align: "left" })).toEqual([3, 6, NaN, NaN]);
  expect(average([1, 3, 5, 10], { window: 2, align: "center" })).toEqual([2, 4, 7.5, NaN]);
  expect(average([1, 3], { window: 3 })).toEqual([NaN, NaN]);
});

test("takes weights oldest first, and divides by their sum", () => {
  expect(average([4, 8, 16], { weights: [1, 3] })).toEqual([NaN, 7, 14]);
});

test("recovers after a gap, or averages around it", () => {
  const x = [2, null, 4, 8];
  expect(average(x, { window: 2 })).toEqual([NaN, NaN, NaN, 6]);
  expect(average(x, { window: 2, missing: "skip" })).toEqual([NaN, 2, 4, 6]);
  expect(average(x, { alpha: 0.5 })).toEqual([2, NaN, 3, 5.5]);
  expect(average(x, { alpha: 0.5, missing: "skip" })).toEqual([2, 2, 3, 5.5]);
  expect(() => average(x, { window: 2, missing: "error" })).toThrow("missing value at index 1");
});

test("keeps no trace of a huge value that has left the window", () => {
  expect(average([1e30, 1, 2, 4, 6], { window: 2 }).slice(2)).toEqual([1.5, 3, 5]);
});

test("a window equals as many equal weights", () => {
  const series = fc.array(fc.option(fc.integer({ min: -99, max: 99 })), { maxLength: 40 });
  const policy = fc.constantFrom("skip", "propagate");
  fc.assert(
    fc.property(series, fc.integer({ min: 1, max: 9 }), policy, (x, window, missing) => {
      const expected = average(x, { weights: Array(window).fill(1), missing }).map((v) => (Number.isNaN(v) ? null : v));
      expectClose(average(x, { window, missing }), expected, LIKE_R);
    }),
    { seed: 1 },
  );
});

test("needs exactly one kind of average", () => {
  expect(() => average([1], {})).toThrow("exactly one");
  expect(() => average([1], { window: 1, alpha: 0.5 })).toThrow("exactly one");
  expect(() => average([1], { weights: [1, -1] })).toThrow("sum other than 0");
  expect(() => average([1], { alpha: 0.5, align: "center" })).toThrow("only looks back");
});
