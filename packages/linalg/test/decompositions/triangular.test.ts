import type { NdArray } from "@ogive/aops";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { CHOLESKY_BLOCK } from "../../src/factor/cholesky.ts";
import { LU_BLOCK } from "../../src/factor/lu.ts";
import { QR_BLOCK, QR_INNER_BLOCK } from "../../src/factor/qr.ts";
import { cholesky, inverse, lu, NotPositiveDefiniteError, qr } from "../../src/index.ts";
import {
  ANY_RANK,
  around,
  expectOrthonormalColumns,
  expectUpperTriangular,
  flip,
  forMatrices,
  FULL_RANK,
  gaussian,
  largest,
  naiveProduct,
  roundoff,
  size,
  strided,
  tabulate,
  valuesOf,
} from "../support/matrices.ts";
import { onEveryKernel } from "../support/runtimes.ts";

function checkLu(a: NdArray): void {
  const [rows, cols] = a.shape as [number, number];
  const { l, u, permutation } = lu(a);
  expect([...valuesOf(permutation)].sort((i, j) => i - j)).toEqual(Array.from({ length: rows }, (_, i) => i));
  expectUpperTriangular(u);
  expectUpperTriangular(flip(l));
  expect(largest(l)).toBeLessThanOrEqual(1);
  expectClose(
    naiveProduct(l, u),
    tabulate(rows, cols, (i, j) => a.get(permutation.get(i), j)),
    { absolute: roundoff(a) * largest(u) },
  );
}

function checkQr(a: NdArray, complete = false): void {
  const { q, r } = qr(a, { complete });
  expect(q.shape[1]).toBe(complete ? a.shape[0] : Math.min(...a.shape));
  expectOrthonormalColumns(q);
  expectUpperTriangular(r);
  expectClose(naiveProduct(q, r), a, { absolute: roundoff(a) * size(a) });
}

/** Each entry of L L' is right in the scale of its own row and column. */
function checkCholesky(x: NdArray): void {
  const n = x.shape[1]!;
  const product = naiveProduct(flip(x), x);
  const a = tabulate(n, n, (i, j) => (i === j ? 1.5 * product.get(i, j) || 1 : product.get(i, j)));
  const l = cholesky(strided(a));
  expectUpperTriangular(flip(l));
  const unitless = (b: NdArray) => tabulate(n, n, (i, j) => b.get(i, j) / Math.sqrt(a.get(i, i) * a.get(j, j)));
  expectClose(unitless(naiveProduct(l, flip(l))), unitless(a), { absolute: roundoff(a) });
}

const shapes = (lengths: number[]) =>
  lengths.flatMap(
    (n) =>
      [
        [n, n],
        [n + 23, n],
        [n, n + 23],
      ] as [number, number][],
  );

onEveryKernel(() => {
  test("lu factors any matrix", () => forMatrices(ANY_RANK, "any", checkLu));
  test.each(shapes(around(LU_BLOCK, 16, 128)))("lu factors %i x %i", (rows, cols) => checkLu(gaussian(rows, cols)));

  test("qr factors any matrix", () => forMatrices(ANY_RANK, "any", (a, random) => checkQr(a, random.uniform() < 0.3)));
  test.each(shapes(around(QR_INNER_BLOCK, QR_BLOCK, 2 * QR_BLOCK)))("qr factors %i x %i", (rows, cols) =>
    checkQr(gaussian(rows, cols)),
  );
  test("qr completes a basis over several panels", () => checkQr(gaussian(140, 70), true));
  test("qr stays orthogonal as a matrix of ones decays to subnormal noise", () => checkQr(ANY_RANK.ones(130, 100)));

  test("cholesky factors positive definite matrices", () => {
    forMatrices({ gaussian, scaled: FULL_RANK["scaled columns"] }, "any", checkCholesky);
  });
  test.each(around(CHOLESKY_BLOCK, 32, 128))("cholesky factors order %i", (n) => checkCholesky(gaussian(n, n)));

  test("cholesky names the block that is not positive definite", () => {
    const a = tabulate(70, 70, (i, j) => (i === j ? (i === 52 ? -1 : 2) : 0.01));
    expect(() => cholesky(a)).toThrow(
      expect.objectContaining({ order: 53, message: expect.stringContaining("53 x 53") }),
    );
  });
});

test("cholesky refuses a singular matrix whose last pivot rounds to above zero", () => {
  expect(() =>
    cholesky([
      [2, 2],
      [2, 2],
    ]),
  ).toThrow(NotPositiveDefiniteError);
  expect(() => cholesky([[0]])).toThrow(NotPositiveDefiniteError);
});

test("cholesky takes a matrix that is symmetric but for rounding, and no other", () => {
  expect(cholesky(inverse(ANY_RANK.hilbert(6, 6))).get(0, 0)).toBeCloseTo(6, 8);
  expect(() =>
    cholesky([
      [4, 1],
      [0, 4],
    ]),
  ).toThrow("must be symmetric and positive definite, but entry [1, 0] is 0 and [0, 1] is 1");
  expect(() =>
    cholesky([
      [1e20, 0, 0],
      [0, 4, 1],
      [0, 0, 4],
    ]),
  ).toThrow("must be symmetric");
});
