import { normalQuantile } from "@ogive/numeric";
import { logGamma1p } from "../gamma/log-gamma.ts";
import { logGammaGrowth } from "../gamma/stirling.ts";
import { productError, sumError } from "../precision/rounding-error.ts";
import type { Scaled } from "../precision/scaled.ts";
import { binomialKernel, binomialPeak } from "../saddle-point.ts";
import { invertTail, type PositiveVariable } from "../tail/invert-tail.ts";
import { emptyTail, type SlopedTail, tailFromDensity } from "../tail/tail.ts";
import { expandedTail, expansionCoefficients } from "../tail/uniform-expansion.ts";
import { lowerFraction, smallShapeUpperTail } from "./beta-series.ts";

/** Where (b + 1) x is below this the continued fraction is slow, and above it the power series cancels. */
const SERIES_END = 1.2;

/**
 * The tails of the beta distribution of one pair of shapes, and their inverses. A point is given as
 * both x and y = 1 - x, or as the odds x / y, so that neither end of the range loses digits.
 */
export class BetaIntegral implements PositiveVariable {
  readonly #a: number;
  readonly #b: number;
  /** a b / (a + b), which plays the part of the gamma's shape. */
  readonly #size: number;
  readonly #peak: number;
  #coefficients: number[] | undefined;
  #logLeadingA: number | undefined;
  #logLeadingB: number | undefined;

  constructor(a: number, b: number) {
    this.#a = a;
    this.#b = b;
    this.#size = Math.min(a, b) * (Math.max(a, b) / (a + b));
    this.#peak = this.#size * binomialPeak(a, b);
  }

  /** x^a y^b / B(a, b): the density of the log odds. */
  kernel(x: number, y: number): Scaled {
    return binomialKernel(this.#peak, this.#a, this.#b, x, y);
  }

  densitySlope(odds: number): number {
    return this.#a / (1 + odds) - this.#b * (odds / (1 + odds));
  }

  tailAt(odds: number): SlopedTail {
    return odds === Infinity ? emptyTail(true) : this.tail(odds / (1 + odds), 1 / (1 + odds));
  }

  tail(x: number, y: number): SlopedTail {
    const a = this.#a;
    const b = this.#b;
    if (x === 0 || y === 0) return emptyTail(y === 0);
    let upper: boolean | undefined;
    if (a < 1 && x <= y && (b + 1) * x < SERIES_END) {
      const tail = smallShapeUpperTail(a, b, x, (this.#logLeadingA ??= logLeading(a, b)), true);
      if (tail) return tail;
      upper = false;
    } else if (b < 1 && y < x && (a + 1) * y < SERIES_END) {
      const tail = smallShapeUpperTail(b, a, y, (this.#logLeadingB ??= logLeading(b, a)), false);
      if (tail) return tail;
      upper = true;
    }

    const density = this.kernel(x, y);
    const gap = x <= y ? gapBelowMean(a, b, x) : -gapBelowMean(b, a, y);
    upper ??= gap < 0;
    if (this.#size >= 60 && density.exponent > -0.04 * this.#size) {
      this.#coefficients ??= expansionCoefficients(a / (a + b), b / (a + b), 17);
      return expandedTail(this.#coefficients, this.#size, this.#peak, density, upper);
    }
    return tailFromDensity(upper, density, upper ? lowerFraction(b, a, y, x, -gap) : lowerFraction(a, b, x, y, gap));
  }

  /** The odds x / y at which the upper or the lower tail holds p. */
  invertToOdds(p: number, upper: boolean): number {
    if (p > 0.5) return this.invertToOdds(1 - p, !upper);
    if (p === 0) return upper ? Infinity : 0;
    const guess = upper ? 1 / this.#guess(this.#b, this.#a, p) : this.#guess(this.#a, this.#b, p);
    return invertTail(this, p, upper, guess);
  }

  /** The x at which the upper or the lower tail holds p. */
  invert(p: number, upper: boolean): number {
    const odds = this.invertToOdds(p, upper);
    return odds > 1 ? 1 - 1 / (1 + odds) : odds / (1 + odds);
  }

  /** Roughly the odds at which the lower tail holds p, for these shapes in either order. */
  #guess(a: number, b: number, p: number): number {
    const logBeta = -a * Math.log1p(b / a) - b * Math.log1p(a / b) - Math.log(this.#peak);
    // The leading term of the series about each end.
    const x = Math.exp((Math.log(p) + Math.log(a) + logBeta) / a);
    if (x * (a + b) < 0.3 * (a + 1) || (Math.min(a, b) <= 1 && x * (a + b) < a)) return x / (1 - x);
    if (a > 1 && b > 1) {
      // Abramowitz and Stegun 26.5.22.
      const z = -normalQuantile(p);
      const h = 2 / (1 / (2 * a - 1) + 1 / (2 * b - 1));
      const spread = (z * z - 3) / 6;
      const skew = 1 / (2 * b - 1) - 1 / (2 * a - 1);
      return (a / b) * Math.exp(-2 * ((z * Math.sqrt(h + spread)) / h - skew * (spread + 5 / 6 - 2 / (3 * h))));
    }
    const y = Math.exp((Math.log1p(-p) + Math.log(b) + logBeta) / b);
    return y < 1 ? (1 - y) / y : a / b;
  }
}

/** log(1 / (a B(a, b) (b + 1)^a)). */
function logLeading(a: number, b: number): number {
  return logGammaGrowth(b, a) - logGamma1p(a);
}

/** a - (a + b) x, without cancellation. */
function gapBelowMean(a: number, b: number, x: number): number {
  const n = a + b;
  return a - n * x - (productError(n, x) + sumError(a, b) * x);
}
