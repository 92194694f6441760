import { BetaIntegral, type Scaled } from "@ogive/special/internal";
import { type Counts, poissonMixture, positiveRoot, sideOf } from "./poisson-mixture.ts";

/** A Poisson mixture of beta laws. A point is given as both x and y = 1 - x. */
export interface BetaMixture {
  /** The density of the log odds. */
  kernel(x: number, y: number): Scaled;
  tail(x: number, y: number, upper: boolean): Scaled;
  /** Whether the point is likely to be above the median. */
  isHigh(x: number, y: number): boolean;
}

/** The shapes are a + count and b, and the count has the given mean. */
export function betaMixture(a: number, b: number, mean: number, spacing: Counts["spacing"]): BetaMixture {
  function counts(x: number): Counts {
    const peak = positiveRoot(a - mean * x, Math.sqrt(mean) * Math.sqrt(x * (a + b)));
    return { mean, spacing, peak };
  }
  const component = (count: number): BetaIntegral => new BetaIntegral(a + count, b);
  return {
    kernel: (x, y) => poissonMixture(counts(x), (count) => component(count).kernel(x, y)),
    tail: (x, y, upper) => poissonMixture(counts(x), (count) => sideOf(component(count).tail(x, y), upper)),
    isHigh: (x, y) => component(mean).tail(x, y).upper,
  };
}
