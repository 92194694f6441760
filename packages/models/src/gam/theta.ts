import type { FitProgress } from "@ogive/fit";
import {
  chooseSmoothness,
  diagonalForm,
  fitAtSmoothness,
  ridgeOf,
  type PenalizedProblem,
  type RemlPoint,
} from "@ogive/fit/internal";
import { findRoot } from "@ogive/numeric";
import { logLikelihoodAt } from "../glm/likelihood.ts";
import { negativeBinomial } from "../glm/negative-binomial.ts";

/** A theta this many times the largest count changes no variance in its first five digits. */
const AS_POISSON = 1e5;
const NUDGE = 1e-3;

/** The negative binomial's theta and the smoothing parameters, together by REML (Wood, Pya and Säfken 2016). */
export function chooseTheta(
  counts: PenalizedProblem,
  start: Float64Array,
  onProgress: ((progress: FitProgress) => void) | undefined,
): { problem: PenalizedProblem; point: RemlPoint } {
  const at = (logTheta: number): PenalizedProblem => {
    const theta = Math.exp(logTheta);
    return { ...counts, theta, family: { ...negativeBinomial(theta), name: "poisson" } };
  };
  let iteration = 0;
  const fitAt = (logTheta: number) => ({ problem: at(logTheta), point: chooseSmoothness(at(logTheta), start) });
  // At the best smoothness, the slope of the criterion is that with the smoothness held.
  const slopeAt = (logTheta: number) => {
    const { logLambdas, maximum } = fitAt(logTheta).point;
    const [below, above] = [-NUDGE, NUDGE].map((nudge) => {
      const problem = at(logTheta + nudge);
      return criterionOf(problem, fitAtSmoothness(problem, logLambdas, maximum.coefficients));
    });
    onProgress?.({ iteration: ++iteration, objective: (below! + above!) / 2 });
    return (above! - below!) / (2 * NUDGE);
  };
  const slopes = new Map<number, number>();
  const slope = (logTheta: number) => slopes.get(logTheta) ?? slopes.set(logTheta, slopeAt(logTheta)).get(logTheta)!;

  const largest = counts.y.reduce((most, y, i) => (counts.weights?.[i] === 0 ? most : Math.max(most, y)), 1);
  const side = slope(0) < 0 ? 1 : -1;
  let [near, far] = [0, side];
  for (let step = 1; side * slope(far) < 0; step *= 1.3) {
    if (Math.exp(far) > AS_POISSON * largest) return fitAt(Infinity);
    [near, far] = [far, far + side * step];
  }
  return fitAt(findRoot(slope, Math.min(near, far), Math.max(near, far), { tolerance: 1e-6 }));
}

/** With the whole likelihood in place of the deviance, whose origin moves with theta. */
function criterionOf(problem: PenalizedProblem, { value, maximum, logLambdas }: RemlPoint): number {
  const { eta, deviance, coefficients } = maximum;
  const penalty = diagonalForm(coefficients, ridgeOf(problem, logLambdas), coefficients);
  return value - (deviance - penalty) / 2 - logLikelihoodAt(problem, eta, deviance)!;
}
