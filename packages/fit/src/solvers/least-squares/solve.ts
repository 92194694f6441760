import { frobeniusNorm, rowMajor, tallTriangle } from "@ogive/linalg/internal";
import { backSubstitute, dropAliased, dropAliasedWithin, type Factor } from "./factor.ts";
import { findIndicators, triangleWithIndicators } from "./indicators.ts";
import { combineColumns } from "./linear-predictor.ts";
import { refine, scaledCondition } from "./refine.ts";
import { multiplyInto, shiftInto, weighted } from "./vectors.ts";
import { countWeighted, weightedMean } from "./weights.ts";

/** Refinement is for problems that would lose three digits without it, and for those where it costs nothing. */
const REFINE_ABOVE_CONDITION = 1e3;
const REFINE_BELOW_CELLS = 1e5;

export interface LeastSquaresProblem {
  readonly columns: readonly Float64Array[];
  readonly y: Float64Array;
  readonly weights?: Float64Array | undefined;
  /** Whether the first column is all ones. */
  readonly intercept: boolean;
  readonly tolerance?: number | undefined;
  /** If something was taken out of the columns already: their lengths before, which aliasing is judged by. */
  readonly lengths?: readonly number[] | undefined;
}

export interface LeastSquaresSolution {
  readonly factor: Factor;
  /** Those of the kept columns. */
  readonly coefficients: Float64Array;
  /** Not weighted. */
  readonly residuals: Float64Array;
}

/** Weighted least squares by Householder QR, a band of rows at a time. */
export function solveLeastSquares(problem: LeastSquaresProblem): LeastSquaresSolution {
  const { y, weights, lengths, tolerance } = problem;
  const rowCount = countWeighted(weights, y.length);
  const triangle = triangleOf(problem);
  const factor = lengths
    ? dropAliasedWithin(triangle, lengths, rowCount, tolerance)
    : dropAliased(triangle, rowCount, tolerance);
  const columns = factor.kept.map((j) => problem.columns[j]!);
  const first = backSubstitute(factor);
  if (y.length * columns.length > REFINE_BELOW_CELLS && scaledCondition(factor.r) < REFINE_ABOVE_CONDITION) {
    const negated = first.map((value) => -value);
    return { factor, coefficients: first, residuals: combineColumns(columns, negated, y, new Float64Array(y.length)) };
  }
  const { coefficients, residuals } = refine(columns, y, weights, factor.r, first);
  const residualNorm =
    columns.length === rowCount ? 0 : frobeniusNorm(rowMajor(1, y.length, weighted(residuals, weights)));
  return { factor: { ...factor, residualNorm }, coefficients, residuals };
}

/** The mean of y is taken out first and put back after, so that a large one does not drown its variation. */
function triangleOf({ columns, y, weights, intercept }: LeastSquaresProblem): Float64Array {
  const centre = intercept ? weightedMean(y, weights) : 0;
  const roots = weights?.map(Math.sqrt);
  const indicators = findIndicators(columns);
  const centred = () => y.map((value, i) => (value - centre) * (roots?.[i] ?? 1));
  const triangle =
    (indicators && triangleWithIndicators(indicators, columns, centred(), roots)) ??
    tallTriangle(y.length, columns.length + 1, (band, start, count) => {
      const end = start + count;
      columns.forEach((column, j) => band[j]!.set(column.subarray(start, end)));
      shiftInto(band.at(-1)!, y.subarray(start, end), centre);
      if (roots) for (const target of band) multiplyInto(target, roots.subarray(start, end), target);
    });
  triangle[columns.length]! += centre * triangle[0]!;
  return triangle;
}
