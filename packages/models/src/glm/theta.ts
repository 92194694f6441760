import {
  finished,
  type GivenStart,
  type GlmProblem,
  invertAll,
  maximize,
  maximizeFromGiven,
  type Peak,
  predictorsAt,
  settle,
} from "@ogive/fit/internal";
import { findRoot } from "@ogive/numeric";
import { logLikelihoodAt } from "./likelihood.ts";
import { negativeBinomial, thetaInformation, thetaScore } from "./negative-binomial.ts";
import type { Theta } from "./solution.ts";

/** A theta this many times the largest count changes no variance in its first ten digits. */
const AS_POISSON = 1e10;

/** The negative binomial fit, and the problem at its theta. */
export function settleWithTheta(
  counts: GlmProblem,
  start: Float64Array,
  given: GivenStart | undefined,
): ReturnType<typeof settle> & { problem: GlmProblem; theta: Theta } {
  const first = given && maximizeFromGiven({ ...counts, family: negativeBinomial(1) }, given);
  const { theta, coefficients } = searchTheta(counts, first?.coefficients ?? start);
  const problem = { ...counts, family: negativeBinomial(theta) };
  const found = settle(problem, coefficients);
  return { ...found, problem, theta: thetaAt(problem, found.maximum, theta) };
}

/**
 * The theta that maximises the likelihood, and the coefficients there. The slope of the profile likelihood is the score
 * for theta at the best coefficients, so it is a root of that.
 */
function searchTheta(problem: GlmProblem, start: Float64Array): { theta: number; coefficients: Float64Array } {
  const largest = problem.y.reduce((most, y, i) => (problem.weights?.[i] === 0 ? most : Math.max(most, y)), 0);
  if (largest === 0) throw new RangeError("Every count is 0, so theta cannot be estimated.");
  const at = (theta: number) => ({ ...problem, family: negativeBinomial(theta) });
  let coefficients = start;
  const fitAt = (theta: number) => {
    const peak = finished(maximize(at(theta), coefficients), "The fit");
    // Separated coefficients would run further away with each fit.
    if (peak.outcome === "converged") coefficients = peak.coefficients;
    return peak;
  };
  const slopes = new Map<number, number>();
  const slopeAt = (logTheta: number) => {
    const theta = Math.exp(logTheta);
    if (!slopes.has(logTheta)) slopes.set(logTheta, theta * total(thetaScore, problem, fitAt(theta), theta));
    return slopes.get(logTheta)!;
  };

  const side = slopeAt(0) > 0 ? 1 : -1;
  let [near, far] = [0, side];
  for (let step = 1; side * slopeAt(far) > 0; step *= 1.3) {
    if (Math.exp(far) > AS_POISSON * largest) return { theta: Infinity, coefficients };
    [near, far] = [far, far + side * step];
  }
  const theta = Math.exp(findRoot(slopeAt, Math.min(near, far), Math.max(near, far), { tolerance: 1e-11 }));

  // In a small sample the likelihood can rise again, to a higher limit.
  const [peak, limit] = [fitAt(theta), maximize(at(Infinity), coefficients)];
  const heightOf = (value: number, top: Peak) => logLikelihoodAt(at(value), predictorsAt(problem, top), top.deviance)!;
  const isPoisson = limit && limit.outcome !== "unfinished" && heightOf(Infinity, limit) > heightOf(theta, peak);
  return { theta: isPoisson ? Infinity : theta, coefficients };
}

/** Its error is from the observed information with the means held fixed, since it is orthogonal to the coefficients. */
function thetaAt(problem: GlmProblem, peak: Peak, estimate: number): Theta {
  const information = estimate === Infinity ? NaN : total(thetaInformation, problem, peak, estimate);
  return { estimate, stdError: 1 / Math.sqrt(information) };
}

function total(term: typeof thetaScore, problem: GlmProblem, peak: Peak, theta: number): number {
  const { y, weights, link } = problem;
  const means = invertAll(link, predictorsAt(problem, peak));
  let sum = 0;
  for (let i = 0; i < y.length; i++) {
    const weight = weights ? weights[i]! : 1;
    if (weight > 0) sum += weight * term(y[i]!, means[i]!, theta);
  }
  return sum;
}
