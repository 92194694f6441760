import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { binarySearch, cumprod, cumsum, diff, interval, product, seq, sum } from "../src/index.ts";

test("sum takes every kind of sample and obeys the missing option", () => {
  const vector = { shape: [2], stride: [1], get: (i) => i + 1 };
  expect(
    [[1, null, 2, undefined, NaN], Int8Array.of(1, 2), { toArray: () => [1, 2] }, vector].map((x) => sum(x)),
  ).toEqual([3, 3, 3, 3]);
  expect(sum([1, null], { missing: "propagate" })).toBeNaN();
  expect(() => sum([1, null], { missing: "error" })).toThrow(/index 1/);
  expect(() => sum([1, "2\u001b"])).toThrow('"2\\u001b" at index 1');
  expect(() => sum([1], { mising: "skip" })).toThrow('no option "mising". Did you mean "missing"?');
});

test("products pass beyond the range of a double and come back", () => {
  expectClose(product([1e-300, 1e-300, -1e300, 1e300]), -1, 1e-15);
  expectClose(cumprod([1e300, 1e300, null, 1e-300]), [1e300, Infinity, null, 1e300], 1e-15);
  expect([product([]), product([0, Infinity]), product([1e-300, 1e-300])]).toEqual([1, NaN, 0]);
});

test("running sums are compensated and keep missing values in place", () => {
  expect([...cumsum([1e100, 1, null, -1e100])]).toEqual([1e100, 1e100, NaN, 1]);
  expect([...cumsum([1, null, 2], { missing: "propagate" })]).toEqual([1, NaN, NaN]);
  expect([...cumsum([1, Infinity, 2])]).toEqual([1, Infinity, Infinity]);
});

test("diff takes a lag and an order", () => {
  expect([...diff([1, 4, 9, 16], { differences: 2 })]).toEqual([2, 2]);
  expect([...diff([1, 4, null, 16], { lag: 2 })]).toEqual([NaN, 12]);
  expect(diff([1], { lag: 3 })).toHaveLength(0);
});

test("seq includes its end despite rounding, and never passes it", () => {
  expect([...seq(0, 0.3, { by: 0.1 })]).toEqual([0, 0.1, 0.2, 0.3]);
  expect([[...seq(3, 1)], [...seq(1, 6, { by: 2 })], [...seq(2, 9, { length: 1 })]]).toEqual([
    [3, 2, 1],
    [1, 3, 5],
    [2],
  ]);
  expect([...seq(-1e308, 1e308, { length: 3 })]).toEqual([-1e308, 0, 1e308]);
  expect(() => seq(1, 5, { by: -1 })).toThrow(/never lead/);
  expect(() => seq(5, 1, { by: 0 })).toThrow(/never lead/);
  expect(() => seq(0, 1, { by: 1e-12 })).toThrow(/too many/);
  expect(() => seq(0, 1, { by: 1, length: 2 })).toThrow(/not both/);
});

test("binarySearch is R's findInterval less one", () => {
  expect([-1, 0, 5, 10, 99, NaN].map((x) => binarySearch([0, 10, 10, 20], x))).toEqual([-1, 0, 0, 2, 3, NaN]);
});

test("intervals respect their open ends", () => {
  const unit = interval(0, 1, { open: "upper" });
  expect([0, 1, null, Infinity, interval(0, 1), unit].map((x) => unit.contains(x))).toEqual([
    true,
    false,
    false,
    false,
    false,
    true,
  ]);
  expect([unit.length, unit.midpoint, [...unit.grid(3)]]).toEqual([1, 0.5, [0, 0.5, 1]]);
  expect([unit.extend(1), unit.extend([-2, null]), unit.hull(interval(3, Infinity))].map(String)).toEqual([
    "[0, 1]",
    "[-2, 1)",
    "[0, Inf)",
  ]);
  expect(interval(0, 8).split([1, 3]).map(String)).toEqual(["[0, 2)", "[2, 8]"]);
  expect(() => interval(2, 1)).toThrow(/upper.*2/);
  expect(() => interval(0, Infinity).split(2)).toThrow(/infinite/);
});
