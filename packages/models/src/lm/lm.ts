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
  withCovariance,
} from "@ogive/fit/internal";
import { type Formula, modelData, numericResponse } from "@ogive/formula/internal";
import { checkNumber, checkOptions } from "@ogive/numeric/internal";
import { linearEstimation, partsOfRows } from "./estimation.ts";
import { type EstimationWithRows, LinearFit } from "./linear-fit.ts";
import { logWeightsOf } from "./normal-likelihood.ts";
import type { LmOptions } from "./options.ts";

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
  const logWeights = logWeightsOf(weights);
  const estimation = linearEstimation({ design, factor, coefficients, n, omitted, logWeights });
  const parts = { ...partsOfRows(estimation.regression, data, y, residuals), ...partsOfCall(estimateLm, call, data) };
  return withCovariance({ ...estimation, ...parts }, options);
}
