// Golub and Kahan (1965).
import { type Block, block, part, position, transposed } from "../dense/block.ts";
import { copyInto, diagonalOf } from "../dense/copy.ts";
import type { Reflections } from "../factor/qr.ts";
import { makeReflector, reflectorVector } from "../factor/reflector.ts";
import { kernelWithRoom } from "../kernel/choose-kernel.ts";
import { padded } from "../kernel/kernel.ts";
import type { Diagonals } from "./tridiagonalize.ts";

/**
 * Reduces a square column-major matrix, in place, to the upper bidiagonal U' A V. V leaves the first axis alone. The
 * pass that reflects from the left also finishes the reflection from the right before it, by adding x v'.
 */
export function bidiagonalize(matrix: Block): Diagonals & { left: Reflections; right: Reflections } {
  const n = matrix.rows;
  // The columns that are left are taken in fours, so up to three zero ones follow the matrix.
  const size = padded(n + 3);
  const kernel = kernelWithRoom(size * (size + 3), n ** 3);
  const a = copyInto(matrix, block(kernel.memory, n, n, 3 * size, 1, size));
  const [uAt, vAt, xAt] = [0, size, 2 * size];
  const vector = (at: number): Float64Array => kernel.memory.subarray(at, at + size);
  const [u, v, x] = [vector(uAt), vector(vAt), vector(xAt)];
  const left = { vectors: matrix, taus: new Float64Array(n - 1) };
  const right = { vectors: transposed(part(matrix, 0, 1)), taus: new Float64Array(n - 1) };
  for (let k = 0; k < n; k++) {
    // A pass may start some rows early, which the zeros in u and x leave as they are.
    const top = k & ~3;
    const rows = padded(n) - top;
    kernel.addScaled(rows, v[k]!, xAt + top, position(a, top, k));
    if (k === n - 1) break;
    const [rest, cols] = [position(a, top, k + 1), padded(n - k - 1)];
    const column = part(a, k, k, n - k, 1);
    left.taus[k] = makeReflector(column);
    reflectorVector(column, u.subarray(k));
    kernel.reflectColumns(rows, cols, rest, size, xAt + top, vAt + k + 1, uAt + top, left.taus[k]!);
    u[k] = 0;

    const row = transposed(part(a, k, k + 1, 1));
    const tau = (right.taus[k] = makeReflector(row));
    reflectorVector(row, v.subarray(k + 1));
    x.fill(0);
    kernel.addColumns(rows, cols, rest, size, vAt + k + 1, xAt + top);
    for (let i = top; i < n; i++) x[i] = i > k ? -tau * x[i]! : 0;
  }
  copyInto(a, matrix);
  return { main: diagonalOf(matrix), off: diagonalOf(right.vectors), left, right };
}
