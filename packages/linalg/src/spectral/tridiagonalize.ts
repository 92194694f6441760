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

/** Sets w = A v, reading each entry of the lower triangle once. */
function symmetricTimes(a: Block, v: Float64Array, w: Float64Array): void {
  const { data, rows } = a;
  w.fill(0, 0, rows);
  for (let j = 0; j < rows; j++) {
    const column = position(a, 0, j);
    const weight = v[j]!;
    let sum = data[column + j]! * weight;
    for (let i = j + 1; i < rows; i++) {
      const value = data[column + i]!;
      sum += value * v[i]!;
      w[i]! += value * weight;
    }
    w[j]! += sum;
  }
}

/** Subtracts v w' + w v' from the lower triangle. */
function subtractRankTwo(a: Block, v: Float64Array, w: Float64Array): void {
  const { data, rows } = a;
  for (let j = 0; j < rows; j++) {
    const column = position(a, 0, j);
    const vj = v[j]!;
    const wj = w[j]!;
    for (let i = j; i < rows; i++) data[column + i]! -= v[i]! * wj + w[i]! * vj;
  }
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
