import { meanOf } from "@ogive/numeric/internal";
import { digamma } from "@ogive/special";
import { BetaIntegral, logLessDigamma, rescaled } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { average, inverseDigamma, logMeanExcess, solveScore } from "../fitting/solve-score.ts";
import { requireSpread } from "../fitting/usable-data.ts";
import { densityAtZero, fromScaled } from "../law/from-scaled.ts";
import type { Law, Moments } from "../law/law.ts";
import { noncentralBetaLaw } from "../noncentral/beta.ts";
import { noncentrality, positive } from "../parameters.ts";
import { drawGammaRatio } from "../sampling/gamma.ts";
import { gammaEntropy } from "./gamma.ts";

/** The parameters of {@link beta}. */
export interface BetaParams {
  /** The shape that governs the end at 0, above 0. */
  alpha: number;
  /** The shape that governs the end at 1, above 0. */
  beta: number;
  /** The noncentrality, from 0 up, which moves the distribution towards 1. Default 0. */
  ncp?: number;
}

export function betaEntropy(a: number, b: number): number {
  return gammaEntropy(a) + gammaEntropy(b) - gammaEntropy(a + b) - digamma(a + b);
}

function moments(a: number, b: number): Moments {
  const n = a + b;
  const spread = (a / n) * (b / n);
  const lean = (b - a) / n;
  return {
    mean: a / n,
    variance: spread / (n + 1),
    skewness: ((2 * lean) / (n + 2)) * Math.sqrt((n + 1) / spread),
    kurtosis: (6 * (((lean * lean) / spread) * ((n + 1) / (n + 2)) - 1)) / (n + 3),
  };
}

function law({ alpha: a, beta: b, ncp }: BetaParams): Law {
  if (ncp) return noncentralBetaLaw(a, b, ncp, moments);
  const integral = new BetaIntegral(a, b);
  return fromScaled({
    lower: 0,
    upper: 1,
    density(x) {
      if (x === 0 || x === 1) return x === 0 ? densityAtZero(a, b) : densityAtZero(b, a);
      return rescaled(integral.kernel(x, 1 - x), 1, x * (1 - x));
    },
    smallerTail: (x) => integral.tail(x, 1 - x),
    invert: (p, upper) => (p === 0.5 && a === b ? 0.5 : integral.invert(p, upper)),
    draw: (random) => 1 / (1 + drawGammaRatio(b, a, random)),
    mode: () => (a > 1 && b > 1 ? (a - 1) / (a + b - 2) : a === 1 && b === 1 ? 0.5 : Number(a > b)),
    moments: () => moments(a, b),
    entropy: () => betaEntropy(a, b),
  });
}

/** One shape as its score equation fixes it, given the sum of the two. `y` is x for alpha, and 1 - x for beta. */
function shapeFromSum(y: Float64Array, meanLog: number): (sum: number) => { shape: number; surplus: number } {
  const [mean, excess] = [meanOf(y), logMeanExcess(y)];
  return (sum) => {
    const shape = inverseDigamma(meanLog + digamma(sum));
    // shape / sum - mean, in a form that keeps its digits for large shapes.
    return { shape, surplus: mean * Math.expm1(logLessDigamma(shape) - logLessDigamma(sum) - excess) };
  };
}

function estimate(x: Float64Array): BetaParams {
  requireSpread(x);
  const first = shapeFromSum(x, average(x, Math.log));
  const second = shapeFromSum(
    x.map((value) => 1 - value),
    average(x, (value) => Math.log1p(-value)),
  );
  const sum = solveScore((tried) => first(tried).surplus + second(tried).surplus, 1);
  return { alpha: first(sum).shape, beta: second(sum).shape };
}

/**
 * The beta distribution on [0, 1], with density in proportion to x^(alpha - 1) (1 - x)^(beta - 1).
 * With `ncp`, alpha is raised by a Poisson count whose mean is `ncp / 2`.
 *
 * @example
 * dist.beta({ alpha: 2, beta: 3 }).cdf(0.4); // => 0.5248
 */
export const beta: Family<BetaParams, BetaParams> = /* @__PURE__ */ defineFamily({
  name: "beta",
  parameters: ["alpha", "beta", "ncp"],
  resolve: (given: BetaParams) => ({
    alpha: positive(given.alpha, "alpha"),
    beta: positive(given.beta, "beta"),
    ...noncentrality(given.ncp),
  }),
  law,
  data: { description: "values strictly between 0 and 1", contains: (x) => x > 0 && x < 1 },
  estimate,
  estimated: () => 2,
});
