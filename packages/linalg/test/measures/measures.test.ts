import { expect, test } from "vitest";
import { cond, det, logDet, norm, rank, trace } from "../../src/index.ts";
import { tabulate } from "../support/matrices.ts";
import { onEveryKernel } from "../support/runtimes.ts";

const empty = tabulate(0, 0, () => 0);
const diagonal = (...values: number[]) => tabulate(values.length, values.length, (i, j) => (i === j ? values[i]! : 0));

onEveryKernel(() => {
  test("the second-difference matrix of order n has determinant n + 1", () => {
    const a = tabulate(150, 150, (i, j) => (i === j ? 2 : -(Math.abs(i - j) === 1)));
    expect(det(a)).toBeCloseTo(151, 9);
    expect(logDet(a.step(-1, 1))).toEqual({ value: expect.closeTo(Math.log(151), 11), sign: -1 });
  });
});

test("a determinant survives factors that are out of range together", () => {
  expect(det(diagonal(1e300, 1e300, 1e-300, -1e-300))).toBeCloseTo(-1, 14);
  expect(det(diagonal(1.5e308))).toBe(1.5e308);
  expect(det(diagonal(1e300, 1e300))).toBe(Infinity);
  expect(
    logDet([
      [1e308, 1e308],
      [1e308, -1e308],
    ]),
  ).toEqual({ value: expect.closeTo(616 * Math.LN10 + Math.LN2, 11), sign: -1 });
});

test("singular and empty matrices have R's determinants", () => {
  expect(
    det([
      [1, 2],
      [2, 4],
    ]),
  ).toBe(0);
  expect(
    logDet([
      [1, 2],
      [2, 4],
    ]),
  ).toEqual({ value: -Infinity, sign: 1 });
  expect([det(empty), trace(empty), rank(empty), norm(empty, 2), cond(empty)]).toEqual([1, 0, 0, 0, NaN]);
});

test("vector norms default to the length, and matrix norms to R's column sum", () => {
  expect([undefined, 1, 2, Infinity, "fro" as const].map((type) => norm([3, -4], type))).toEqual([5, 7, 5, 4, 5]);
  expect(
    [undefined, 1, Infinity, "fro" as const].map((type) =>
      norm(
        [
          [1, -2],
          [2, 4],
        ],
        type,
      ),
    ),
  ).toEqual([6, 6, 6, 5]);
  expect([norm([[1, 2, 3]]), norm([[1, 2, 3]], Infinity)]).toEqual([3, 6]);
  expect(() => norm([1], 3)).toThrow('one of 1, 2, Infinity, "fro"');
});

test("a length neither overflows nor underflows", () => {
  for (const scale of [2 ** 1000, 2 ** -1070]) expect(norm([3 * scale, 4 * scale])).toBe(5 * scale);
});

test("complex entries count by their moduli", () => {
  const i = { re: 0, im: 1 };
  expect(norm([{ re: 3, im: 4 }, 12])).toBe(13);
  expect(
    norm(
      [
        [1, i],
        [i, 1],
      ],
      2,
    ),
  ).toBeCloseTo(Math.SQRT2, 14);
});

test("cond takes any norm, and is infinite for a singular matrix", () => {
  expect(
    cond(
      [
        [1, 2],
        [3, 4],
      ],
      1,
    ),
  ).toBeCloseTo(21, 12);
  expect(
    cond([
      [3, 0],
      [0, 1],
      [0, 0],
    ]),
  ).toBe(3);
  expect([cond(diagonal(1, 0)), cond(diagonal(0, 0)), cond(diagonal(1, 0), 1)]).toEqual([Infinity, Infinity, Infinity]);
});
