import { normalQuantile } from "@ogive/numeric";
import { firstInteger } from "../search/first-integer.ts";
import { reaches } from "./evaluate.ts";
import { fromScaled, type ScaledLaw } from "./from-scaled.ts";
import type { Law, Moments } from "./law.ts";

/** A law on the integers from `lower` to `upper`, which is asked only about those. */
export interface CountLaw extends Omit<ScaledLaw, "atoms" | "invert" | "moments"> {
  moments(): Moments;
}

/** 0.29 * 100 is 28.999999999999996, and means 29. */
export function wholeWithinRounding(x: number): number {
  const whole = Math.round(x);
  return Math.abs(x - whole) <= Math.min(1e-7, 4 * Number.EPSILON * whole) ? whole : x;
}

export function countLaw(count: CountLaw): Law {
  const { lower, upper } = count;
  const law = fromScaled({
    ...count,
    atoms: {
      below: (x) => (x <= lower ? -Infinity : Math.min(Math.ceil(x) - 1, upper)),
      above: (x) => (x >= upper ? Infinity : Math.max(Math.floor(x) + 1, lower)),
      snap: wholeWithinRounding,
      smooth: true,
    },
    density: (x) => (Number.isInteger(x) ? count.density(x) : { factor: 0, exponent: 0 }),
    smallerTail: (x) => count.smallerTail(Math.floor(x)),
    invert(p, fromAbove) {
      // The search starts from the expansion of Cornish and Fisher (1938).
      const { mean, variance, skewness } = count.moments();
      const z = fromAbove ? -normalQuantile(p) : normalQuantile(p);
      const guess = mean + Math.sqrt(variance) * (z + (skewness * (z * z - 1)) / 6);
      return firstInteger((k) => reaches(law, k, p, fromAbove), lower, upper, guess);
    },
  });
  return law;
}
