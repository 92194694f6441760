import { normalQuantile } from "@ogive/numeric";
import { scaledErfc } from "../error/scaled-erfc.ts";
import type { Scaled } from "../precision/scaled.ts";
import { poissonKernel } from "../saddle-point.ts";
import { invertTail, type PositiveVariable } from "../tail/invert-tail.ts";
import { emptyTail, type SlopedTail, tailFromDensity } from "../tail/tail.ts";
import { expandedTail, expansionCoefficients } from "../tail/uniform-expansion.ts";
import { logGamma1p } from "./log-gamma.ts";
import { scaledFactorial } from "./stirling.ts";

const TOLERANCE = 2 ** -55;
/** Three times what the slowest point of any method's region needs. */
const MAX_TERMS = 300;
/** Below this x the continued fraction is slow, and above it the alternating series cancels. */
const SERIES_END = 1.2;

let coefficients: number[] | undefined;

/**
 * The tails of the gamma distribution of one shape and scale 1, and their inverses. The methods and
 * their regions follow Gautschi (1979) and Gil, Segura and Temme (2012).
 */
export class GammaIntegral implements PositiveVariable {
  readonly #shape: number;
  readonly #peak: number;

  constructor(shape: number) {
    this.#shape = shape;
    this.#peak = shape / scaledFactorial(shape);
  }

  /** x^shape e^-x / gamma(shape): the density of log x. */
  kernel(x: number): Scaled {
    return poissonKernel(this.#peak, this.#shape, x);
  }

  densitySlope(x: number): number {
    return this.#shape - x;
  }

  tailAt(x: number): SlopedTail {
    const a = this.#shape;
    if (x === 0 || x === Infinity) return emptyTail(x > 0);
    if (a === 0.5 && x > 0.25) {
      const factor = scaledErfc(Math.sqrt(x));
      return { upper: true, factor, exponent: -x, slope: Math.sqrt(x / Math.PI) / factor };
    }
    if (a < 1 && x < SERIES_END) {
      const logLeading = a * Math.log(x) - logGamma1p(a);
      if (logLeading > -0.5) return smallShapeUpperTail(a, x, logLeading);
    }
    const density = this.kernel(x);
    if (a >= 16 && density.exponent > -0.4 * a) {
      coefficients ??= expansionCoefficients(0, 1, 27);
      return expandedTail(coefficients, a, this.#peak, density, x > a);
    }
    const upper = x > a && x >= SERIES_END;
    return tailFromDensity(upper, density, upper ? upperFraction(a, x) : lowerSeries(a, x));
  }

  /** The x at which the upper or the lower tail holds p. */
  invert(p: number, upper: boolean): number {
    if (p > 0.5) return this.invert(1 - p, !upper);
    if (p === 0) return upper ? Infinity : 0;
    return invertTail(this, p, upper, this.#guess(p, upper));
  }

  #guess(p: number, upper: boolean): number {
    const a = this.#shape;
    const logFactorial = Math.log(a / this.#peak) + a * (Math.log(a) - 1);
    // The first two terms of the series about 0.
    const small = Math.exp(((upper ? Math.log1p(-p) : Math.log(p)) + logFactorial) / a);
    if (small < 0.2 * (a + 1)) return small / (1 - small / (a + 1));
    if (upper) {
      // The first two terms of the series about infinity.
      const large = -Math.log(p) - logFactorial + Math.log(a);
      if (large > Math.max(1, 2 * a)) return large + (a - 1) * Math.log(large + (a - 1) * Math.log(large) + 1);
    }
    // Wilson and Hilferty (1931).
    const z = upper ? -normalQuantile(p) : normalQuantile(p);
    const root = 1 - 1 / (9 * a) + z / (3 * Math.sqrt(a));
    return Math.max(small, a * root * root * root);
  }
}

/** P over the kernel: Abramowitz and Stegun 6.5.29. */
function lowerSeries(a: number, x: number): number {
  let sum = 0;
  for (let n = 1, term = 1; n < MAX_TERMS && term > TOLERANCE * (1 + sum); n++) {
    term *= x / (a + n);
    sum += term;
  }
  return (1 + sum) / a;
}

/** Q over the kernel: Legendre's continued fraction, summed as a series so that rounding does not build up. */
function upperFraction(a: number, x: number): number {
  const first = x - a + 1;
  let sum = 0;
  for (let k = 1, ratio = 0, term = 1; k < MAX_TERMS && Math.abs(term) > TOLERANCE; k++) {
    const part = ((a - k) / (first + 2 * k - 2)) * (k / (first + 2 * k)) * (1 + ratio);
    ratio = -part / (1 + part);
    term *= ratio;
    sum += term;
  }
  return (1 + sum) / first;
}

/** Q where a small shape puts P near 1. `logLeading` is log(x^a / a!). */
function smallShapeUpperTail(a: number, x: number, logLeading: number): SlopedTail {
  let sum = 0;
  for (let n = 1, term = -1; n < MAX_TERMS && Math.abs(term) > TOLERANCE * sum; n++) {
    term *= -x / n;
    sum += term / (a + n);
  }
  const leadingLessOne = Math.expm1(logLeading);
  const scale = a * (1 + leadingLessOne);
  const factor = scale * sum - leadingLessOne;
  return { upper: true, factor, exponent: 0, slope: (scale * Math.exp(-x)) / factor };
}
