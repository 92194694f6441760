import { countWeighted, type Family, type GlmProblem, LINKS, Mean, SMALLEST_MEAN } from "@ogive/fit/internal";
import { negativeBinomial } from "@ogive/models/internal";
import { sumOf } from "@ogive/numeric/internal";
import type { Nuisance } from "../inference/profile.ts";

/** What the rows say at some linear predictors. A row out of range has an infinite deviance, and 0 for the rest. */
export interface RowFit {
  readonly deviances: Float64Array;
  /** The derivatives of the log-likelihood by the linear predictor. */
  readonly scores: Float64Array;
  /** The expected information. */
  readonly weights: Float64Array;
}

/** The distribution of the response, given the random effects. */
export class Conditional {
  readonly problem: GlmProblem;
  readonly dispersion: number;
  /** Added to the deviances, it gives minus twice the log-likelihood. */
  readonly constant: number;
  readonly isCanonical: boolean;

  constructor(problem: GlmProblem, trials: Float64Array | undefined, dispersion: number) {
    const { family, link } = problem;
    this.problem = problem;
    this.dispersion = dispersion;
    this.constant = saturatedDeviance(problem, trials, dispersion);
    this.isCanonical = !family.hasNoCanonicalLink && link === LINKS[family.links[0]!];
  }

  at(eta: Float64Array, wantsDeviances: boolean = true): RowFit {
    const { y, weights: prior, family, link } = this.problem;
    const mean = new Mean();
    const deviances = new Float64Array(wantsDeviances ? y.length : 0);
    const scores = new Float64Array(y.length);
    const weights = new Float64Array(y.length);
    for (let i = 0; i < y.length; i++) {
      const weight = (prior ? prior[i]! : 1) / this.dispersion;
      if (weight === 0) continue;
      link.invert(eta[i]!, mean);
      const variance = family.variance(mean);
      const isInRange = variance > 0 && variance < Infinity;
      if (wantsDeviances) deviances[i] = isInRange ? weight * family.unitDeviance(y[i]!, mean) : Infinity;
      if (!isInRange) continue;
      const factor = weight * (mean.slope / variance);
      scores[i] = factor * family.error(y[i]!, mean);
      weights[i] = factor * mean.slope;
    }
    return { deviances, scores, weights };
  }

  /** The observed information, and the derivative of the expected, by central differences in each row. */
  derivatives(eta: Float64Array): { observed: Float64Array; weightSlopes: Float64Array } {
    const { link, family } = this.problem;
    const isBounded =
      link.endsAtZero || link === LINKS.identity || (link === LINKS.log && family.range === "proportion");
    const stepAt = (value: number) => 1e-5 * (isBounded ? Math.abs(value) : 1);
    const [above, below] = [new Float64Array(eta.length), new Float64Array(eta.length)];
    for (let i = 0; i < eta.length; i++) {
      above[i] = eta[i]! + stepAt(eta[i]!);
      below[i] = eta[i]! - stepAt(eta[i]!);
    }
    const [ahead, behind] = [this.at(above, false), this.at(below, false)];
    const [observed, weightSlopes] = [ahead.scores, ahead.weights];
    for (let i = 0; i < eta.length; i++) {
      const width = above[i]! - below[i]! || 1;
      observed[i] = (behind.scores[i]! - observed[i]!) / width;
      weightSlopes[i] = (weightSlopes[i]! - behind.weights[i]!) / width;
    }
    return { observed, weightSlopes };
  }
}

/** The conditional distributions at each value of a family's own parameter, if it has one. */
export interface Distributions {
  readonly nuisance: (Nuisance & { readonly start: number; readonly unit: number }) | undefined;
  at(coordinate: number): Conditional;
}

/** `dispersion` is that of the fit with no random effects. */
export function distributionsOf(
  problem: GlmProblem,
  trials: Float64Array | undefined,
  hasTheta: boolean,
  dispersion: number,
): Distributions {
  const n = countWeighted(problem.weights, problem.y.length);
  if (hasTheta) {
    // The Poisson is at 0, where the counts' own variance gives way to the extra one.
    const level = sumOf(problem.y) / problem.y.length;
    const of = (coordinate: number) => (Math.abs(coordinate) < 1e-6 ? Infinity : level / Math.sinh(coordinate) ** 2);
    return {
      nuisance: {
        name: "theta",
        of,
        isEven: true,
        start: Math.asinh(Math.sqrt(Math.max(0.3, dispersion / 2))),
        unit: 1 / Math.sqrt(n),
      },
      at: (coordinate) => new Conditional({ ...problem, family: negativeBinomial(of(coordinate)) }, trials, 1),
    };
  }
  if (problem.family.isDispersionFixed) {
    const conditional = new Conditional(problem, trials, 1);
    return { nuisance: undefined, at: () => conditional };
  }
  return {
    nuisance: { name: "sigma", of: Math.exp, start: Math.log(dispersion) / 2, unit: 1 / Math.sqrt(2 * n) },
    at: (coordinate) => new Conditional(problem, trials, Math.exp(2 * coordinate)),
  };
}

function saturatedDeviance(
  { y, weights, family }: GlmProblem,
  trials: Float64Array | undefined,
  dispersion: number,
): number {
  const n = countWeighted(weights, y.length);
  const totalWeight = weights ? sumOf(weights) : n;
  const count = family.range === "real" ? n : totalWeight;
  const totals = { deviance: dispersion * count, n, totalWeight };
  const mean = new Mean();
  const logLiks = y.map((value, i) => {
    const weight = weights ? weights[i]! : 1;
    mean.set(Math.max(value, SMALLEST_MEAN), 1, Math.max(1 - value, SMALLEST_MEAN));
    return weight === 0 ? 0 : family.logLikelihood!(value, mean, weight, trials ? trials[i]! : 1, totals);
  });
  return -2 * sumOf(logLiks) - (countsDeviance(family) ? count : 0);
}

/** The normal and inverse Gaussian likelihoods take the scaled deviance to be 1 for each row, whatever the mean. */
function countsDeviance(family: Family & { name?: string }): boolean {
  return family.name === "gaussian" || family.name === "inverseGaussian";
}
