import { findRoot } from "@ogive/numeric";
import { trigamma } from "@ogive/special";
import { logLessDigamma, scaledFactorial } from "@ogive/special/internal";
import type { PenalizedProblem } from "./problem.ts";

/** The dispersion that the restricted likelihood favours at a penalised deviance. */
export interface BestDispersion {
  readonly dispersion: number;
  /** The part of the criterion that depends on it, up to a constant. */
  readonly value: number;
  /** The second derivative of that by its logarithm; infinite if the family fixes it. */
  readonly curvature: number;
}

/** Minimises D / 2φ - (the saturated log-likelihood) - M log(φ) / 2, for M unpenalised coefficients. */
export function bestDispersion(problem: PenalizedProblem, deviance: number): BestDispersion {
  const { family, n, columns, penalties } = problem;
  if (family.isDispersionFixed) return { dispersion: 1, value: deviance / 2, curvature: Infinity };
  const free = penalties.reduce((count, { sizes }) => count - sizes.length, columns.length);
  const usual = deviance / (n - free);
  if (family.name === "gamma") return bestOfGamma(problem, deviance, free, usual);
  // For a quasi family this is the extended quasi-likelihood of Nelder and Pregibon (1987).
  return { dispersion: usual, value: ((n - free) * Math.log(usual)) / 2, curvature: (n - free) / 2 };
}

/** A row's shape is its weight over the dispersion. */
function bestOfGamma({ weights, n }: PenalizedProblem, deviance: number, free: number, usual: number): BestDispersion {
  const overRows = (dispersion: number, term: (shape: number) => number) =>
    weights?.reduce((total, weight) => (weight > 0 ? total + term(weight / dispersion) : total), 0) ??
    n * term(1 / dispersion);
  const slope = (dispersion: number) =>
    overRows(dispersion, (shape) => shape * logLessDigamma(shape)) - free / 2 - deviance / (2 * dispersion);
  // Each row's term in the slope is between 1/2 and 1, which brackets the root.
  const dispersion = usual * findRoot((ratio) => slope(ratio * usual), (0.4 * (n - free)) / n, 1.1);
  const saturated = overRows(dispersion, (shape) => Math.log(shape / scaledFactorial(shape)));
  const bend = (shape: number) => (shape > 1e4 ? 0 : shape * (shape * trigamma(shape) - 1 - logLessDigamma(shape)));
  return {
    dispersion,
    value: deviance / (2 * dispersion) - saturated - (free * Math.log(dispersion)) / 2,
    curvature: deviance / (2 * dispersion) + overRows(dispersion, bend),
  };
}
