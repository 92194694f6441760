import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import {
  ALIAS_TOLERANCE,
  clusterColumns,
  countWeighted,
  difference,
  type FitCall,
  partsOfCall,
  solveLeastSquares,
  type VcovOption,
  withCovariance,
} from "@ogive/fit/internal";
import { type Contrasts, type Formula, modelData, numericResponse } from "@ogive/formula/internal";
import { checkNumber, checkOptions, type Numbers, type WarningOptions } from "@ogive/numeric/internal";
import { linearEstimation, partsOfRows } from "./estimation.ts";
import { type EstimationWithRows, LinearFit } from "./linear-fit.ts";

/** Options of {@link lm}. */
export interface LmOptions<N extends string = string> extends VcovOption<N>, WarningOptions {
  /** Precision weights, in inverse proportion to each row's variance: a column's name, or one number for each row. */
  weights?: N | Numbers;
  /** How to code categorical predictors, as in `{ g: "sum" }`. Default `"treatment"`, or `"poly"` for an ordered one. */
  contrasts?: Contrasts;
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
export function lm<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: LmOptions<ColumnName<K, S>> = {},
): LinearFit<S> {
  return new LinearFit(estimateLm({ formula, frame, options }));
}

function estimateLm(call: FitCall<LmOptions>): EstimationWithRows {
  const { formula, frame, options } = call;
  checkOptions(options, ["weights", "vcov", "contrasts", "tolerance", "onWarning"], "lm");
  const tolerance = checkNumber(options.tolerance ?? ALIAS_TOLERANCE, "tolerance", { above: 0, below: 1 });
  const data = modelData(formula, frame, { ...options, alsoRequired: clusterColumns(options.vcov) });
  const { design, columns, offset, weights, omitted } = data;
  const y = data.finiteValues(numericResponse(design));
  const n = countWeighted(weights, data.length);
  const problem = { columns, y: offset ? difference(y, offset) : y, weights, intercept: design.intercept, tolerance };
  const { factor, coefficients, residuals } = solveLeastSquares(problem);
  const logWeights = weights?.reduce((total, weight) => (weight > 0 ? total + Math.log(weight) : total), 0);
  const estimation = linearEstimation({ design, factor, coefficients, n, omitted, logWeights });
  const parts = { ...partsOfRows(estimation.regression, data, y, residuals), ...partsOfCall(estimateLm, call, data) };
  return withCovariance({ ...estimation, ...parts }, options);
}
