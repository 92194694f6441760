import { chiSquare } from "@ogive/distributions";
import { backSubstitute, combineColumns, dropAliased, innerProduct, sumOfSquares } from "@ogive/fit/internal";
import { triangleOfColumns } from "@ogive/linalg/internal";
import { meanOf } from "@ogive/numeric/internal";
import { normals, ones, type Regressors } from "./regressors.ts";

export interface LinearDraw {
  /** For the observed rows, from the least squares coefficients. */
  fitted(): Float64Array;
  /** For the missing rows, from coefficients that were drawn. */
  readonly predicted: Float64Array;
  readonly sigma: number;
}

/** A predictor is passed over if all but this share of it is a combination of earlier ones. */
const COLLINEAR = 1e-7;

/** With more predictors than this, a regression on `n` values would fit their noise. */
export function mostPredictors(n: number): number {
  return Math.max(0, Math.floor(0.75 * n) - 2);
}

/** A draw from the posterior of a linear regression under a flat prior (Rubin 1987, page 167). */
export function drawLinear({ known, wanted, y, count, random }: Regressors): LinearDraw {
  const chosen = closest(known, y, mostPredictors(y.length));
  const columns = [ones(y.length), ...chosen.map((j) => known[j]!)];
  const factor = dropAliased(triangleOfColumns([...columns, y]), y.length, COLLINEAR);
  const sigma = factor.residualNorm / Math.sqrt(chiSquare({ df: y.length - factor.kept.length }).draw({ random }));
  const effects = normals(factor.kept.length, random).map((noise, k) => factor.effects[k]! + sigma * noise);
  const combined = (all: readonly Float64Array[], coefficients: Float64Array) =>
    combineColumns(
      factor.kept.map((j) => all[j]!),
      coefficients,
      undefined,
      new Float64Array(all[0]!.length),
    );
  return {
    fitted: () => combined(columns, backSubstitute(factor)),
    predicted: combined([ones(count), ...chosen.map((j) => wanted[j]!)], backSubstitute({ r: factor.r, effects })),
    sigma,
  };
}

/** The positions of at most `most` columns: those that are most correlated with y. */
function closest(columns: readonly Float64Array[], y: Float64Array, most: number): number[] {
  if (columns.length <= most) return [...columns.keys()];
  const strengths = columns.map((column) => {
    const mean = meanOf(column);
    const centred = column.map((value) => value - mean);
    return innerProduct(centred, y) ** 2 / sumOfSquares(centred) || 0;
  });
  return [...columns.keys()].sort((a, b) => strengths[b]! - strengths[a]!).slice(0, most);
}
