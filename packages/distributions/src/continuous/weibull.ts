import { meanOf } from "@ogive/numeric/internal";
import { digamma } from "@ogive/special";
import { logGamma1p, rescaled } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { average, solveScore } from "../fitting/solve-score.ts";
import { POSITIVES, requireSpread } from "../fitting/usable-data.ts";
import { densityAtZero, fromScaled, hazardAt, tailOfHazard } from "../law/from-scaled.ts";
import { exponentialTail, type Law, type Moments } from "../law/law.ts";
import { numericalMoments } from "../numerical/summaries.ts";
import { positive } from "../parameters.ts";
import { fineUniform } from "../sampling/uniform.ts";

/** The parameters of {@link weibull}. */
export interface WeibullParams {
  /** Above 0. */
  shape: number;
  /** Above 0. Default 1. */
  scale?: number;
}

/** Above this shape the formulas for skewness and kurtosis cancel, and integration is more accurate. */
const NARROW_SHAPE = 50;

function moments(shape: number, scale: number): Moments {
  const logMean = logGamma1p(1 / shape);
  const excess = (order: number): number => Math.expm1(logGamma1p(order / shape) - order * logMean);
  const [second, third, fourth] = [excess(2), excess(3), excess(4)];
  const mean = scale * Math.exp(logMean);
  return {
    mean,
    variance: mean * mean * second,
    skewness: (third - 3 * second) / second ** 1.5,
    kurtosis: (fourth - 4 * third + 6 * second) / second / second - 3,
  };
}

const isInRange = (value: number): boolean => value > 1e-305 && value < 1e305;

export function weibullLaw(shape: number, scale: number): Law {
  const logHazard = (x: number): number => shape * (Math.log(x) - Math.log(scale));
  const hazard = (x: number): number => (isInRange(x / scale) ? (x / scale) ** shape : Math.exp(logHazard(x)));
  function invert(p: number, upper: boolean): number {
    const h = hazardAt(p, upper);
    const standard = h ** (1 / shape);
    return isInRange(standard) ? scale * standard : Math.exp(Math.log(scale) + Math.log(h) / shape);
  }
  const law: Law = fromScaled({
    lower: 0,
    upper: Infinity,
    upperTail: exponentialTail(shape < 1 ? 0 : shape === 1 ? 1 / scale : Infinity),
    density(x) {
      if (x === 0) return densityAtZero(shape, 1 / scale);
      const h = hazard(x);
      return rescaled(isInRange(h) ? { factor: h, exponent: -h } : { factor: 1, exponent: logHazard(x) - h }, shape, x);
    },
    smallerTail: (x) =>
      hazard(x) > 1e-300 ? tailOfHazard(hazard(x)) : { upper: false, factor: 1, exponent: logHazard(x) },
    invert,
    draw: (random) => invert(fineUniform(random), true),
    mode: () => (shape > 1 ? scale * (1 - 1 / shape) ** (1 / shape) : 0),
    moments: () => (shape > NARROW_SHAPE ? numericalMoments(law, Infinity) : moments(shape, scale)),
    entropy: () => 1 - digamma(1) * (1 - 1 / shape) + Math.log(scale / shape),
  });
  return law;
}

function estimate(x: Float64Array): WeibullParams {
  requireSpread(x);
  // Measured from the largest value, no power overflows.
  const largest = x.reduce((a, b) => Math.max(a, b));
  const logs = x.map((value) => Math.log(value) - Math.log(largest));
  const meanLog = meanOf(logs);
  const meanPower = (shape: number): number => average(logs, (log) => Math.exp(shape * log));
  const score = (k: number): number => 1 / k + meanLog - average(logs, (log) => log * Math.exp(k * log)) / meanPower(k);
  const shape = solveScore(score, -1 / meanLog);
  return { shape, scale: largest * meanPower(shape) ** (1 / shape) };
}

/**
 * The Weibull distribution, whose upper tail is exp(-(x / scale)^shape).
 *
 * @example
 * dist.weibull({ shape: 2, scale: 10 }).sf(10); // => 0.3678794
 */
export const weibull: Family<WeibullParams> = /* @__PURE__ */ defineFamily({
  name: "weibull",
  parameters: ["shape", "scale"],
  resolve: ({ shape, scale }: WeibullParams) => ({
    shape: positive(shape, "shape"),
    scale: positive(scale, "scale", 1),
  }),
  law: ({ shape, scale }) => weibullLaw(shape, scale),
  data: POSITIVES,
  estimate,
});
