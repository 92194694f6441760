import { expect, test } from "vitest";
import * as aops from "../../src/index.ts";

test("format lines up decimal points", () => {
  expect(
    aops.format(
      [
        [1.5, -20],
        [100, NaN],
        [Math.PI, 1e-20],
      ],
      { digits: 3 },
    ),
  ).toBe("[[  1.5  -20    ]\n [100    NaN    ]\n [  3.14   1e-20]]");
});

test("format separates the matrices of a higher rank", () => {
  expect(aops.format(aops.reshape(aops.arange(8), [2, 2, 2]))).toBe("[[[0 1]\n  [2 3]]\n\n [[4 5]\n  [6 7]]]");
});

test("format abridges large arrays and wraps long rows", () => {
  expect(aops.format(aops.arange(2000))).toBe("[0 1 2 ... 1997 1998 1999]\n(shape [2000])");
  expect(aops.format(aops.eye(50)).split("\n").slice(2, 5)).toEqual([
    " [0 0 1 ... 0 0 0]",
    " ...",
    " [0 0 0 ... 1 0 0]",
  ]);
  expect(aops.format(aops.arange(10, 16), { width: 10 })).toBe("[10 11 12\n 13 14 15]");
});

test("format shows every kind of element, and no control characters", () => {
  expect(aops.format(["a\u001b[0m\n", null, true, 2n, new Date(0), { re: 1, im: -2 }], { width: Infinity })).toBe(
    '["a\\u001b[0m\\n" null true 2 1970-01-01T00:00:00.000Z 1-2i]',
  );
  expect([aops.format(2.5), aops.format([]), aops.format(aops.zeros([0, 3]))]).toEqual([
    "2.5",
    "[]",
    "[] (shape [0, 3])",
  ]);
  expect(aops.format(aops.split(aops.eye(2), 1))).toBe("[<array [2]> <array [2]>]");
});

test("equal compares shapes and values, not storage", () => {
  expect(aops.equal(Int8Array.of(1, 2), [{ re: 1, im: 0 }, 2])).toBe(true);
  expect(aops.equal([NaN, Infinity], aops.array([null, Infinity], { dtype: "array" }))).toBe(true);
  expect(
    aops.equal(
      aops.split(aops.eye(2), 1),
      aops.split(
        [
          [1, 0],
          [0, 1],
        ],
        1,
      ),
    ),
  ).toBe(true);
  const unequal = [
    [[1], [[1]]],
    [[1], [NaN]],
    [[NaN], [1]],
    [["1"], [1]],
    [[0], [5e-324]],
    [aops.zeros([0, 2]), aops.zeros([0, 3])],
  ];
  expect(unequal.filter(([a, b]) => aops.equal(a, b))).toEqual([]);
  expect([1e9 + 1, 1e9 + 1e4, Infinity].map((x) => aops.equal([1e9], [x], { tolerance: 1e-6 }))).toEqual([
    true,
    false,
    false,
  ]);
});

test("nrow and ncol are for matrices and frames", () => {
  expect(() => aops.nrow([1, 2])).toThrow("shape [2]");
  expect(aops.dims({ nrow: 4, ncol: 2 })).toEqual([4, 2]);
});

test("toNested gives plain arrays all the way down", () => {
  expect([aops.toNested(aops.split(aops.eye(2), 1)), aops.toNested(aops.zeros([2, 0]))]).toEqual([
    aops.toNested(aops.eye(2)),
    [[], []],
  ]);
  expect(aops.toNested(aops.transpose([[1, 2]]))).toEqual([[1], [2]]);
});
