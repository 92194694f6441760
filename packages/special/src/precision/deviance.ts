import { scaledLogRatio } from "./log-ratio.ts";
import { type Extended, productError, quotientError, sumError } from "./rounding-error.ts";

/** 2 (atanh(v) - v), for |v| < 1/4. */
function atanhRest(v: number): number {
  const s = v * v;
  const late = 2 / 15 + s * (2 / 17 + s * (2 / 19 + s * (2 / 21 + s * (2 / 23 + s * (2 / 25 + s * (2 / 27))))));
  return v * s * (2 / 3 + s * (2 / 5 + s * (2 / 7 + s * (2 / 9 + s * (2 / 11 + s * (2 / 13 + s * late))))));
}

/** Loader's series, with its first term in two doubles. */
function nearMean(count: number, mean: number, meanError: number): Extended {
  const halfSum = 0.5 * count + 0.5 * mean;
  const halfSumError = sumError(0.5 * count, 0.5 * mean) + 0.5 * meanError;
  const gap = count - mean - meanError;
  const gapError = sumError(count - mean, -meanError);
  const v = (0.5 * gap) / halfSum;
  const vError = quotientError(0.5 * gap, halfSum) + (0.5 * gapError - v * halfSumError) / halfSum;
  const low = productError(gap, v) + gap * vError + gapError * v + count * atanhRest(v);
  return { high: gap * v + low, low: sumError(gap * v, low) };
}

/** The definition, with the logarithm in two doubles. */
function farFromMean(count: number, mean: number, meanError: number): Extended {
  const main = scaledLogRatio(count, count, mean, mean - count);
  if (main.high === Infinity) return { high: Infinity, low: 0 };
  const low = main.low + sumError(mean, -count) + meanError - count * (meanError / mean);
  return { high: main.high + low, low: sumError(main.high, low) };
}

/**
 * `count * log(count / mean) + mean - count`, the exponent of Loader's (2000) saddle-point densities.
 * It can reach 700 before the density underflows, and its absolute error is the density's relative
 * error, so unless it is small it is carried in two doubles. `meanError` is what rounding took from `mean`.
 */
export function deviance(count: number, mean: number, meanError: number): Extended {
  if (count === 0) return { high: mean, low: meanError };
  if (mean === 0 || mean === Infinity) return { high: Infinity, low: 0 };
  const gap = count - mean - meanError;
  const v = (0.5 * gap) / (0.5 * count + 0.5 * mean);
  const size = Math.abs(v);
  if (size < 0.25 && gap * v < 1.5) return { high: gap * v + count * atanhRest(v), low: 0 };
  if (size < 0.8 && count + Math.abs(gap) < 3) return { high: count * Math.log(count / mean) - gap, low: 0 };
  return (size < 1 / 128 ? nearMean : farFromMean)(count, mean, meanError);
}
