import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { clusterColumns, type FitCall, partsOfCall, withCovariance } from "@ogive/fit/internal";
import { FormulaError } from "@ogive/formula";
import { type Design, type Formula, modelData } from "@ogive/formula/internal";
import { checkChoice, checkOptions } from "@ogive/numeric/internal";
import { levelsEstimation } from "../estimation.ts";
import { LEVELS_OPTIONS } from "../options.ts";
import { readLevels } from "../response.ts";
import { ordinalModel } from "./model.ts";
import { type OrdinalEstimation, OrdinalFit, type OrdinalOptions } from "./ordinal-fit.ts";

/**
 * Ordinal logistic regression (the proportional odds model) and its kin, as `MASS::polr`. The response is categorical with
 * its levels in order, or a number whose values are the levels. A positive coefficient makes higher levels likelier.
 * Under separation `converged` is false, and the separated terms have no standard errors.
 *
 * @example
 * const ratings = dataFrame({ stars: [1, 2, 3, 1, 2, 3], arm: [..."aaabbb"], count: [2, 1, 1, 1, 1, 2] });
 * ordinalRegression("stars ~ arm", ratings, { weights: "count" }).coef("armb").estimate; // => 1.0986
 */
export function ordinalRegression<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: OrdinalOptions<ColumnName<K, S>> = {},
): OrdinalFit<S> {
  return new OrdinalFit(estimateOrdinal({ formula, frame, options }));
}

function estimateOrdinal(call: FitCall<OrdinalOptions>): OrdinalEstimation {
  const { formula, frame, options } = call;
  checkOptions(options, ["link", ...LEVELS_OPTIONS], "ordinalRegression");
  const link = checkChoice(options.link ?? "logit", ["logit", "probit", "cloglog", "loglog", "cauchit"], "link");
  const data = modelData(formula, frame, {
    ...options,
    alsoRequired: clusterColumns(options.vcov),
    absorbsIntercept: true,
  });
  checkHasOrder(data.design);
  const model = ordinalModel(data, readLevels(data, options), link, options);
  const estimation = levelsEstimation(model, partsOfCall(estimateOrdinal, call, data), options);
  return withCovariance({ ...estimation, link }, options);
}

/** Text would be taken in alphabetical order, which puts "high" below "low". */
function checkHasOrder({ response, formula }: Design): void {
  if (response.type !== "text" || response.categories) return;
  const levels = response.levels!.slice(0, 8).map(({ label }) => JSON.stringify(label));
  const example = `ordered(${response.label}, levels = c(${levels.join(", ")}))`;
  const problem = `The response ${response.label} is text, which has no order`;
  throw new FormulaError(
    `${problem}. List its levels from low to high, as in ${example}`,
    formula,
    response.syntax.position,
  );
}
