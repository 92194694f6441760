import { array, type Complex, type NdArray, toNested } from "@ogive/aops";
import { wrapComplex } from "@ogive/aops/internal";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { LU_BLOCK } from "../../src/factor/lu.ts";
import { TRIANGLE_BLOCK } from "../../src/factor/triangular.ts";
import { inverse, matmul, SingularMatrixError, solve, solveTriangular } from "../../src/index.ts";
import {
  ANY_RANK,
  around,
  eye,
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

function expectSolves(a: NdArray, x: NdArray, b: NdArray): void {
  expectClose(naiveProduct(a, x), b, { absolute: roundoff(a) * size(a) * largest(x) });
}

onEveryKernel(() => {
  test("solves a system however it is scaled", () => {
    forMatrices(FULL_RANK, "square", (a, random) => {
      const b = gaussian(a.shape[0]!, random.integer(7), random);
      expectSolves(a, solve(a, b), b);
    });
  });

  test.each(around(LU_BLOCK, TRIANGLE_BLOCK, 32, 128))("inverts a matrix of order %i", (n) => {
    expectSolves(gaussian(n, n), inverse(gaussian(n, n)), eye(n));
  });

  test("refuses matrices of low rank", () => {
    forMatrices({ low: ANY_RANK["low rank"], zeros: ANY_RANK.zeros }, "square", (a) => {
      if (a.size > 0) expect(() => inverse(a)).toThrow(SingularMatrixError);
    });
  });

  test.each([0, 1, ...around(TRIANGLE_BLOCK), 70])("solves every kind of triangle of order %i", (n) => {
    const [full, b] = [tabulate(n, n, (i, j) => (i === j ? 2 + i : Math.sin(i + 3 * j) / 2)), gaussian(n, 6)];
    for (const [lower, transpose, unitDiagonal] of [0, 1, 2, 3, 4, 5, 6, 7].map((k) =>
      [k & 1, k & 2, k & 4].map(Boolean),
    )) {
      const triangle = tabulate(n, n, (i, j) =>
        i === j ? (unitDiagonal ? 1 : full.get(i, j)) : i > j === lower ? full.get(i, j) : 0,
      );
      expectSolves(
        transpose ? flip(triangle) : triangle,
        solveTriangular(full, b, { lower, transpose, unitDiagonal }),
        b,
      );
      expectSolves(triangle, solveTriangular(triangle, b), b);
    }
  });

  test("solves a complex system", () => {
    const [a, x] = [wrapComplex(valuesOf(gaussian(30, 60)), [30, 30]), wrapComplex(valuesOf(gaussian(30, 2)))];
    const found = toNested(solve(a, matmul(a, x))) as Complex[];
    found.forEach(({ re, im }, i) => expect(Math.hypot(re - x.get(i).re, im - x.get(i).im)).toBeLessThan(1e-12));
  });
});

test("the result is shaped like the right-hand side", () => {
  const swap = [
    [0, 1],
    [1, 0],
  ];
  expect(toNested(solve(swap, [2, 3]))).toEqual([3, 2]);
  expect(toNested(solve(swap, [[2], [3]]))).toEqual([[3], [2]]);
  expect(toNested(solve(swap))).toEqual(swap);
  expect(toNested(solve(swap, [{ re: 1, im: 2 }, 3]))).toEqual([
    { re: 3, im: 0 },
    { re: 1, im: 2 },
  ]);
  expect(toNested(inverse([[{ re: 0, im: 2 }]]))).toEqual([[{ re: 0, im: -0.5 }]]);
});

test("a matrix that only rounding keeps from being singular is refused, with its condition", () => {
  const a = [
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
  ];
  expect(() => solve(a, [1, 2, 4])).toThrow(/singular/);
  expect(() =>
    solve(
      [
        [1, 1],
        [1, 1 + 2 ** -52],
      ],
      [1, 2],
    ),
  ).toThrow(
    expect.objectContaining({ name: "SingularMatrixError", reciprocalCondition: expect.closeTo(2 ** -54, 18) }),
  );
  expect(() =>
    solve(
      [
        [{ re: 0, im: 1 }, 1],
        [-1, { re: 0, im: 1 }],
      ],
      [1, 1],
    ),
  ).toThrow(SingularMatrixError);
});

test("tolerance moves the line, but never past an exact zero", () => {
  expect(
    toNested(
      solve(
        [
          [1, 1],
          [1, 1 + 2 ** -52],
        ],
        [0, 2 ** -52],
        { tolerance: 0 },
      ),
    ),
  ).toEqual([-1, 1]);
  expect(() =>
    inverse(
      [
        [1, 1],
        [1, 1.001],
      ],
      { tolerance: 0.01 },
    ),
  ).toThrow(SingularMatrixError);
  expect(() =>
    inverse(
      [
        [1, 1],
        [1, 1],
      ],
      { tolerance: 0 },
    ),
  ).toThrow(SingularMatrixError);
});

test("the ends of the range of doubles are solved or refused", () => {
  expectClose(
    solve(
      [
        [1e308, 1e308],
        [1e308, -1e308],
      ],
      [1e308, 0],
    ),
    array([0.5, 0.5]),
    { absolute: 1e-15 },
  );
  expect(toNested(solve([[5e-324]], [1e-323]))).toEqual([2]);
  expect(() => solve([[1e-300]], [1e300])).toThrow("too large");
});

test("a triangle must be one, and have no zero on its diagonal", () => {
  expect(() =>
    solveTriangular(
      [
        [1, 2],
        [3, 4],
      ],
      [1, 1],
    ),
  ).toThrow("not triangular");
  expect(() =>
    solveTriangular(
      [
        [1, 2],
        [0, 0],
      ],
      [1, 1],
    ),
  ).toThrow("singular: entry [1, 1] is 0");
});

test("shapes must match", () => {
  expect(() => solve([[1, 2]], [1])).toThrow("must be square, but it is a 1 x 2 matrix");
  expect(() => solve([[1]], [1, 2])).toThrow("to match a 1 x 1 matrix, but it is a vector of length 2");
});
