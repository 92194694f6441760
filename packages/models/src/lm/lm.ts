import type { DataFrame } from "@ogive/data-frame";
import { modelData, numericResponse } from "@ogive/formula/internal";
import { checkNumber, checkOptions, type Numbers, type WarningOptions } from "@ogive/numeric/internal";
import { countWeighted } from "../least-squares/weights.ts";
import { ALIAS_TOLERANCE } from "../least-squares/factor.ts";
import { solveLeastSquares } from "../least-squares/solve.ts";
import { difference } from "../least-squares/vectors.ts";
import { LinearFit } from "./linear-fit.ts";

/** Options of {@link lm}. */
export interface LmOptions extends WarningOptions {
  /** Precision weights, in inverse proportion to each row's variance: a column's name, or one number for each row. */
  weights?: string | Numbers;
  /** A column is aliased when all but this share of its length is a combination of earlier ones. Default 1e-12. */
  tolerance?: number;
}

/**
 * Fits a linear model by least squares. The formula is R's, and is parsed, never run as JavaScript. Rows with a missing
 * value are left out and counted, and the coefficient of a term that earlier ones already explain is missing.
 *
 * @example
 * const fit = lm("y ~ x", dataFrame({ x: [1, 2, 3, 4], y: [3, 4, 8, 9] }));
 * fit.coefficients.col("estimate"); // => [0.5, 2.2]
 * fit.predict({ x: [5] }).col("fit"); // => [11.5]
 */
export function lm<S>(formula: string, frame: DataFrame<S>, options: LmOptions = {}): LinearFit {
  checkOptions(options, ["weights", "tolerance", "onWarning"], "lm");
  const tolerance = checkNumber(options.tolerance ?? ALIAS_TOLERANCE, "tolerance", { above: 0, below: 1 });
  const data = modelData(formula, frame, options);
  const { design, columns, offset, weights } = data;
  const y = data.finiteValues(numericResponse(design));
  const n = countWeighted(weights, data.length);
  const problem = { columns, y: offset ? difference(y, offset) : y, weights, intercept: design.intercept, tolerance };
  return new LinearFit({ ...data, y }, solveLeastSquares(problem), n);
}
