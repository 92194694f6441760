// The range W of k standard normals (Hartley 1942), as integrals over the position of the values. Each integrand is
// positive, so that small tails keep their digits.
import { normalLogSf, normalSf } from "@ogive/special/internal";
import { logIntegral } from "../numerical/log-integral.ts";
import { firstInteger } from "../search/first-integer.ts";

const LOG_ROOT_2PI = 0.9189385332046728;

/** log P(centre - half < Z < centre + half). */
function logMass(centre: number, half: number): number {
  const m = Math.abs(centre);
  if (half * (m + 1) > 1) {
    if (m < half) return Math.log1p(-normalSf(half - m) - normalSf(half + m));
    const near = normalLogSf(m - half);
    return near + Math.log1p(-Math.exp(normalLogSf(m + half) - near));
  }
  // The tails would cancel, so the density's series in Hermite polynomials is integrated instead.
  let [even, odd, power, sum] = [1, m, 1, 0];
  for (let n = 2; n <= 32; n += 2) {
    even = m * odd - (n - 1) * even;
    odd = m * even - n * odd;
    power *= (half * half) / (n * (n + 1));
    sum += even * power;
  }
  return Math.log(2 * half) - (m * m) / 2 - LOG_ROOT_2PI + Math.log1p(sum);
}

/** The log of the integral of a function with one peak, which is not far from `guess`. */
function aroundPeak(logF: (x: number) => number, guess: number, step: number): number {
  const peak = guess + step * firstInteger((i) => logF(guess + (i + 1) * step) <= logF(guess + i * step), -1e6, 1e6, 0);
  return logIntegral((x) => logF(peak + x), step, 400);
}

/** Fine enough for the edge of the greatest value's law, and for the bump where all k lie within w. */
function stepFor(k: number, w: number): number {
  const curvature = 2 + k * Math.exp(Math.log(w) - (w * w) / 8 - LOG_ROOT_2PI - logMass(0, w / 2));
  return Math.min(0.2 / Math.sqrt(2 * Math.log(k)), 0.5 / Math.sqrt(curvature));
}

/** The log density of log W. */
export function logRangeKernel(k: number, w: number): number {
  const integral = aroundPeak((m) => (k - 2) * logMass(m, w / 2) - m * m, 0, stepFor(k, w));
  return Math.log((k * (k - 1)) / (2 * Math.PI)) + Math.log(w) - (w * w) / 4 + integral;
}

/** log P(W <= w). */
export function logRangeBelow(k: number, w: number): number {
  const logF = (m: number): number => (k - 1) * logMass(m, w / 2) - (m + w / 2) ** 2 / 2;
  return Math.log(k) - LOG_ROOT_2PI + aroundPeak(logF, 0, stepFor(k, w));
}

/** log P(W > w): the greatest value is at z, and some other is more than w below it. */
export function logRangeAbove(k: number, w: number): number {
  function logF(z: number): number {
    const logBelow = normalLogSf(-z);
    const farShare = Math.min(1, Math.exp(normalLogSf(w - z) - logBelow));
    return (k - 1) * logBelow - (z * z) / 2 + Math.log(-Math.expm1((k - 1) * Math.log1p(-farShare)));
  }
  return Math.log(k) - LOG_ROOT_2PI + aroundPeak(logF, w / 2, stepFor(k, w));
}
