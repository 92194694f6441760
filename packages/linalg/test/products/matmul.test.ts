import { array, toNested } from "@ogive/aops";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { BLOCK_COLS, BLOCK_DEPTH, BLOCK_ROWS } from "../../src/dense/packed-product.ts";
import { crossprod, matmul } from "../../src/index.ts";
import {
  ANY_RANK,
  around,
  flip,
  forMatrices,
  gaussian,
  largest,
  naiveProduct,
  roundoff,
  size,
  strided,
} from "../support/matrices.ts";
import { onEveryKernel } from "../support/runtimes.ts";

function check(a: NdArray, b: NdArray): void {
  expectClose(matmul(a, b), naiveProduct(a, b), { absolute: roundoff(a) * largest(a) * largest(b) });
}

onEveryKernel(() => {
  test("agrees with the definition on any matrices", () => {
    forMatrices(ANY_RANK, "any", (a, random) => check(a, strided(gaussian(a.shape[1]!, random.integer(12), random))));
  });

  test.each([
    ...around(4, BLOCK_ROWS, 2 * BLOCK_ROWS).map((rows) => [rows, 33, 31]),
    ...around(BLOCK_DEPTH, 2 * BLOCK_DEPTH).map((depth) => [7, depth, 9]),
    ...around(BLOCK_COLS).map((cols) => [6, 5, cols]),
    [BLOCK_ROWS + 1, BLOCK_DEPTH + 1, BLOCK_COLS + 1],
    [1, 300, 300],
    [300, 300, 1],
    [300, 1, 300],
  ])("multiplies %i x %i x %i", (rows, depth, cols) => {
    check(gaussian(rows!, depth!), gaussian(depth!, cols!));
    if (rows! * depth! * cols! < 1e6) check(flip(gaussian(depth!, rows!)), flip(gaussian(cols!, depth!)));
  });

  test.each([
    [0, 3],
    [3, 0],
    [5, 3],
    [BLOCK_DEPTH + 1, BLOCK_ROWS + 3],
    ...around(BLOCK_COLS).map((cols) => [3, cols]),
  ])("X'X of %i x %i is right, and exactly symmetric", (rows, cols) => {
    const x = gaussian(rows!, cols!);
    const [product, expected] = [crossprod(x), naiveProduct(flip(x), x)];
    expectClose(product, expected, { absolute: roundoff(x) * largest(expected) });
    expectClose(product, flip(product), { absolute: 0 });
    expectClose(matmul(flip(x), x), expected, { absolute: roundoff(x) * largest(expected) });
  });

  test("a chain is the same from either end", () => {
    for (const [rows, cols] of [
      [30, 2],
      [2, 30],
    ]) {
      const [a, b, c] = [gaussian(rows!, 20), gaussian(20, 25), gaussian(25, cols!)];
      const expected = naiveProduct(naiveProduct(a, b), c);
      expectClose(matmul(a, b, c), expected, { absolute: roundoff(a) * size(expected) });
    }
  });
});

const tall = [
  [1, 2],
  [3, 4],
  [5, 6],
];

test("a vector is a row first and a column last", () => {
  expect(toNested(matmul(tall, [1, 2]))).toEqual([5, 11, 17]);
  expect(toNested(matmul(Float32Array.of(1, 0, 1), tall))).toEqual([6, 8]);
  expect(matmul([1, 0, 1], tall, [1, 2])).toBe(22);
  expect(matmul([], [])).toBe(0);
  expect(() => matmul(tall, [1, 2], tall)).toThrow("Factor 2 of matmul must be a matrix");
});

test("crossprod drops an axis only beside a matrix", () => {
  expect(toNested(crossprod(tall, [1, 1, 1]))).toEqual([9, 12]);
  expect(toNested(crossprod([1, 1, 1], tall))).toEqual([9, 12]);
  expect(toNested(crossprod([3, 4]))).toEqual([[25]]);
  expect(() => crossprod(tall, [1, 2])).toThrow("a 3 x 2 matrix and a vector of length 2");
});

test("a lone factor is copied", () => {
  const a = array(tall);
  expect(toNested(matmul(a))).toEqual(tall);
  expect(matmul(a).data).not.toBe(a.data);
  expect(toNested(matmul([1, 2]))).toEqual([1, 2]);
  expect(() => matmul()).toThrow("at least one factor");
});

test("a mismatch names both shapes", () => {
  expect(() => matmul(tall, tall)).toThrow("Cannot multiply a 3 x 2 matrix by a 3 x 2 matrix");
  expect(() => matmul([1, 2], tall)).toThrow("a vector of length 2 by a 3 x 2 matrix");
});

test("complex and real factors mix", () => {
  const i = { re: 0, im: 1 };
  expect(toNested(matmul([[1, i]], [[i], [{ re: 2, im: 3 }]]))).toEqual([[{ re: -3, im: 3 }]]);
  expect(toNested(matmul([[1, 2]], [i, 3]))).toEqual([{ re: 6, im: 1 }]);
  expect(matmul([i, 3], [[1], [2]], [2])).toEqual({ re: 12, im: 2 });
});
