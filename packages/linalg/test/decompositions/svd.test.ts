import { array, type NdArray } from "@ogive/aops";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { svd } from "../../src/index.ts";
import { STRIP_WIDTH } from "../../src/kernel/kernel.ts";
import graded from "../fixtures/graded.json" with { type: "json" };
import {
  ANY_RANK,
  around,
  expectOrthonormalColumns,
  flip,
  forMatrices,
  gaussian,
  naiveProduct,
  roundoff,
  size,
  timesDiagonal,
  valuesOf,
} from "../support/matrices.ts";
import { onEveryKernel } from "../support/runtimes.ts";

function check(a: NdArray): void {
  const { u, s, vt } = svd(a);
  expect(s.shape).toEqual([Math.min(...a.shape)]);
  expect(valuesOf(s)).toEqual(valuesOf(s).map(Math.abs).sort().reverse());
  expectOrthonormalColumns(u);
  expectOrthonormalColumns(flip(vt));
  expectClose(naiveProduct(timesDiagonal(u, s), vt), a, { absolute: roundoff(a) * size(a) });
  expectClose(svd(a, { vectors: false }).s, s, { absolute: 0 });
}

onEveryKernel(() => {
  test("decomposes any matrix", () => forMatrices(ANY_RANK, "any", check));

  test.each([...around(STRIP_WIDTH).map((n) => [n, n]), [66, 66], [150, 70], [70, 150], [210, 210]])(
    "decomposes %i x %i",
    (rows, cols) => {
      check(gaussian(rows!, cols!));
    },
  );

  test("converges as a matrix of ones decays to subnormal noise", () => check(ANY_RANK.ones(90, 90)));
});

test("each row of vt has its largest entry positive", () => {
  const { u, s, vt } = svd([
    [0, -3],
    [2, 0],
  ]);
  expectClose(s, array([3, 2]), { absolute: 0 });
  expectClose(
    vt,
    array([
      [0, 1],
      [1, 0],
    ]),
    { absolute: 0 },
  );
  expectClose(
    u,
    array([
      [-1, 0],
      [0, 1],
    ]),
    { absolute: 0 },
  );
});

test("keeps every digit of the small singular values of columns in very different units", () => {
  for (const a of [array(graded.data), flip(array(graded.data))]) {
    const { s } = svd(a);
    graded.singularValues.forEach((expected, k) => expect(s.get(k) / expected).toBeCloseTo(1, 12));
  }
});
