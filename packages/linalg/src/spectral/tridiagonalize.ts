// Golub and Van Loan, Matrix Computations, 8.3.1.
import { type Block, entry, part, position } from "../dense/block.ts";
import { diagonalOf } from "../dense/copy.ts";
import type { Reflections } from "../factor/qr.ts";
import { makeReflector, reflectorVector } from "../factor/reflector.ts";

/** The two diagonals of a symmetric tridiagonal or an upper bidiagonal matrix. */
export interface Diagonals {
  readonly main: Float64Array;
  /** `off[i]` joins `main[i]` and `main[i + 1]`. */
  readonly off: Float64Array;
}

/** Sets w = A v, reading each entry of the lower triangle once, two columns at a time. */
function symmetricTimes(a: Block, v: Float64Array, w: Float64Array): void {
  const { data, rows, colStride } = a;
  w.fill(0, 0, rows);
  for (let j = 0; j + 1 < rows; j += 2) {
    const first = position(a, 0, j);
    const second = first + colStride;
    const v0 = v[j]!;
    const v1 = v[j + 1]!;
    let sum0 = data[first + j]! * v0 + data[first + j + 1]! * v1;
    let sum1 = data[first + j + 1]! * v0 + data[second + j + 1]! * v1;
    for (let i = j + 2; i < rows; i++) {
      const a0 = data[first + i]!;
      const a1 = data[second + i]!;
      sum0 += a0 * v[i]!;
      sum1 += a1 * v[i]!;
      w[i]! += a0 * v0 + a1 * v1;
    }
    w[j]! += sum0;
    w[j + 1]! += sum1;
  }
  if (rows % 2 === 1) w[rows - 1]! += entry(a, rows - 1, rows - 1) * v[rows - 1]!;
}

/** Subtracts v w' + w v' from the lower triangle, two columns at a time. It may spill just above the diagonal. */
function subtractRankTwo(a: Block, v: Float64Array, w: Float64Array): void {
  const { data, rows, colStride } = a;
  for (let j = 0; j + 1 < rows; j += 2) {
    const first = position(a, 0, j);
    const second = first + colStride;
    const v0 = v[j]!;
    const v1 = v[j + 1]!;
    const w0 = w[j]!;
    const w1 = w[j + 1]!;
    for (let i = j; i < rows; i++) {
      const vi = v[i]!;
      const wi = w[i]!;
      data[first + i]! -= vi * w0 + wi * v0;
      data[second + i]! -= vi * w1 + wi * v1;
    }
  }
  if (rows % 2 === 1) data[position(a, rows - 1, rows - 1)]! -= 2 * v[rows - 1]! * w[rows - 1]!;
}

/**
 * Reduces the lower triangle of a column-major symmetric matrix, in place, to Q' A Q. The reflections that make up Q
 * act on every axis but the first.
 */
export function tridiagonalize(a: Block): Diagonals & { reflections: Reflections } {
  const steps = a.rows - 1;
  const [taus, off] = [new Float64Array(steps), new Float64Array(steps)];
  const [v, w] = [new Float64Array(steps), new Float64Array(steps)];
  for (let k = 0; k < steps; k++) {
    const rest = part(a, k + 1, k + 1);
    const column = part(a, k + 1, k, rest.rows, 1);
    const tau = (taus[k] = makeReflector(column));
    off[k] = entry(column, 0, 0);
    if (tau === 0) continue;
    symmetricTimes(rest, reflectorVector(column, v), w);
    let overlap = 0;
    for (let i = 0; i < rest.rows; i++) overlap += v[i]! * w[i]!;
    for (let i = 0; i < rest.rows; i++) w[i] = tau * (w[i]! - 0.5 * tau * overlap * v[i]!);
    subtractRankTwo(rest, v, w);
  }
  return { main: diagonalOf(a), off, reflections: { vectors: part(a, 1, 0), taus } };
}
