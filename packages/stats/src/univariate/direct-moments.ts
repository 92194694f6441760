import {
  additionError,
  BLOCK,
  correctedQuotient,
  meanOf,
  recentredSquares,
  sumOf,
  varianceFrom,
  varianceOf,
} from "@ogive/numeric/internal";

// Copying a plain array, or searching a sample for missing values, takes as long as adding it up. So a long sample
// with no options is first tried as it stands. A result that is not finite says that it needs the general path.

const LONG = 10_000;

function arrayMean(values: readonly unknown[]): number {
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

function arrayVariance(values: readonly unknown[]): number {
  const mean = arrayMean(values);
  if (!Number.isFinite(mean)) return NaN;
  const deviations = new Float64Array(1);
  const squares = new Float64Array(Math.ceil(values.length / BLOCK));
  for (let block = 0; block < squares.length; block++)
    squares[block] = blockSquares(values as number[], block * BLOCK, mean, deviations);
  return varianceFrom(recentredSquares(sumOf(squares), deviations[0]!, values.length), values.length, 1);
}

function direct(
  x: unknown,
  options: object,
  typed: (x: Float64Array) => number,
  plain: (x: unknown[]) => number,
): number {
  if (!(x instanceof Float64Array || Array.isArray(x)) || x.length < LONG) return NaN;
  if (typeof options !== "object" || options === null || Object.keys(options).length > 0) return NaN;
  return x instanceof Float64Array ? typed(x) : plain(x);
}

export function directMean(x: unknown, options: object): number {
  return direct(x, options, meanOf, arrayMean);
}

export function directVariance(x: unknown, options: object): number {
  return direct(x, options, varianceOf, arrayVariance);
}
