import { allFinite } from "@ogive/numeric/internal";
import { backSubstitute, dropAliased, type Factor } from "../least-squares/factor.ts";
import { combineColumns } from "../least-squares/linear-predictor.ts";
import { countWeighted, weightedMean } from "../least-squares/weights.ts";
import { solveLeastSquares } from "../least-squares/solve.ts";
import { type GlmProblem, WorkingModel } from "./working-model.ts";

/** Settles which columns are aliased, and gives coefficients for the others: one scoring step from `moveToStart`. */
export function firstStep(
  problem: GlmProblem,
  tolerance?: number,
  lastResort?: Float64Array,
): { factor: Factor; coefficients: Float64Array } {
  const { y, weights, offset, columns } = problem;
  const working = new WorkingModel(problem);
  const eta = moveToStart(working, problem, lastResort);
  const { pearson, roots } = working;
  for (let i = 0; i < y.length; i++) pearson[i]! += roots[i]! * (eta[i]! - (offset ? offset[i]! : 0));
  const factor = dropAliased(working.triangle(columns), countWeighted(weights, y.length), tolerance);
  return { factor, coefficients: backSubstitute(factor) };
}

/**
 * Moves to means that are close to the responses, or to their overall mean where the link cannot take those, or else
 * to what the coefficients `lastResort` give. It returns the linear predictors.
 */
export function moveToStart(working: WorkingModel, problem: GlmProblem, lastResort?: Float64Array): Float64Array {
  const { y, weights, offset, family, link, columns } = problem;
  const eta = new Float64Array(y.length);
  const isValid = () => allFinite(eta) && !Number.isNaN(working.moveTo(eta, false));
  for (let i = 0; i < y.length; i++) eta[i] = link.of(family.start(y[i]!, weights ? weights[i]! : 1));
  if (isValid()) return eta;
  eta.fill(overallLevel(problem));
  if (isValid()) return eta;
  if (lastResort) combineColumns(columns, lastResort, offset, eta);
  if (isValid()) return eta;
  throw noStartError();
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

export function overallLevel({ y, weights, family, link }: GlmProblem): number {
  const total = weights?.reduce((sum, weight) => sum + weight, 0) ?? y.length;
  return link.of(family.start(weightedMean(y, weights), total));
}
