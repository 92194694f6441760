import type { NdArray } from "@ogive/aops";
import { wrapReal } from "@ogive/aops/internal";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { BAND_ROWS } from "../../src/factor/tall-qr.ts";
import { tallTriangle, triangleOfColumns } from "../../src/internal.ts";
import {
  ANY_RANK,
  around,
  expectUpperTriangular,
  flip,
  forMatrices,
  naiveProduct,
  roundoff,
  size,
  tabulate,
  valuesOf,
} from "../support/matrices.ts";
import { onEveryKernel } from "../support/runtimes.ts";

/** R'R equals X'X, to rounding error in each column's own scale. */
function check(x: NdArray): void {
  const cols = x.shape[1]!;
  const columns = Array.from({ length: cols }, (_, j) => valuesOf(x.pick(null, j)));
  const r = wrapReal(triangleOfColumns(columns), [cols, cols]);
  expectUpperTriangular(r);
  for (let j = 0; j < cols; j++) expect(r.get(j, j)).toBeGreaterThanOrEqual(0);
  const lengths = columns.map((column) => Math.max(size(wrapReal(column)), 1e-300));
  const [left, right] = [r, x].map((a) => tabulate(a.shape[0]!, cols, (i, j) => a.get(i, j) / lengths[j]!)) as [
    NdArray,
    NdArray,
  ];
  expectClose(naiveProduct(flip(left), left), naiveProduct(flip(right), right), { absolute: roundoff(x) });
}

onEveryKernel(() => {
  test("reduces any matrix to a triangle with its cross products", () => forMatrices(ANY_RANK, "any", check));

  test.each([...around(BAND_ROWS), 3 * BAND_ROWS + 2])("carries the triangle across %i rows", (rows) => {
    for (const make of Object.values(ANY_RANK)) check(make(rows, 7, new Random(rows)));
  });

  test("multiplies rows by their factors", () => {
    expect([...triangleOfColumns([Float64Array.of(1, 1)], Float64Array.of(3, 4))]).toEqual([5]);
  });

  test("an exactly dependent column leaves only rounding error on the diagonal", () => {
    const r = tallTriangle(100_000, 3, ([ones, even, odd], start, count) => {
      for (let i = 0; i < count; i++) [ones![i], even![i], odd![i]] = [1, 1 - ((start + i) % 2), (start + i) % 2];
    });
    expect(r[8]! / Math.sqrt(50_000)).toBeLessThan(1e-13);
  });
});
