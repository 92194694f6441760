import { array, type NdArray } from "@ogive/aops";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { eigh } from "../../src/index.ts";
import { STRIP_WIDTH } from "../../src/kernel/kernel.ts";
import graded from "../fixtures/graded.json" with { type: "json" };
import {
  ANY_RANK,
  around,
  expectOrthonormalColumns,
  forMatrices,
  gaussian,
  naiveProduct,
  roundoff,
  size,
  strided,
  symmetrized,
  tabulate,
  timesDiagonal,
  valuesOf,
} from "../support/matrices.ts";
import { onEveryKernel } from "../support/runtimes.ts";

function check(a: NdArray): void {
  const { values, vectors } = eigh(strided(a));
  expect(valuesOf(values)).toEqual(valuesOf(values).sort((x, y) => y - x));
  expectOrthonormalColumns(vectors);
  expectClose(naiveProduct(a, vectors), timesDiagonal(vectors, values), { absolute: roundoff(a) * size(a) });
  expectClose(eigh(a, { vectors: false }).values, values, { absolute: 0 });
}

onEveryKernel(() => {
  test("diagonalises any symmetric matrix", () => forMatrices(ANY_RANK, "square", (a) => check(symmetrized(a))));

  test.each([...around(STRIP_WIDTH), 66, 210])("diagonalises order %i", (n) => check(symmetrized(gaussian(n, n))));

  test("separates the nearly equal pairs of Wilkinson's matrix", () => {
    check(tabulate(41, 41, (i, j) => (i === j ? Math.abs(i - 20) : +(Math.abs(i - j) === 1))));
  });

  test("finds the cosines of a path graph", () => {
    const { values } = eigh(tabulate(50, 50, (i, j) => +(Math.abs(i - j) === 1)));
    expectClose(values, array(Array.from({ length: 50 }, (_, k) => 2 * Math.cos(((k + 1) * Math.PI) / 51))), {
      absolute: 1e-14,
    });
  });
});

test("each vector has its largest entry positive, the first in a tie", () => {
  const half = Math.SQRT1_2;
  expectClose(
    eigh([
      [2, -1],
      [-1, 2],
    ]).vectors,
    array([
      [half, half],
      [-half, half],
    ]),
    { absolute: 1e-15 },
  );
});

test("a matrix that is not symmetric is refused", () => {
  expect(() =>
    eigh([
      [1, 2],
      [3, 4],
    ]),
  ).toThrow("must be symmetric");
});

test("keeps every digit of the small eigenvalues of variables in very different units", () => {
  const { values } = eigh(graded.covariance);
  graded.eigenvalues.forEach((expected, k) => expect(values.get(k) / expected).toBeCloseTo(1, 12));
});
