import { array, type NdArray, toNested } from "@ogive/aops";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { QR_BLOCK } from "../../src/factor/qr.ts";
import { leastSquares, pinv, rank } from "../../src/index.ts";
import {
  ANY_RANK,
  around,
  flip,
  forMatrices,
  FULL_RANK,
  gaussian,
  largest,
  naiveProduct,
  roundoff,
  size,
  tabulate,
  valuesOf,
} from "../support/matrices.ts";
import { onEveryKernel } from "../support/runtimes.ts";

/** The residual is orthogonal to the columns, and is what rss reports. */
function check(x: NdArray, random: Random): void {
  const y = gaussian(x.shape[0]!, 1, random);
  const { coefficients, rss } = leastSquares(x, valuesOf(y));
  const fitted = naiveProduct(
    x,
    tabulate(x.shape[1]!, 1, (j) => coefficients.get(j)),
  );
  const residual = tabulate(x.shape[0]!, 1, (i) => y.get(i, 0) - fitted.get(i, 0));
  const slack = roundoff(x) * (size(x) * size(coefficients) + size(y));
  expect(largest(naiveProduct(flip(x), residual))).toBeLessThanOrEqual(slack * size(x));
  expect(Math.abs(Math.sqrt(rss) - size(residual))).toBeLessThanOrEqual(slack);
}

const { "graded down": _down, "graded up": _up, "wild bidiagonal": _wild, ...WITH_SOLUTIONS_IN_RANGE } = ANY_RANK;

onEveryKernel(() => {
  test("minimises the residual for any matrix", () => forMatrices(WITH_SOLUTIONS_IN_RANGE, "any", check));

  test.each(around(QR_BLOCK))("fits %i columns", (cols) => check(gaussian(150, cols), new Random(1)));

  test("the rank doesn't depend on the columns' units", () => {
    forMatrices({ scaled: FULL_RANK["scaled columns"] }, "any", (x) => {
      expect(leastSquares(x, new Float64Array(x.shape[0]!)).rank).toBe(Math.min(...x.shape));
    });
  });

  test("finds a low rank, and then the solution that pinv gives", () => {
    forMatrices({ low: ANY_RANK["low rank"] }, "any", (x, random) => {
      const y = gaussian(x.shape[0]!, 2, random);
      const fit = leastSquares(x, y);
      const expected = naiveProduct(pinv(x), y);
      expect([fit.rank, rank(x)]).toEqual([Math.min(...x.shape) >> 1, Math.min(...x.shape) >> 1]);
      expectClose(fit.coefficients, expected, { absolute: 1e-10 * largest(expected) });
    });
  });

  test("pinv meets Penrose's four conditions", () => {
    const { gaussian, strided, ones, zeros, tiny } = ANY_RANK;
    forMatrices({ gaussian, strided, ones, zeros, tiny, low: ANY_RANK["low rank"] }, "any", (a) => {
      const p = pinv(a);
      const [ap, pa] = [naiveProduct(a, p), naiveProduct(p, a)];
      const slack = roundoff(a) * (size(a) * size(p));
      expectClose(naiveProduct(ap, a), a, { absolute: slack * size(a) });
      expectClose(naiveProduct(pa, p), p, { absolute: slack * size(p) });
      for (const projection of [ap, pa]) expectClose(projection, flip(projection), { absolute: slack });
    });
  });
});

test("a vector gives a vector and a number", () => {
  const { coefficients, rss, rank } = leastSquares(
    [
      [1, 0],
      [1, 1],
      [1, 2],
    ],
    [1, 2, 4],
  );
  expectClose(coefficients, array([5 / 6, 1.5]), { absolute: 1e-15 });
  expect(rss).toBeCloseTo(1 / 6, 14);
  expect(rank).toBe(2);
});

test("a matrix gives a column of coefficients and an rss for each response", () => {
  const { coefficients, rss } = leastSquares(
    [[1], [1]],
    [
      [1, 0],
      [3, 4],
    ],
  );
  expectClose(coefficients, array([[2, 2]]), { absolute: 1e-14 });
  expectClose(rss, array([2, 8]), { absolute: 1e-14 });
});

test("dependent columns share the coefficient in the shortest way", () => {
  const { coefficients } = leastSquares(
    [
      [1, 1000],
      [2, 2000],
    ],
    [1_000_001, 2_000_002],
  );
  expect([...valuesOf(coefficients)]).toEqual([expect.closeTo(1, 10), expect.closeTo(1000, 10)]);
});

test("Kahan's matrix, whose diagonal hides it, has one singular value too small to count", () => {
  const kahan = tabulate(100, 100, (i, j) => (j < i ? 0 : Math.sin(1.2) ** i * (i === j ? 1 : -Math.cos(1.2))));
  expect(leastSquares(kahan, new Float64Array(100)).rank).toBe(99);
});

test("tolerance sets which singular values count", () => {
  const a = [
    [1, 0],
    [0, 1e-5],
  ];
  expect([rank(a), rank(a, { tolerance: 1e-3 })]).toEqual([2, 1]);
  expect(toNested(pinv(a, { tolerance: 1e-3 }))).toEqual([
    [1, 0],
    [0, 0],
  ]);
  expect(
    leastSquares(
      [
        [1, 1],
        [1, 1.00001],
      ],
      [1, 2],
      { tolerance: 1e-3 },
    ).rank,
  ).toBe(1);
});

test("a singular value too large for a double still counts", () => {
  const a = tabulate(2, 2, () => 1e308);
  expect(rank(a)).toBe(1);
  expect(pinv(a).get(0, 0) * 1e308).toBeCloseTo(0.25, 12);
});
