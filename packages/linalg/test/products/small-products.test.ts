import { toNested } from "@ogive/aops";
import { expect, test } from "vitest";
import { adjoint, cross, dot, kron, matrixPower, SingularMatrixError } from "../../src/index.ts";

const i = { re: 0, im: 1 };

test("dot conjugates nothing unless given an adjoint", () => {
  expect(dot([1, 2, 3], Int32Array.of(4, 5, 6))).toBe(32);
  expect(dot([i, 2], [i, 2])).toEqual({ re: 3, im: 0 });
  expect(dot(adjoint([i, 2]), [i, 2])).toEqual({ re: 5, im: 0 });
  expect(() => dot([1, 2], [1])).toThrow("has 2 values, but y has 1");
});

test("cross follows the right hand", () => {
  expect(toNested(cross([1, 2, 3], [4, 5, 6]))).toEqual([-3, 6, -3]);
  expect(() => cross([1, 2], [3, 4])).toThrow("length 3");
});

test("adjoint transposes and conjugates", () => {
  expect(
    toNested(
      adjoint([
        [1, 2, 3],
        [4, 5, 6],
      ]),
    ),
  ).toEqual([
    [1, 4],
    [2, 5],
    [3, 6],
  ]);
  expect(toNested(adjoint([[i, 2]]))).toEqual([[{ re: 0, im: -1 }], [{ re: 2, im: 0 }]]);
});

test("kron lays out a block for each entry", () => {
  expect(
    toNested(
      kron(
        [
          [1, 2],
          [3, 4],
        ],
        [[1, 10]],
      ),
    ),
  ).toEqual([
    [1, 10, 2, 20],
    [3, 30, 4, 40],
  ]);
  expect(toNested(kron([1, 2], [1, 10]))).toEqual([1, 10, 2, 20]);
  expect(toNested(kron([1, 2], [[1, 10]]))).toEqual([
    [1, 10],
    [2, 20],
  ]);
});

test("powers of the Fibonacci matrix hold Fibonacci numbers", () => {
  const step = [
    [1, 1],
    [1, 0],
  ];
  expect(matrixPower(step, 70).get(0, 1)).toBe(190392490709135);
  expect(toNested(matrixPower(step, 0))).toEqual([
    [1, 0],
    [0, 1],
  ]);
  expect(toNested(matrixPower(step, -3))).toEqual([
    [-1, 2],
    [2, -3],
  ]);
  expect(() => matrixPower(step, 0.5)).toThrow("whole number");
  expect(() => matrixPower(step, 5000)).toThrow("too large");
  expect(() => matrixPower([[0]], -1)).toThrow(SingularMatrixError);
});
