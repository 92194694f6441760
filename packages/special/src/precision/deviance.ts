import { scaledLogRatio } from "./log-ratio.ts";
import { type Extended, productError, quotientError, sumError } from "./rounding-error.ts";

/**
 * `count * log(count / mean) + mean - count`, the exponent of Loader's (2000) saddle-point densities.
 * It can reach 700 before the density underflows, and its absolute error is the density's relative
 * error, so it is carried in two doubles. `meanError` is what rounding took from `mean`.
 */
export function deviance(count: number, mean: number, meanError: number): Extended {
  if (count === 0) return { high: mean, low: meanError };
  if (mean === 0 || mean === Infinity) return { high: Infinity, low: 0 };
  const halfSum = 0.5 * count + 0.5 * mean;
  let high: number;
  let low: number;
  if (Math.abs(count - mean) < halfSum / 64) {
    const gap = count - mean - meanError;
    const gapError = sumError(count - mean, -meanError);
    const halfSumError = sumError(0.5 * count, 0.5 * mean) + 0.5 * meanError;
    const v = (0.5 * gap) / halfSum;
    const vError = quotientError(0.5 * gap, halfSum) + (0.5 * gapError - v * halfSumError) / halfSum;
    const square = v * v;
    const rest = count * v * square * (2 / 3 + square * (2 / 5 + square * (2 / 7 + (square * 2) / 9)));
    high = gap * v;
    low = productError(gap, v) + gap * vError + gapError * v + rest;
  } else {
    const main = scaledLogRatio(count, count, mean, mean - count);
    if (main.high === Infinity) return { high: Infinity, low: 0 };
    high = main.high;
    low = main.low + sumError(mean, -count) + meanError - count * (meanError / mean);
  }
  return { high: high + low, low: sumError(high, low) };
}
