import { allFinite } from "@ogive/numeric/internal";
import { backSubstitute, dropAliased, type Factor } from "../least-squares/factor.ts";
import { countWeighted, weightedMean } from "../least-squares/weights.ts";
import { solveLeastSquares } from "../least-squares/solve.ts";
import { type GlmProblem, WorkingModel } from "./working-model.ts";

/**
 * Settles which columns are aliased, and gives coefficients for the others: one scoring step from means that are
 * close to the responses, or from their overall mean where the link cannot take those.
 */
export function firstStep(problem: GlmProblem, tolerance?: number): { factor: Factor; coefficients: Float64Array } {
  const { y, weights, offset, family, link, columns } = problem;
  const working = new WorkingModel(problem);
  const eta = new Float64Array(y.length);
  for (let i = 0; i < y.length; i++) eta[i] = link.of(family.start(y[i]!, weights ? weights[i]! : 1));
  if (!allFinite(eta) || Number.isNaN(working.moveTo(eta, false))) {
    const level = overallLevel(problem);
    if (!Number.isFinite(level) || Number.isNaN(working.moveTo(eta.fill(level), false))) {
      throw noStartError();
    }
  }
  const { pearson, roots } = working;
  for (let i = 0; i < y.length; i++) pearson[i]! += roots[i]! * (eta[i]! - (offset ? offset[i]! : 0));
  const factor = dropAliased(working.triangle(columns), countWeighted(weights, y.length), tolerance);
  return { factor, coefficients: backSubstitute(factor) };
}

export function noStartError(): RangeError {
  return new RangeError("The mean of the response is outside the range of the link. Choose another link.");
}

export function flatStart(problem: GlmProblem): Float64Array {
  const { columns, y, offset, weights } = problem;
  const level = overallLevel(problem);
  const target = y.map((_, i) => level - (offset?.[i] ?? 0));
  const { factor, coefficients } = solveLeastSquares({ columns, y: target, weights, intercept: false });
  const start = new Float64Array(columns.length);
  factor.kept.forEach((column, i) => (start[column] = coefficients[i]!));
  return start;
}

function overallLevel({ y, weights, family, link }: GlmProblem): number {
  const total = weights?.reduce((sum, weight) => sum + weight, 0) ?? y.length;
  return link.of(family.start(weightedMean(y, weights), total));
}
