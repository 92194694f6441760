import { scaledFactorial } from "./gamma/stirling.ts";
import { deviance } from "./precision/deviance.ts";
import { logRatio } from "./precision/log-ratio.ts";
import { type Extended, productError, sumError } from "./precision/rounding-error.ts";
import { type Scaled, scaled } from "./precision/scaled.ts";

// Loader (2000), "Fast and accurate computation of binomial probabilities". Counts need not be whole.

/** `factor * mean^count e^-mean`, over its greatest value for any mean. */
export function poissonKernel(factor: number, count: number, mean: number): Scaled {
  const { high, low } = deviance(count, mean, 0);
  return scaled(factor, -high, -low);
}

/** The deviance of `count` from the mean (n + nError)(p + pError). */
function shareDeviance(count: number, n: number, nError: number, p: number, pError: number): Extended {
  const mean = n * p;
  if (mean > 1e-290 || p === 0 || count === 0) {
    return deviance(count, mean, productError(n, p) + n * pError + nError * p);
  }
  // The mean has lost digits to underflow, and matters only through its logarithm.
  const { high, low } = deviance(count, p, 0);
  const shift = -count * logRatio(n, 1).high - p;
  return { high: high + shift, low: low + sumError(high, shift) };
}

/** `factor * p^a q^b`, over its greatest value for any p. The smaller of p and q = 1 - p is taken as exact. */
export function binomialKernel(factor: number, a: number, b: number, p: number, q: number): Scaled {
  const n = a + b;
  const nError = sumError(a, b);
  const first = shareDeviance(a, n, nError, p, p > q ? 1 - p - q : 0);
  const second = shareDeviance(b, n, nError, q, p > q ? 0 : 1 - q - p);
  return scaled(factor, -(first.high + second.high), -(sumError(first.high, second.high) + first.low + second.low));
}

/** The factor that makes `binomialKernel` a probability. */
export function binomialPeak(a: number, b: number): number {
  return scaledFactorial(a + b) / scaledFactorial(Math.max(a, b)) / scaledFactorial(Math.min(a, b));
}

/** The Poisson probability of `count`. */
export function poissonDensity(count: number, mean: number): Scaled {
  return poissonKernel(1 / scaledFactorial(count), count, mean);
}

/** The binomial probability of so many successes and failures, where q = 1 - p. */
export function binomialDensity(successes: number, failures: number, p: number, q: number): Scaled {
  return binomialKernel(binomialPeak(successes, failures), successes, failures, p, q);
}

/** The hypergeometric probability of k, as a ratio of binomial probabilities that share the chance draws / total. */
export function hypergeometricDensity(k: number, successes: number, failures: number, draws: number): Scaled {
  const total = successes + failures;
  const [p, q] = [draws / total, (total - draws) / total];
  const first = binomialDensity(k, successes - k, p, q);
  const second = binomialDensity(draws - k, failures - draws + k, p, q);
  const whole = binomialDensity(draws, total - draws, p, q);
  const factor = (first.factor * second.factor) / whole.factor;
  return scaled(factor, first.exponent + second.exponent, sumError(first.exponent, second.exponent) - whole.exponent);
}
