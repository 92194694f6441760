import { checkInteger, checkOptions } from "../arguments/checks.ts";
import { missingPolicy, observed, toFloat64, type MissingOptions, type Numbers } from "../arguments/numbers.ts";
import { runningSums } from "../kernels/running.ts";
import { sumOf } from "../kernels/sum.ts";
import { WideProduct } from "../kernels/wide-product.ts";

/**
 * The sum, as accurate as if it were added in twice the precision. Missing values are skipped.
 *
 * @example
 * sum([1e100, 1, -1e100]); // => 1
 */
export function sum(values: Numbers, options: MissingOptions = {}): number {
  checkOptions(options, ["missing"], "sum");
  return sumOf(observed(values, options));
}

/**
 * The product, which overflows or underflows only if the result does. Missing values are skipped.
 *
 * @example
 * product([1e300, 1e300, 1e-300]); // => 1e300
 */
export function product(values: Numbers, options: MissingOptions = {}): number {
  checkOptions(options, ["missing"], "product");
  const result = new WideProduct();
  for (const value of observed(values, options)) result.multiply(value);
  return result.value;
}

/**
 * Running sums, compensated. A missing value stays in place as NaN and the sum goes on past it; under
 * `missing: "propagate"` all later values are NaN, as in R.
 *
 * @example
 * cumsum([1, 2, null, 3]); // => [1, 3, NaN, 6]
 */
export function cumsum(values: Numbers, options: MissingOptions = {}): Float64Array {
  checkOptions(options, ["missing"], "cumsum");
  const numbers = toFloat64(values);
  return runningSums(numbers, missingPolicy(numbers, options) === "skip");
}

/**
 * Running products. Missing values are treated as by {@link cumsum}.
 *
 * @example
 * cumprod([1, 2, 3, 4]); // => [1, 2, 6, 24]
 */
export function cumprod(values: Numbers, options: MissingOptions = {}): Float64Array {
  checkOptions(options, ["missing"], "cumprod");
  const numbers = toFloat64(values);
  const skip = missingPolicy(numbers, options) === "skip";
  const running = new WideProduct();
  return numbers.map((value) => {
    if (skip && Number.isNaN(value)) return NaN;
    running.multiply(value);
    return running.value;
  });
}

/** Options of {@link diff}. */
export interface DiffOptions {
  /** How far back the subtracted value lies. Default 1. */
  lag?: number;
  /** How many times to take differences. Default 1. */
  differences?: number;
}

/**
 * Each value less the one `lag` places before it. A difference with a missing value is NaN.
 *
 * @example
 * diff([1, 4, 9, 16]); // => [3, 5, 7]
 */
export function diff(values: Numbers, options: DiffOptions = {}): Float64Array {
  checkOptions(options, ["lag", "differences"], "diff");
  const lag = checkInteger(options.lag ?? 1, "lag", { min: 1 });
  let result = toFloat64(values);
  let rounds = checkInteger(options.differences ?? 1, "differences", { min: 1 });
  do {
    const earlier = result;
    result = earlier.subarray(lag).map((value, i) => value - earlier[i]!);
  } while (--rounds > 0 && result.length > 0);
  return result;
}
