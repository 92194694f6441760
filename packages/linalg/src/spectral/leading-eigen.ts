// Inverse iteration on the tridiagonal form: Golub and Van Loan, Matrix Computations, 8.2.2.
import { type Block, columnMajor, part, transposed } from "../dense/block.ts";
import { inversePermutation, takeRows } from "../dense/copy.ts";
import { scaleRows } from "../dense/magnitude.ts";
import { applyQ } from "../factor/qr.ts";
import { leadingSigns } from "./signs.ts";
import { reduceSymmetric } from "./symmetric-eigen.ts";
import { diagonalizeTridiagonal } from "./tridiagonal-qr.ts";
import type { Diagonals } from "./tridiagonalize.ts";

const ITERATIONS = 4;

/** Overwrites `x` with the solution of (T - shift I) y = x, with row exchanges. No pivot is smaller than `floor`. */
function solveShifted({ main, off }: Diagonals, shift: number, floor: number, x: Float64Array): void {
  const n = x.length;
  const pivots = main.map((value) => value - shift);
  const [first, second] = [new Float64Array(n), new Float64Array(n)];
  first.set(off);
  for (let i = 0; i < n; i++) {
    let below = off[i] ?? 0;
    if (Math.abs(below) > Math.abs(pivots[i]!)) {
      [pivots[i], below] = [below, pivots[i]!];
      [first[i], pivots[i + 1]] = [pivots[i + 1]!, first[i]!];
      [second[i], first[i + 1]] = [first[i + 1]!, 0];
      [x[i], x[i + 1]] = [x[i + 1]!, x[i]!];
    }
    if (Math.abs(pivots[i]!) < floor) pivots[i] = pivots[i]! < 0 ? -floor : floor;
    if (i + 1 === n) break;
    const multiple = below / pivots[i]!;
    pivots[i + 1]! -= multiple * first[i]!;
    first[i + 1]! -= multiple * second[i]!;
    x[i + 1]! -= multiple * x[i]!;
  }
  for (let i = n - 1; i >= 0; i--)
    x[i] = (x[i]! - first[i]! * (x[i + 1] ?? 0) - second[i]! * (x[i + 2] ?? 0)) / pivots[i]!;
}

function overlap(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i]! * b[i]!;
  return total;
}

/** Twice over, since little of `x` may be left after once. */
function orthonormalize(x: Float64Array, earlier: readonly Float64Array[]): void {
  for (const other of [...earlier, ...earlier]) {
    const share = overlap(x, other);
    for (let i = 0; i < x.length; i++) x[i]! -= share * other[i]!;
  }
  const length = Math.sqrt(overlap(x, x));
  for (let i = 0; i < x.length; i++) x[i]! /= length;
}

/** As `symmetricEigen`, with only the first `count` vectors, for little more than the cost of the values. */
export function leadingEigen(a: Block, count: number): { values: Float64Array; vectors: Block } {
  const n = a.rows;
  const { order, scale, tridiagonal } = reduceSymmetric(a);
  const diagonalized = { main: tridiagonal.main.slice(), off: tridiagonal.off.slice() };
  diagonalizeTridiagonal(diagonalized);
  const values = diagonalized.main.sort().reverse();
  const size = Math.max(values[0]!, -values[n - 1]!) || 1;
  const unit = {
    main: tridiagonal.main.map((value) => value / size),
    off: tridiagonal.off.map((value) => value / size),
  };

  const basis = columnMajor(n, count);
  const found: Float64Array[] = [];
  let shift = Infinity;
  for (let j = 0; j < count; j++) {
    const x = basis.data.subarray(j * n, (j + 1) * n);
    // Any start will do that has no pattern for an eigenvector to be orthogonal to.
    for (let i = 0; i < n; i++) x[i] = Math.sin((i + 1) * (i + j + 2));
    // Equal eigenvalues get shifts a little apart, or every solve would favour the same vector.
    shift = Math.min(values[j]! / size, shift - 10 * Number.EPSILON);
    for (let pass = 0; pass < ITERATIONS; pass++) {
      solveShifted(unit, shift, Number.EPSILON, x);
      orthonormalize(x, found);
    }
    found.push(x);
  }
  applyQ(tridiagonal.reflections, part(basis, 1, 0));
  const vectors = takeRows(basis, inversePermutation(order));
  scaleRows(transposed(vectors), leadingSigns(transposed(vectors)));
  return { values: values.map((value) => value / scale), vectors };
}
