import { type Block, entry, invertUpper, rowMajorCopy, triangleOfColumns } from "@ogive/linalg/internal";
import { sumOf } from "@ogive/numeric/internal";
import { dropAliased, type Factor } from "../least-squares/factor.ts";
import { combineColumns } from "../least-squares/linear-predictor.ts";
import { largest } from "../least-squares/vectors.ts";
import { countWeighted } from "../least-squares/weights.ts";

export interface Orthogonalized {
  /** Says which of the given columns are aliased. */
  readonly factor: Factor;
  /** The kept columns times `basis`. They are orthogonal under the weights, with mean squares of 1. */
  readonly columns: Float64Array[];
  /** Upper triangular and row-major: it turns coefficients of `columns` into those of the kept columns. */
  readonly basis: Block;
}

/**
 * The same model matrix in a form whose information matrix loses no digits to a predictor far from 0. A model that absorbs
 * its intercept puts a column of ones first, which centres the rest, and then leaves that column out.
 */
export function orthogonalized(
  columns: readonly Float64Array[],
  weights: Float64Array | undefined,
  length: number,
  tolerance?: number,
): Orthogonalized {
  const triangle = triangleOfColumns([...columns, new Float64Array(length)], weights?.map(Math.sqrt));
  const factor = dropAliased(triangle, countWeighted(weights, length), tolerance);
  const basis = rowMajorCopy(invertUpper(factor.r));
  const scale = Math.sqrt(weights ? sumOf(weights) : length);
  basis.data.forEach((value, k) => (basis.data[k] = value * scale));
  const kept = factor.kept.map((j) => columns[j]!);
  const mixed = kept.map((_, j) => {
    const shares = Float64Array.from({ length: j + 1 }, (_, k) => entry(basis, k, j));
    return combineColumns(kept.slice(0, j + 1), shares, undefined, new Float64Array(length));
  });
  return { factor, columns: mixed, basis };
}

/** The greatest absolute value of a combination of the columns: the `reach` of a step in their coefficients. */
export function largestCombination(columns: readonly Float64Array[], step: Float64Array): number {
  return largest(combineColumns(columns, step, undefined, new Float64Array(columns[0]?.length ?? 0)));
}

/** The least weight above 0. */
export function lightestOf(weights: Float64Array | undefined): number {
  return weights ? weights.reduce((least, weight) => (weight > 0 && weight < least ? weight : least), Infinity) : 1;
}
