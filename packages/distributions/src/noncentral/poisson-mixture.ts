import { ConvergenceError } from "@ogive/numeric";
import { logValue, plainValue, poissonDensity, type Scaled, type Tail } from "@ogive/special/internal";

// A noncentral variable is a central one whose first shape is raised by a Poisson count (Johnson, Kotz and Balakrishnan
// 1995, chapters 29 to 31). Every term is positive, so both tails keep their digits.

/** Past this logarithm, rounding hides the differences between terms, and the largest stands for the sum. */
const ONE_TERM = 1e14;
const MAX_TERMS = 2000;

/**
 * The terms form a smooth bump with an sd of at least sqrt(count / 2). So one in every so many gives the same sum to
 * rounding (Trefethen and Weideman 2014), and the work does not grow with the noncentrality.
 */
export function strideAt(count: number, spacing: number): number {
  return count < 100 ? spacing : 2 ** Math.floor(Math.log2(count) / 2 - 1);
}

/** The positive root of j^2 + linear * j = root^2, with no overflow or cancellation. */
export function positiveRoot(linear: number, root: number): number {
  const reach = Math.hypot(linear / 2, root);
  return linear > 0 ? root * (root / (reach + linear / 2)) : reach - linear / 2;
}

/** The counts of a mixture, which are the multiples of `spacing`, and roughly the one that adds most to the sum. */
export interface Counts {
  readonly mean: number;
  readonly spacing: 1 | 0.5;
  readonly peak: number;
}

export function addScaled(a: Scaled, b: Scaled): Scaled {
  const [large, small] = logValue(a) >= logValue(b) ? [a, b] : [b, a];
  const added = plainValue({ factor: small.factor, exponent: small.exponent - large.exponent });
  return added > 0 ? { factor: large.factor + added, exponent: large.exponent } : large;
}

/** The sum of `spacing` times the Poisson probability of each count times its component. */
export function poissonMixture({ mean, spacing, peak }: Counts, component: (count: number) => Scaled): Scaled {
  const stride = strideAt(peak, spacing);
  const start = Math.floor(peak / stride) * stride;
  function term(count: number): Scaled {
    const [weight, value] = [poissonDensity(count, mean), component(count)];
    const [factor, exponent] = [stride * weight.factor * value.factor, weight.exponent + value.exponent];
    if (factor > 1e-250 && factor < 1e250) return { factor, exponent };
    return { factor: stride * weight.factor, exponent: exponent + Math.log(value.factor) };
  }
  let total = term(start);
  if (!(logValue(total) > -ONE_TERM)) return total;
  for (const step of [stride, -stride]) {
    for (let i = 1; start + i * step >= 0; i++) {
      if (i > MAX_TERMS) throw new ConvergenceError("The series of this noncentral distribution does not settle.", NaN);
      const added = term(start + i * step);
      total = addScaled(total, added);
      if (logValue(added) < logValue(total) - 40) break;
    }
  }
  return total;
}

/** The upper or the lower tail, given either. */
export function sideOf(tail: Tail, upper: boolean): Scaled {
  return tail.upper === upper ? tail : { factor: 1 - plainValue(tail), exponent: 0 };
}
