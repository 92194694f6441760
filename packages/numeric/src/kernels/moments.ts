import { additionError, corrected } from "./error-free.ts";
import { meanOf } from "./sum.ts";

/** Terms are added plainly within a block of this many, and with compensation between blocks. */
export const BLOCK = 32;

/** A count, a mean, and the sums of the second, third and fourth powers of the deviations from it. */
export interface CentralSums {
  n: number;
  mean: number;
  m2: number;
  m3: number;
  m4: number;
}

/**
 * The sum of squared deviations from the true mean, given the sums of the deviations from a rounded mean and of
 * their squares: the corrected two-pass formula (Chan, Golub and LeVeque 1983, eq. 1.7).
 */
export function recentredSquares(squares: number, deviations: number, n: number): number {
  return squares === Infinity ? squares : Math.max(0, squares - deviations * (deviations / n));
}

/** A variance from a sum of squared deviations; NaN without a degree of freedom. */
export function varianceFrom(m2: number, n: number, ddof: number): number {
  return n > ddof ? m2 / (n - ddof) : NaN;
}

/** The sum of squared deviations of `values[start..end)`, whose mean is `mean`. */
export function squaredDeviations(values: Float64Array, mean: number, start = 0, end: number = values.length): number {
  let deviations = 0;
  let squares = 0;
  let error = 0;
  for (let from = start; from < end; from += BLOCK) {
    let block = 0;
    const to = Math.min(from + BLOCK, end);
    let i = from;
    for (; i + 3 < to; i += 4) {
      const a = values[i]! - mean;
      const b = values[i + 1]! - mean;
      const c = values[i + 2]! - mean;
      const d = values[i + 3]! - mean;
      deviations += a + b + (c + d);
      block += a * a + b * b + (c * c + d * d);
    }
    for (; i < to; i++) {
      const deviation = values[i]! - mean;
      deviations += deviation;
      block += deviation * deviation;
    }
    const next = squares + block;
    error += additionError(squares, block, next);
    squares = next;
  }
  return recentredSquares(corrected(squares, error), deviations, end - start);
}

/** The sum of squared deviations of one block. Recentring makes up for a plain mean; the shift keeps constants exact. */
function blockSquares(values: Float64Array, start: number, end: number): number {
  const first = values[start]!;
  let excess = 0;
  for (let i = start + 1; i < end; i++) excess += values[i]! - first;
  const mean = first + excess / (end - start);
  let deviations = 0;
  let squares = 0;
  for (let i = start; i < end; i++) {
    const deviation = values[i]! - mean;
    deviations += deviation;
    squares += deviation * deviation;
  }
  return recentredSquares(squares, deviations, end - start);
}

/** The variance of `values[start..end)`, dividing by `n - ddof`. NaN propagates. */
export function varianceOf(values: Float64Array, ddof = 1, start = 0, end: number = values.length): number {
  const n = end - start;
  const quick = n > 0 && n <= BLOCK ? blockSquares(values, start, end) : NaN;
  return varianceFrom(
    quick < Infinity ? quick : squaredDeviations(values, meanOf(values, start, end), start, end),
    n,
    ddof,
  );
}

/** The sums behind variance, skewness and kurtosis, in two passes. NaN propagates. */
export function centralSums(values: Float64Array): CentralSums {
  const n = values.length;
  const mean = meanOf(values);
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let s4 = 0;
  let error = 0;
  for (let from = 0; from < n; from += BLOCK) {
    let squares = 0;
    let cubes = 0;
    let fourths = 0;
    for (let i = from, to = Math.min(from + BLOCK, n); i < to; i++) {
      const deviation = values[i]! - mean;
      const square = deviation * deviation;
      s1 += deviation;
      squares += square;
      cubes += square * deviation;
      fourths += square * square;
    }
    const next = s2 + squares;
    error += additionError(s2, squares, next);
    s2 = next;
    s3 += cubes;
    s4 += fourths;
  }
  const shift = s1 / n;
  return {
    n,
    mean,
    m2: recentredSquares(corrected(s2, error), s1, n),
    m3: s3 - shift * (3 * s2 - 2 * s1 * shift),
    m4: s4 - shift * (4 * s3 - shift * (6 * s2 - 3 * s1 * shift)),
  };
}

/** Skewness of type 1, 2 or 3 (Joanes and Gill 1998). NaN for constant data, and for type 2 below 3 values. */
export function skewnessFrom({ n, m2, m3 }: CentralSums, type: 1 | 2 | 3 = 2): number {
  const g1 = m2 > 0 ? (Math.sqrt(n) * m3) / m2 / Math.sqrt(m2) : NaN;
  if (type === 2) return n > 2 ? (g1 * Math.sqrt(n * (n - 1))) / (n - 2) : NaN;
  return type === 1 ? g1 : g1 * (1 - 1 / n) ** 1.5;
}

/** Excess kurtosis of type 1, 2 or 3. NaN for constant data, and for type 2 below 4 values. */
export function kurtosisFrom({ n, m2, m4 }: CentralSums, type: 1 | 2 | 3 = 2): number {
  const ratio = m2 > 0 ? (n * (m4 / m2)) / m2 : NaN;
  if (type === 2) return n > 3 ? (((n + 1) * (ratio - 3) + 6) * (n - 1)) / ((n - 2) * (n - 3)) : NaN;
  return (type === 1 ? ratio : ratio * (1 - 1 / n) ** 2) - 3;
}
