import { checkOptions, real } from "../arguments/checks.ts";
import { observed, type MissingOptions, type Numbers } from "../arguments/numbers.ts";
import { sumOf } from "../kernels/sum.ts";

/**
 * `log(1 + x) - x`, accurate for small `x`, where the two terms cancel.
 *
 * @example
 * log1pmx(1e-10); // => -5e-21
 */
export function log1pmx(x: number): number {
  x = real(x, "x");
  if (!(x > -0.75 && x < 2)) return x === Infinity ? -Infinity : Math.log1p(x) - x;
  // With r = x / (2 + x), log(1 + x) = 2 (r + r^3/3 + r^5/5 + …) and 2r - x = -rx.
  const r = x / (2 + x);
  const square = r * r;
  let series = 0;
  for (let power = square, odd = 3; power > 1e-17 * square; power *= square, odd += 2) series += power / odd;
  return r * (2 * series - x);
}

/**
 * `log(1 + exp(x))`, with no overflow for large `x`.
 *
 * @example
 * log1pExp(1000); // => 1000
 */
export function log1pExp(x: number): number {
  x = real(x, "x");
  return x > 0 ? x + Math.log1p(Math.exp(-x)) : Math.log1p(Math.exp(x));
}

/**
 * `log(1 - exp(-|x|))`: the log of a probability's complement, from its log (Mächler 2012). The sign of `x` is ignored,
 * because both signs are in common use and only one gives a real result.
 *
 * @example
 * log1mExp(-1e-20); // => -46.0517
 */
export function log1mExp(x: number): number {
  const negative = -Math.abs(real(x, "x"));
  return negative > -Math.LN2 ? Math.log(-Math.expm1(negative)) : Math.log1p(-Math.exp(negative));
}

/**
 * The log of the sum of the exponentials, with no overflow or underflow. `-Infinity` for no values.
 *
 * @example
 * logSumExp([1000, 1000]); // => 1000.6931
 */
export function logSumExp(values: Numbers, options: MissingOptions = {}): number {
  checkOptions(options, ["missing"], "logSumExp");
  const logs = observed(values, options);
  const largest = logs.reduce((most, value) => Math.max(most, value), -Infinity);
  if (!Number.isFinite(largest)) return largest;
  const others = logs.map((value) => Math.exp(value - largest));
  others[logs.indexOf(largest)] = 0;
  return largest + Math.log1p(sumOf(others));
}
