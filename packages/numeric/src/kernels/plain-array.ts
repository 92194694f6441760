import { additionError, correctedQuotient } from "./error-free.ts";
import { BLOCK, recentredSquares, varianceFrom } from "./moments.ts";
import { sumOf } from "./sum.ts";

// Copying a plain array into a Float64Array takes longer than adding it up, and a loop that met both kinds would slow
// down for both. So plain arrays have loops of their own, which end in the same formulas.

/** `meanOf` for a plain array. It is not finite if an entry is not a finite number, or the total overflows. */
export function arrayMean(values: readonly unknown[]): number {
  const odd = values.length & 1;
  if (typeof values[0] !== "number") return NaN;
  let total = odd ? values[0] : 0;
  let error = 0;
  for (let i = odd; i < values.length; i += 2) {
    const first = values[i];
    const second = values[i + 1];
    if (typeof first !== "number" || typeof second !== "number") return NaN;
    const pair = first + second;
    const next = total + pair;
    error += additionError(first, second, pair) + additionError(total, pair, next);
    total = next;
  }
  return correctedQuotient(total, error, values.length);
}

/** Adds the deviations of one block to `sums[0]`, and gives the sum of their squares. */
function blockSquares(values: readonly number[], start: number, mean: number, sums: Float64Array): number {
  let deviations = 0;
  let squares = 0;
  for (let i = start, end = Math.min(values.length, start + BLOCK); i < end; i++) {
    const deviation = values[i]! - mean;
    deviations += deviation;
    squares += deviation * deviation;
  }
  sums[0]! += deviations;
  return squares;
}

/** `varianceOf` for a plain array, on the terms of {@link arrayMean}. */
export function arrayVariance(values: readonly unknown[]): number {
  const mean = arrayMean(values);
  if (!Number.isFinite(mean)) return NaN;
  const deviations = new Float64Array(1);
  const squares = new Float64Array(Math.ceil(values.length / BLOCK));
  for (let block = 0; block < squares.length; block++)
    squares[block] = blockSquares(values as number[], block * BLOCK, mean, deviations);
  return varianceFrom(recentredSquares(sumOf(squares), deviations[0]!, values.length), values.length, 1);
}
