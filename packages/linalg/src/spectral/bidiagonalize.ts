// Golub and Kahan (1965).
import { type Block, part, transposed } from "../dense/block.ts";
import { diagonalOf } from "../dense/copy.ts";
import type { Reflections } from "../factor/qr.ts";
import { makeReflector, reflectFromLeft, reflectFromRight, reflectorVector } from "../factor/reflector.ts";
import type { Diagonals } from "./tridiagonalize.ts";

/** Reduces a square column-major matrix, in place, to the upper bidiagonal U' A V. V leaves the first axis alone. */
export function bidiagonalize(a: Block): Diagonals & { left: Reflections; right: Reflections } {
  const n = a.rows;
  const left = { vectors: a, taus: new Float64Array(n - 1) };
  const right = { vectors: transposed(part(a, 0, 1)), taus: new Float64Array(n - 1) };
  const [v, image] = [new Float64Array(n), new Float64Array(n)];
  for (let k = 0; k < n - 1; k++) {
    const column = part(a, k, k, n - k, 1);
    left.taus[k] = makeReflector(column);
    reflectFromLeft(reflectorVector(column, v), left.taus[k]!, part(a, k, k + 1));
    const row = part(right.vectors, k, k, n - k - 1, 1);
    right.taus[k] = makeReflector(row);
    reflectFromRight(reflectorVector(row, v), right.taus[k]!, part(a, k + 1, k + 1), image);
  }
  return { main: diagonalOf(a), off: diagonalOf(right.vectors), left, right };
}
