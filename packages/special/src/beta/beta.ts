import { hasShape } from "../arguments.ts";
import { factorial } from "../gamma/gamma.ts";
import { deviance } from "../precision/deviance.ts";
import { scaledLogRatio } from "../precision/log-ratio.ts";
import { sumError } from "../precision/rounding-error.ts";
import { logValue, plainValue, rescaled, type Scaled, scaled } from "../precision/scaled.ts";
import { binomialPeak } from "../saddle-point.ts";

/** The largest n whose factorial a double holds exactly. */
const EXACT_FACTORIALS = 22;

/** B(a, b) = (a/n)^a (b/n)^b n / (a b peak), for a <= b and n = a + b. */
function scaledBeta(a: number, b: number): Scaled {
  const n = a + b;
  if (Number.isInteger(a) && Number.isInteger(b) && n <= EXACT_FACTORIALS) {
    return { factor: (factorial(a - 1) * factorial(b - 1)) / factorial(n - 1), exponent: 0 };
  }
  const nError = sumError(a, b);
  const first = scaledLogRatio(a, a, n, -a);
  const second = deviance(b, n, nError);
  const low = sumError(first.high, second.high) + first.low + second.low - a * (nError / n);
  return rescaled(scaled(1 / binomialPeak(a, b), first.high + second.high, low), n / b, a);
}

/**
 * The beta function gamma(a) gamma(b) / gamma(a + b), for a, b > 0.
 *
 * @example
 * special.beta(2, 3); // => 0.0833333333333333
 */
export function beta(a: number, b: number): number {
  if (!hasShape(a, "a") || !hasShape(b, "b")) return NaN;
  return plainValue(scaledBeta(Math.min(a, b), Math.max(a, b)));
}

/**
 * The logarithm of the beta function, without the cancellation of three `logGamma`s.
 *
 * @example
 * special.logBeta(1, 1e15); // => -34.5387763949107
 */
export function logBeta(a: number, b: number): number {
  if (!hasShape(a, "a") || !hasShape(b, "b")) return NaN;
  return logValue(scaledBeta(Math.min(a, b), Math.max(a, b)));
}
