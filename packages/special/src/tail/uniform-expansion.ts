import { scaledErfc } from "../error/scaled-erfc.ts";
import type { Scaled } from "../precision/scaled.ts";
import { type SlopedTail, tailFromDensity } from "./tail.ts";

// Temme's uniform expansion for large shapes, summed by the backward recurrence of Gil, Segura and
// Temme (2012). A change of variable turns the gamma and the beta integral alike into that of
// exp(-size * eta^2 / 2) * eta / w(eta), where w w' = eta (1 + (q - p) w - p q w^2).
// For the beta, p and q are the shapes' shares of their sum; the gamma is the limit p = 0.

/** The first `count` Taylor coefficients of eta / w(eta). */
export function expansionCoefficients(p: number, q: number, count: number): number[] {
  const w = [0, 1];
  const wSquared = [0, 0, 1];
  const coefficients = [1];
  for (let k = 1; k < count; k++) {
    wSquared.push((2 * ((q - p) * w[k]! - p * q * wSquared[k]!)) / (k + 2));
    let twice = wSquared[k + 2]!;
    for (let i = 2; i <= k; i++) twice -= w[i]! * w[k + 2 - i]!;
    w.push(twice / 2);
    let coefficient = 0;
    for (let i = 1; i <= k; i++) coefficient -= w[i + 1]! * coefficients[k - i]!;
    coefficients.push(coefficient);
  }
  return coefficients;
}

/** The tail on the far side from the mean, where `density` is `peak * exp(-size * eta^2 / 2)`. */
export function expandedTail(
  coefficients: readonly number[],
  size: number,
  peak: number,
  density: Scaled,
  upper: boolean,
): SlopedTail {
  const root = Math.sqrt(Math.abs(density.exponent));
  const eta = (upper ? root : -root) * Math.sqrt(2 / size);
  const inverseSize = 1 / size;
  let sum = 0;
  let current = 0;
  let previous = 0;
  for (let m = coefficients.length - 2; m >= 0; m--) {
    const next = coefficients[m + 1]! + (m + 2) * inverseSize * previous;
    previous = current;
    current = next;
    sum = sum * eta + next;
  }
  const ratio = (0.5 * scaledErfc(root)) / peak + (upper ? sum : -sum) * inverseSize;
  return tailFromDensity(upper, density, ratio);
}
