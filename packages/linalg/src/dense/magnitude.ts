import { type Block, part, position, runsByRows, transposed } from "./block.ts";

/** A sum of squares between these bounds has neither overflowed nor lost digits to underflow. */
export function isSafeSquare(sumOfSquares: number): boolean {
  return sumOfSquares > 1e-280 && sumOfSquares < 1e280;
}

/** The power of two that brings `magnitude` close to 1. Scaling by it makes no rounding error. */
export function unitScale(magnitude: number): number {
  return magnitude === 0 ? 1 : 2 ** Math.max(-1022, Math.min(1022, -Math.round(Math.log2(magnitude))));
}

/** The largest absolute value; NaN if any entry is. */
export function largestMagnitude(a: Block): number {
  const walk = runsByRows(a) ? a : transposed(a);
  const { data, rows, cols, colStride } = walk;
  let largest = 0;
  for (let i = 0; i < rows; i++) {
    for (let j = 0, at = position(walk, i, 0); j < cols; j++, at += colStride) {
      const magnitude = Math.abs(data[at]!);
      if (magnitude <= largest) continue;
      if (Number.isNaN(magnitude)) return NaN;
      largest = magnitude;
    }
  }
  return largest;
}

/** Multiplies every entry in place, and returns the matrix. */
export function scaleInPlace(a: Block, factor: number): Block {
  if (factor === 1) return a;
  const walk = runsByRows(a) ? a : transposed(a);
  const { data, rows, cols, colStride } = walk;
  for (let i = 0; i < rows; i++) {
    for (let j = 0, at = position(walk, i, 0); j < cols; j++, at += colStride) data[at]! *= factor;
  }
  return a;
}

/** Multiplies row i by `factors[i]` in place, and returns the matrix. */
export function scaleRows(a: Block, factors: ArrayLike<number>): Block {
  for (let i = 0; i < a.rows; i++) scaleInPlace(part(a, i, 0, 1), factors[i]!);
  return a;
}

/** Scales the matrix in place so that its largest entry is close to 1, and returns the factor. */
export function normalize(a: Block): number {
  const factor = unitScale(largestMagnitude(a));
  scaleInPlace(a, factor);
  return factor;
}

/** Scales each row in place so that its largest entry is close to 1, and returns the factors. */
export function normalizeRows(a: Block): Float64Array {
  return new Float64Array(a.rows).map((_, i) => normalize(part(a, i, 0, 1)));
}

export function sumOfSquares(a: Block, scale: number = 1): number {
  const walk = runsByRows(a) ? a : transposed(a);
  const { data, rows, cols, colStride } = walk;
  let total = 0;
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0, at = position(walk, i, 0); j < cols; j++, at += colStride) {
      const value = scale * data[at]!;
      sum += value * value;
    }
    total += sum;
  }
  return total;
}

/** The root of the sum of squares, free of overflow and underflow on the way. */
export function frobeniusNorm(a: Block): number {
  const squares = sumOfSquares(a);
  if (isSafeSquare(squares)) return Math.sqrt(squares);
  const scale = unitScale(largestMagnitude(a));
  return Math.sqrt(sumOfSquares(a, scale)) / scale;
}

/** The largest sum of absolute values in a column. */
export function oneNorm(a: Block): number {
  const { data, rows, cols, colStride } = a;
  const sums = new Float64Array(cols);
  for (let i = 0; i < rows; i++) {
    for (let j = 0, at = position(a, i, 0); j < cols; j++, at += colStride) sums[j]! += Math.abs(data[at]!);
  }
  return sums.reduce((largest, sum) => Math.max(largest, sum), 0);
}

/** Refuses a result that overflowed, and returns any other. */
export function representable(result: Block, what: string): Block {
  if (Number.isFinite(largestMagnitude(result))) return result;
  throw new RangeError(`${what} is too large for double precision. Rescale the input.`);
}
