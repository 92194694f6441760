import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { clusterColumns, countWeighted, type FitCall, partsOfCall, withCovariance } from "@ogive/fit/internal";
import { type Formula, nonlinearData, numericResponse } from "@ogive/formula/internal";
import { checkInteger, checkOptions } from "@ogive/numeric/internal";
import { curveOn } from "./curve.ts";
import { type NlsEstimation, nlsEstimation } from "./nls-estimation.ts";
import { NlsFit, type NlsOptions } from "./nls-fit.ts";
import { namedStart } from "./parameters.ts";
import { settleCurve } from "./settle.ts";

/**
 * Nonlinear least squares. The right side of the formula is ordinary arithmetic on columns and on the parameters that
 * `start` names. Its derivatives are exact, and the search keeps to a trust region, so a rough start will usually do. A
 * search that fails is an error that says why.
 *
 * @example
 * const decay = dataFrame({ hour: [0, 1, 2, 3], amount: [80, 40, 20, 10] });
 * nls("amount ~ a * exp(-k * hour)", decay, { start: { a: 50, k: 1 } }).coefficients.col("estimate"); // => [80.0000, 0.6931]
 */
export function nls<F extends string, S, P extends string, K extends string = string>(
  formula: Formula<F, S, NoInfer<P>>,
  frame: DataFrame<S>,
  options: NlsOptions<P, ColumnName<K, S>>,
): NlsFit<S> {
  return new NlsFit(estimateNls({ formula, frame, options }));
}

function estimateNls(call: FitCall<NlsOptions>): NlsEstimation {
  const { formula, frame, options = {} as NlsOptions } = call;
  checkOptions(
    options,
    ["start", "lower", "upper", "weights", "vcov", "maxIterations", "onProgress", "onWarning"],
    "nls",
  );
  const parameters = namedStart(options.start, options);
  const { names, start, lower, upper } = parameters;
  const maxIterations = checkInteger(options.maxIterations ?? 1000, "maxIterations", { min: 1 });
  const { onProgress } = options;
  const data = nonlinearData(formula, frame, names, { ...options, alsoRequired: clusterColumns(options.vcov) });
  const y = data.finiteValues(numericResponse(data.designAt(start)));
  const n = countWeighted(data.weights, data.length);
  if (n < names.length)
    throw new RangeError(`nls cannot estimate ${counted(names.length, "parameter")} from ${counted(n, "row")}.`);

  const problem = { curve: curveOn(data, data.table), y, weights: data.weights, lower, upper, maxIterations };
  const found = settleCurve({ ...problem, onProgress }, parameters, (row) => data.rows?.[row] ?? row);
  const estimation = nlsEstimation({ data, problem, names, found, n }, partsOfCall(estimateNls, call, data), options);
  return withCovariance(estimation, options);
}
