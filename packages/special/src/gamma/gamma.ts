import { real } from "@ogive/numeric/internal";
import stdlibDigamma from "@stdlib/math-base-special-digamma";
import stdlibFactorial from "@stdlib/math-base-special-factorial";
import stdlibGamma from "@stdlib/math-base-special-gamma";
import stdlibTrigamma from "@stdlib/math-base-special-trigamma";

/**
 * The gamma function; NaN at the negative integers, and Infinity at 0 and past 171.6.
 *
 * @example
 * special.gamma(0.5) ** 2; // => 3.14159265358979
 */
export function gamma(x: number): number {
  return stdlibGamma(real(x, "x"));
}

/**
 * n!, which is gamma(n + 1) for an n that is not whole; Infinity past 170.
 *
 * @example
 * special.factorial(10); // => 3628800
 */
export function factorial(n: number): number {
  // Forming n + 1 would round, and gamma magnifies that.
  return real(n, "n") > 1 && !Number.isInteger(n) ? n * gamma(n) : stdlibFactorial(real(n, "n"));
}

/**
 * The derivative of `logGamma`; NaN at 0 and the negative integers.
 *
 * @example
 * special.digamma(1); // => -0.577215664901533
 */
export function digamma(x: number): number {
  return stdlibDigamma(real(x, "x"));
}

/**
 * The second derivative of `logGamma`; NaN at 0 and the negative integers.
 *
 * @example
 * special.trigamma(1); // => 1.64493406684823
 */
export function trigamma(x: number): number {
  return stdlibTrigamma(real(x, "x"));
}
