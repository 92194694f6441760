import type { Estimation, Observations } from "../contract/estimation.ts";
import { needPart } from "../contract/parts.ts";
import { needSquares } from "../inference/least-squares.ts";
import { sumOfSquares, weighted } from "../solvers/least-squares/vectors.ts";
import { orthonormalBasis } from "./projection.ts";

/** Residuals this small beside the response are rounding error. */
const PERFECT_FIT = 1e-14;

/** A least squares fit as one with equal weights: each row times the root of its weight, and none of weight 0. */
export interface WeightedRows {
  readonly observations: Observations;
  /** Of the weighted model matrix, and orthonormal. */
  readonly basis: readonly Float64Array[];
  readonly residuals: Float64Array;
  /** Leaves out the rows of weight 0. */
  used(values: Float64Array): Float64Array;
  /** The roots of the weights that are not 0. */
  readonly roots: Float64Array;
}

export function weightedRows(estimation: Estimation, asker: string): WeightedRows {
  const { residualDf } = needSquares(estimation, asker);
  if (estimation.absorbed) {
    const cause = "it needs a column for each absorbed effect. Fit them as factors with lm";
    throw new TypeError(`${asker} does not work on ${estimation.model}, since ${cause}.`);
  }
  const observations = needPart(estimation, "observations", asker);
  const { weights, columns, response } = observations;
  const used = (values: Float64Array) => (weights ? values.filter((_, i) => weights[i]! > 0) : values);
  const scaled = (values: Float64Array) => used(weighted(values, weights));
  const residuals = used(needPart(estimation, "residuals", asker).of("pearson"));
  if (residualDf < 2) throw new RangeError(`${asker} needs at least 2 residual degrees of freedom.`);
  if (sumOfSquares(residuals) <= PERFECT_FIT ** 2 * sumOfSquares(scaled(response[0]!))) {
    throw new RangeError(`${asker} needs residuals, but the fit is perfect.`);
  }
  const basis = orthonormalBasis(columns.filter((_, j) => !estimation.parameters[j]!.aliased).map(scaled));
  return { observations, basis, residuals, used, roots: scaled(new Float64Array(response[0]!.length).fill(1)) };
}
