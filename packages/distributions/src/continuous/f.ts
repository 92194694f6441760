import { BetaIntegral, rescaled } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { average, digammaRise, LARGEST_DF, solveScore } from "../fitting/solve-score.ts";
import { POSITIVES, requireSpread } from "../fitting/usable-data.ts";
import { densityAtZero, fromScaled, type ScaledLaw } from "../law/from-scaled.ts";
import { type Law, type Moments, powerTail } from "../law/law.ts";
import { POWER_EDGE, withPowerEnd } from "../law/power-end.ts";
import { noncentralFLaw } from "../noncentral/f.ts";
import { degreesOfFreedom, noncentrality } from "../parameters.ts";
import { drawGammaRatio } from "../sampling/gamma.ts";
import { betaEntropy } from "./beta.ts";
import { gammaLaw } from "./gamma.ts";
import { inverseGammaLaw } from "./inverse-gamma.ts";

/** The parameters of {@link f}. One of the degrees of freedom may be Infinity. */
export interface FParams {
  /** The numerator's degrees of freedom, above 0. */
  df1: number;
  /** The denominator's degrees of freedom, above 0. */
  df2: number;
  /** The noncentrality of the numerator's chi-square, from 0 up. Default 0. */
  ncp?: number;
}

function moments(a: number, b: number): Moments {
  const mean = b / (b - 1);
  const spread = a * ((a + b - 1) / (b - 1));
  return {
    mean,
    variance: ((mean * mean) / a) * ((a + b - 1) / (b - 2)),
    skewness: 2 * ((2 * a + b - 1) / (b - 3)) * Math.sqrt((b - 2) / (b - 1) / spread),
    kurtosis: (6 * ((5 * b - 11) / (b - 3) + ((b - 1) / spread) * ((b - 2) / (b - 3)))) / (b - 4),
  };
}

/** x df1 / df2 has the odds of a beta variable with the shapes df1/2 and df2/2. */
function law({ df1, df2, ncp }: FParams): Law {
  if (ncp && df1 < Infinity) return noncentralFLaw(df1, df2, ncp);
  const a = df1 / 2;
  const b = df2 / 2;
  if (b === Infinity) return gammaLaw(a, a, 1);
  if (a === Infinity) return inverseGammaLaw(b, b);
  const integral = new BetaIntegral(a, b);
  const unit = b / a;
  const body: ScaledLaw = {
    lower: 0,
    upper: Infinity,
    upperTail: powerTail(b),
    density: (x) =>
      x === 0 ? densityAtZero(a, 1) : rescaled(integral.kernel(x / (x + unit), unit / (x + unit)), 1, x),
    smallerTail: (x) => integral.tail(x / (x + unit), unit / (x + unit)),
    invert: (p, upper) => unit * integral.invertToOdds(p, upper),
    draw: (random) => unit * drawGammaRatio(a, b, random),
    mode: () => (unit * Math.max(a - 1, 0)) / (b + 1),
    moments: () => moments(a, b),
    entropy: () => betaEntropy(a, b) + 2 * digammaRise(b, a) + Math.log(unit),
  };
  return fromScaled(withPowerEnd(withPowerEnd(body, "lower", unit * POWER_EDGE, a), "upper", unit / POWER_EDGE, b));
}

/** The mean derivative of the log density in b. That in a is the same for 1 / x, with the shapes exchanged. */
function score(x: Float64Array, a: number, b: number): number {
  const perValue = (value: number): number => (a * (value - 1)) / (b + a * value) - Math.log1p((a * value) / b);
  return digammaRise(b, a) + average(x, perValue);
}

function estimate(x: Float64Array): FParams {
  requireSpread(x);
  const reciprocals = x.map((value) => 1 / value);
  const bestB = (a: number): number => solveScore((b) => score(x, a, b), 4, LARGEST_DF);
  const large = (shape: number): number => Math.min(shape, 1e15);
  const a = solveScore((tried) => score(reciprocals, large(bestB(tried)), tried), 4, LARGEST_DF);
  return { df1: 2 * a, df2: 2 * bestB(large(a)) };
}

/**
 * The F distribution: the ratio of two chi-square variables, each over its degrees of freedom.
 *
 * @example
 * dist.f({ df1: 3, df2: 20 }).sf(4.5); // => 0.01437324
 */
export const f: Family<FParams, FParams> = /* @__PURE__ */ defineFamily({
  name: "f",
  parameters: ["df1", "df2", "ncp"],
  resolve({ df1, df2, ncp }: FParams) {
    if (df1 === Infinity && df2 === Infinity) throw new RangeError("df1 and df2 must not both be infinite.");
    return { df1: degreesOfFreedom(df1, "df1"), df2: degreesOfFreedom(df2, "df2"), ...noncentrality(ncp) };
  },
  law,
  data: POSITIVES,
  estimate,
  estimated: () => 2,
});
