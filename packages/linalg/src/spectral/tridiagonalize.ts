// Golub and Van Loan, Matrix Computations, 8.3.1.
import { type Block, block, part, position } from "../dense/block.ts";
import { copyInto, diagonalOf } from "../dense/copy.ts";
import type { Reflections } from "../factor/qr.ts";
import { makeReflector, reflectorVector } from "../factor/reflector.ts";
import { kernelWithRoom } from "../kernel/choose-kernel.ts";
import { padded } from "../kernel/kernel.ts";

/** The two diagonals of a symmetric tridiagonal or an upper bidiagonal matrix. */
export interface Diagonals {
  readonly main: Float64Array;
  /** `off[i]` joins `main[i]` and `main[i + 1]`. */
  readonly off: Float64Array;
}

/** Subtracts v w' + w v' from column k, from the diagonal down. */
function updateColumn(a: Block, k: number, v: Float64Array, w: Float64Array): void {
  const top = position(a, 0, k);
  for (let i = k; i < a.rows; i++) a.data[top + i]! -= v[i]! * w[k]! + w[i]! * v[k]!;
}

/** From the `image` A v, finds the w with which reflecting both sides of A subtracts v w' + w v'. */
function findPartner(v: Float64Array, tau: number, image: Float64Array, start: number, w: Float64Array): void {
  let overlap = 0;
  for (let i = start; i < v.length; i++) overlap += v[i]! * image[i]!;
  for (let i = start; i < v.length; i++) w[i] = tau * (image[i]! - 0.5 * tau * overlap * v[i]!);
}

/**
 * Reduces a column-major symmetric matrix, in place, to Q' A Q. The reflections that make up Q act on every axis but
 * the first. One pass over the matrix finishes a reflection and begins the next. A pass may start a column early, which
 * the zeros in the vectors leave as it is.
 */
export function tridiagonalize(matrix: Block): Diagonals & { reflections: Reflections } {
  const n = matrix.rows;
  const size = padded(n);
  const kernel = kernelWithRoom(size * (size + 4), n ** 3);
  const a = copyInto(matrix, block(kernel.memory, n, n, 4 * size, 1, size));
  const [vAt, wAt, nextAt, imageAt] = [0, size, 2 * size, 3 * size];
  const vector = (at: number): Float64Array => kernel.memory.subarray(at, at + size);
  const [v, w, next, image] = [vector(vAt), vector(wAt), vector(nextAt), vector(imageAt)];
  const taus = new Float64Array(n - 1);
  for (let k = 0; k < n - 1; k++) {
    updateColumn(a, k, v, w);
    v[k] = w[k] = next[k] = 0;
    const column = part(a, k + 1, k, n - k - 1, 1);
    taus[k] = makeReflector(column);
    reflectorVector(column, next.subarray(k + 1));
    image.fill(0);
    const j = (k + 1) & ~1;
    kernel.updateSymmetric(size - j, position(a, j, j), size, vAt + j, wAt + j, nextAt + j, imageAt + j);
    v.set(next);
    findPartner(v, taus[k]!, image, k + 1, w);
  }
  updateColumn(a, n - 1, v, w);
  copyInto(a, matrix);
  const vectors = part(matrix, 1, 0);
  return { main: diagonalOf(matrix), off: diagonalOf(vectors), reflections: { vectors, taus } };
}
