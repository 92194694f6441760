// When more than half of the rows lie exactly on a line, the scale can fall to 0.
import { combineColumns, solveLeastSquares, weighted } from "@ogive/fit/internal";
import { listOfNames, quantilesInPlace } from "@ogive/numeric/internal";
import type { Line, RobustProblem } from "./problem.ts";

/** A residual within this many times the least scale is rounding error. */
const ROUNDING = 1e3;

/** 1 for each row that takes part and whose weighted residual is no larger than this, and 0 for the others. */
export function rowsWithin(
  { weights, leastScale }: RobustProblem,
  { residuals }: Line,
  size: number = ROUNDING * leastScale,
): Float64Array {
  return weighted(residuals, weights).map((residual, i) => Number(weights?.[i] !== 0 && Math.abs(residual) <= size));
}

/** Least squares on some rows, and the coefficients that they leave open, which it takes as 0. */
function lineThrough(problem: RobustProblem, rows: Float64Array): Line & { open: string[] } {
  const { columns, names, y } = problem;
  const weights = rows.map((isIn, i) => isIn * (problem.weights?.[i] ?? 1));
  const { factor, coefficients } = solveLeastSquares({ ...problem, weights });
  const [kept, negated] = [factor.kept.map((j) => columns[j]!), coefficients.map((value) => -value)];
  const residuals = combineColumns(kept, negated, y, new Float64Array(y.length));
  return { coefficients, residuals, open: factor.aliases.map(({ column }) => names[column]!) };
}

function shareInWords({ weights, y }: RobustProblem, rows: Float64Array): string {
  const values = y.filter((_, i) => rows[i] === 1);
  const share = `${values.length} of the ${weights?.filter(Boolean).length ?? y.length} rows`;
  return values.every((value) => value === values[0])
    ? `${share} have the same response, ${values[0]}`
    : `${share} lie exactly on a line`;
}

/** The line that a search ended on with a scale of 0. Other rows then have no weight, so these must determine it. */
export function exactLine(problem: RobustProblem, near: Line): Line {
  const rows = rowsWithin(problem, near);
  const { open, ...line } = lineThrough(problem, rows);
  if (open.length === 0) return line;
  throw new RangeError(
    `robustRegression cannot estimate ${listOfNames(open)}, since ${shareInWords(problem, rows)}. ` +
      "That makes the scale 0, and every other row an outlier. Use quantileRegression.",
  );
}

/** In words, if the half of the rows that are nearest to this line lie exactly on another. */
export function exactRowsNear(problem: RobustProblem, near: Line): string | undefined {
  const sizes = weighted(near.residuals, problem.weights).map(Math.abs);
  const used = sizes.filter((_, i) => problem.weights?.[i] !== 0);
  const nearest = rowsWithin(problem, near, quantilesInPlace(used, [0.5])[0]);
  const rows = rowsWithin(problem, lineThrough(problem, nearest));
  const count = rows.filter(Boolean).length;
  return count > Math.max(used.length / 2, problem.columns.length) ? shareInWords(problem, rows) : undefined;
}
