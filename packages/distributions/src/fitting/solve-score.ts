import { findRoot, log1pmx } from "@ogive/numeric";
import { meanOf } from "@ogive/numeric/internal";
import { digamma, trigamma } from "@ogive/special";
import { logLessDigamma } from "@ogive/special/internal";
import { noMaximum } from "./usable-data.ts";

/** Past this, a likelihood in degrees of freedom is flat to rounding, and they count as infinite. */
export const LARGEST_DF = 1e6;

/**
 * The positive parameter at which a score, positive below it and negative above, is zero.
 * Infinity if the score is still positive past `limit`.
 */
export function solveScore(score: (parameter: number) => number, start: number, limit = 1e300): number {
  const rising = score(start) > 0;
  for (let near = start; near > 1e-300 && near < Infinity;) {
    if (rising && near > limit) return Infinity;
    const far = rising ? near * 4 : near / 4;
    if (score(far) > 0 !== rising) return findRoot(score, near, far);
    near = far;
  }
  throw noMaximum("its values are too extreme");
}

/** The mean of a function of the values. */
export function average(x: Float64Array, f: (value: number) => number): number {
  return meanOf(x.map(f));
}

/** log(mean) - mean(log): the one statistic that a gamma shape depends on, without their cancellation. */
export function logMeanExcess(x: Float64Array): number {
  const mean = meanOf(x);
  return -average(x, (value) =>
    value < mean / 2 ? Math.log(value) - Math.log(mean) + 1 - value / mean : log1pmx((value - mean) / mean),
  );
}

/** digamma(a + step) - digamma(a), without their cancellation. */
export function digammaRise(a: number, step: number): number {
  return Math.log1p(step / a) + (logLessDigamma(a) - logLessDigamma(a + step));
}

/** The positive x with digamma(x) = y, by Newton's method from the start of Minka (2000). */
export function inverseDigamma(y: number): number {
  let x = y > -2.22 ? Math.exp(y) + 0.5 : -1 / (y - digamma(1));
  for (let step = 0; step < 7 && x < Infinity; step++) x -= (digamma(x) - y) / trigamma(x);
  return x;
}
