import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { clusterColumns, type FitCall, partsOfCall, withCovariance } from "@ogive/fit/internal";
import { FormulaError } from "@ogive/formula";
import { type Formula, levelLabel, modelData } from "@ogive/formula/internal";
import { checkOptions, didYouMean, listOfNames, showValue } from "@ogive/numeric/internal";
import { levelsEstimation } from "../estimation.ts";
import { LEVELS_OPTIONS } from "../options.ts";
import { readLevels } from "../response.ts";
import { multinomialModel } from "./model.ts";
import { type MultinomialEstimation, MultinomialFit, type MultinomialOptions } from "./multinomial-fit.ts";

/**
 * Multinomial logistic regression, as `nnet::multinom`: a set of coefficients for the log odds of each level of the
 * response against the first, or against `reference`. Under separation `converged` is false, and the separated terms have
 * no standard errors.
 *
 * @example
 * const trips = dataFrame({ mode: ["bus", "car", "rail"], count: [10, 40, 20] });
 * multinomialRegression("mode ~ 1", trips, { weights: "count" }).coefficients.col("estimate"); // => [1.3863, 0.6931]
 */
export function multinomialRegression<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: MultinomialOptions<ColumnName<K, S>> = {},
): MultinomialFit<S> {
  return new MultinomialFit(estimateMultinomial({ formula, frame, options }));
}

function estimateMultinomial(call: FitCall<MultinomialOptions>): MultinomialEstimation {
  const { formula, frame, options } = call;
  checkOptions(options, ["reference", ...LEVELS_OPTIONS], "multinomialRegression");
  const data = modelData(formula, frame, { ...options, alsoRequired: clusterColumns(options.vcov) });
  const [offset] = data.design.offsets;
  if (offset) {
    const problem = "A multinomial regression takes no offset, since it has a linear predictor for each level";
    throw new FormulaError(problem, formula, offset.syntax.position);
  }
  const response = readLevels(data, options);
  const reference = referenceAmong(response.levels, options.reference);
  const model = multinomialModel(data, response, reference, options);
  const estimation = levelsEstimation(model, partsOfCall(estimateMultinomial, call, data), options);
  return withCovariance({ ...estimation, reference: response.levels[reference]! }, options);
}

function referenceAmong(levels: readonly string[], given: MultinomialOptions["reference"]): number {
  if (given === undefined) return 0;
  const label = ["string", "number", "boolean"].includes(typeof given) ? levelLabel(given) : "";
  const position = Math.max(levels.indexOf(label), levels.indexOf(String(given)));
  if (position >= 0) return position;
  const hint = didYouMean(label, levels) || ` It has ${listOfNames(levels)}.`;
  throw new RangeError(`reference must be a level of the response, and ${showValue(given)} is not.${hint}`);
}
