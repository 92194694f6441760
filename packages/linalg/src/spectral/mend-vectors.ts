// Balancing makes eigenvalues more accurate, but undoing it can magnify the errors in their vectors (Watkins, 2006,
// "A case where balancing is harmful"). Such vectors are found again, by inverse iteration on the matrix as given.
import type { Complex } from "@ogive/aops";
import { type Block, part, rowMajor, transposed } from "../dense/block.ts";
import { columnMajorCopy, copyInto } from "../dense/copy.ts";
import { frobeniusNorm, normalize } from "../dense/magnitude.ts";
import { addProduct, multiply } from "../dense/product.ts";
import { reduceToHessenberg } from "./hessenberg.ts";
import { reduceToSchur } from "./real-schur.ts";
import { inverseIterate } from "./schur-vectors.ts";
import { formTrailingBasis } from "./symmetric-eigen.ts";

/** A start can happen to have little of the wanted direction in it. */
const STARTS = 4;

/** |A x - value x| / |x|, where the rows of `x` are its real part and, for a complex value, its imaginary part. */
function residual(a: Block, { re, im }: Complex, x: Block): number {
  normalize(x);
  const difference = multiply(x, transposed(a));
  addProduct(difference, -1, part(rowMajor(2, 2, Float64Array.of(re, -im, im, re)), 0, 0, x.rows, x.rows), x);
  return frobeniusNorm(difference) / frobeniusNorm(x);
}

function schurForm(a: Block): { t: Block; basis: Block } {
  const { h, reflections } = reduceToHessenberg(columnMajorCopy(a));
  const basis = formTrailingBasis(reflections);
  reduceToSchur(h, basis);
  return { t: h, basis };
}

/** Replaces each eigenvector, laid out as in `RealEigensystem`, whose residual is more than rounding error. */
export function mendVectors(a: Block, values: readonly Complex[], vectors: Block): void {
  const n = a.rows;
  const allowed = 2 * n * Number.EPSILON * frobeniusNorm(a);
  let schur: ReturnType<typeof schurForm> | undefined;
  values.forEach((value, k) => {
    if (value.im < 0) return;
    const vector = part(vectors, k, 0, value.im > 0 ? 2 : 1);
    for (let start = 1, best = residual(a, value, vector); start <= STARTS && best > allowed; start++) {
      schur ??= schurForm(a);
      // Each value has its own starts, so that a repeated one keeps independent vectors.
      const x = rowMajor(
        2,
        n,
        new Float64Array(2 * n).map((_, i) => Math.cos((i + 1) ** 2 * (k * STARTS + start))),
      );
      inverseIterate(schur.t, value, x.data.subarray(0, n), x.data.subarray(n));
      const candidate = multiply(part(x, 0, 0, vector.rows), schur.basis);
      const error = residual(a, value, candidate);
      if (error < best) copyInto(candidate, vector);
      best = Math.min(best, error);
    }
  });
}
