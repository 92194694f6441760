// Golub and Van Loan, Matrix Computations, 7.4.3.
import { type Block, part } from "../dense/block.ts";
import { rowMajorCopy } from "../dense/copy.ts";
import type { Reflections } from "../factor/qr.ts";
import { makeReflector, reflectFromLeft, reflectFromRight, reflectorVector } from "../factor/reflector.ts";

/** The row-major Q' A Q, zero below its subdiagonal, of a column-major matrix that it overwrites. */
export function reduceToHessenberg(a: Block): { h: Block; reflections: Reflections } {
  const n = a.rows;
  const [taus, v, image] = [new Float64Array(n - 1), new Float64Array(n), new Float64Array(n)];
  for (let k = 0; k < n - 2; k++) {
    const column = part(a, k + 1, k, n - k - 1, 1);
    taus[k] = makeReflector(column);
    reflectFromLeft(reflectorVector(column, v), taus[k]!, part(a, k + 1, k + 1));
    reflectFromRight(v, taus[k]!, part(a, 0, k + 1), image);
  }
  const h = rowMajorCopy(a);
  for (let i = 2; i < n; i++) h.data.fill(0, i * n, i * n + i - 1);
  return { h, reflections: { vectors: part(a, 1, 0), taus } };
}
