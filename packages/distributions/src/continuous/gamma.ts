import { meanOf } from "@ogive/numeric/internal";
import { GammaIntegral, logLessDigamma, rescaled, scaledFactorial } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { logMeanExcess, solveScore } from "../fitting/solve-score.ts";
import { POSITIVES, requireSpread } from "../fitting/usable-data.ts";
import { powerOfOnePlus } from "../law/complex.ts";
import { densityAtZero, fromScaled, type ScaledLaw } from "../law/from-scaled.ts";
import { exponentialTail, type Law } from "../law/law.ts";
import { POWER_EDGE, withPowerEnd } from "../law/power-end.ts";
import { positive } from "../parameters.ts";
import { drawGamma } from "../sampling/gamma.ts";

/** The parameters of {@link gamma}. Give `rate` or `scale`. */
export interface GammaParams {
  /** Above 0. */
  shape: number;
  /** Above 0. Default 1. */
  rate?: number;
  /** One over the rate. */
  scale?: number;
}

/** The entropy for scale 1, in a form that does not cancel for large shapes. */
export function gammaEntropy(shape: number): number {
  return Math.log(scaledFactorial(shape)) + (shape - 1) * logLessDigamma(shape);
}

/** The law of `G * scale / rate`. Both are taken so that neither need be rounded to the other's reciprocal. */
export function gammaLaw(shape: number, rate: number, scale: number): Law {
  const integral = new GammaIntegral(shape);
  const standard = (x: number): number => (x * rate) / scale;
  const actual = (z: number): number => (z * scale) / rate;
  const body: ScaledLaw = {
    lower: 0,
    upper: Infinity,
    upperTail: exponentialTail(rate / scale),
    density: (x) => (x === 0 ? densityAtZero(shape, rate / scale) : rescaled(integral.kernel(standard(x)), 1, x)),
    smallerTail: (x) => integral.tailAt(standard(x)),
    invert: (p, upper) => actual(integral.invert(p, upper)),
    draw: (random) => actual(drawGamma(shape, random)),
    mode: () => actual(Math.max(shape - 1, 0)),
    moments: () => ({
      mean: actual(shape),
      variance: actual(actual(shape)),
      skewness: 2 / Math.sqrt(shape),
      kurtosis: 6 / shape,
    }),
    entropy: () => gammaEntropy(shape) + Math.log(scale / rate),
    mgf: (t) => Math.exp(-shape * Math.log1p(-actual(t))),
    cf: (t) => powerOfOnePlus(0, -actual(t), -shape),
  };
  return fromScaled(withPowerEnd(body, "lower", actual(POWER_EDGE), shape));
}

export function estimateGamma(x: Float64Array): { shape: number; rate: number } {
  const excess = logMeanExcess(x);
  const shape = solveScore((a) => logLessDigamma(a) - excess, 0.5 / excess);
  return { shape, rate: shape / meanOf(x) };
}

function resolve(given: GammaParams): Required<GammaParams> {
  const shape = positive(given.shape, "shape");
  const scale = given.scale === undefined ? 1 / positive(given.rate, "rate", 1) : positive(given.scale, "scale");
  const rate = positive(given.rate, "rate", 1 / scale);
  // Both are allowed when they agree, so that `gamma(d.params)` works.
  if (!(Math.abs(rate * scale - 1) < 1e-15)) throw new TypeError("gamma takes a rate or a scale, not both.");
  return { shape, rate, scale };
}

/**
 * The gamma distribution, with density in proportion to x^(shape - 1) exp(-rate x).
 *
 * @example
 * dist.gamma({ shape: 10, scale: 0.25 }).cdf(3); // => 0.7576078
 */
export const gamma: Family<GammaParams> = /* @__PURE__ */ defineFamily({
  name: "gamma",
  parameters: ["shape", "rate", "scale"],
  resolve,
  // A short scale such as 3 is exact, where its reciprocal is not.
  law: ({ shape, rate, scale }) =>
    Math.fround(scale) === scale ? gammaLaw(shape, 1, scale) : gammaLaw(shape, rate, 1),
  data: POSITIVES,
  estimate(x) {
    requireSpread(x);
    return estimateGamma(x);
  },
  estimated: () => 2,
});
