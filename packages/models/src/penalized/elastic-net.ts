import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { countWeighted, familyNamed, type FitCall, foldsOf, partsOfCall } from "@ogive/fit/internal";
import { type Formula, type ModelData, modelData } from "@ogive/formula/internal";
import { warn } from "@ogive/numeric/internal";
import { cbind } from "../glm/cbind.ts";
import { type GlmResponse, readResponse } from "../glm/response.ts";
import { ElasticNetFit } from "./elastic-net-fit.ts";
import { type NetEstimation, netEstimation } from "./estimation.ts";
import { type ElasticNetOptions, netSettings, penaltyFactorsOf } from "./options.ts";
import type { NetFamily } from "./problem.ts";
import { PATH_LENGTH, solveAt, solvePath } from "./tuning.ts";

const AT_END = "The chosen lambda is the smallest that was tried, so a smaller one may predict better.";

/**
 * Fits the lasso, ridge regression or a mix of the two, with glmnet's penalty and scaling. Without a `lambda` it fits a
 * path, and takes the largest whose 10-fold cross-validated error is within one standard error of the least.
 *
 * @example
 * const points = dataFrame({ x: [-1, -1, 1, 1], z: [-1, 1, -1, 1], y: [1, 2, 7, 8] });
 * elasticNet("y ~ x + z", points, { lambda: 1 }).coefficients.col("estimate"); // => [4.5, 2, 0]
 */
export function elasticNet<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: ElasticNetOptions<ColumnName<K, S>> = {},
): ElasticNetFit<S> {
  return new ElasticNetFit(estimateNet({ formula, frame, options }));
}

/** No likelihood is reported, so counts and weights need not be whole. The response is read as a quasi family's. */
function responseOf(data: ModelData, family: NetFamily): GlmResponse {
  try {
    return readResponse(data, familyNamed(family === "gaussian" ? family : `quasi${family}`));
  } catch (error) {
    if (error instanceof RangeError) error.message = error.message.replace(/^The quasi/, "The ");
    throw error;
  }
}

function estimateNet(call: FitCall<ElasticNetOptions>): NetEstimation {
  const { formula, frame, options } = call;
  const settings = netSettings(options);
  const { family, alpha, standardize, lambdas } = settings;
  const alsoRequired = typeof options.folds === "string" ? [options.folds] : [];
  const data = modelData(formula, frame, { ...options, alsoRequired, kinds: { calls: { cbind } } });
  const { intercept } = data.design;
  const { y, weights, success } = responseOf(data, family);
  const n = countWeighted(weights, data.length);
  if (n < 2) throw new RangeError("elasticNet needs at least two rows.");
  const factors = penaltyFactorsOf(data.design, options.penaltyFactors);
  const columns = data.columns.slice(Number(intercept));
  const problem = { family, alpha, standardize, factors, columns, y, weights, offset: data.offset, intercept };
  const parts = partsOfCall(estimateNet, { ...call, options: { ...options, lambda: lambdas } }, data);
  const { onProgress, folds = Math.min(10, data.length) } = options;
  const solution =
    lambdas?.length === 1
      ? solveAt(problem, lambdas[0]!, onProgress)
      : solvePath(problem, { ...settings, onProgress, folds: foldsOf(parts.source, folds, options) });

  const { points, chosen } = solution;
  const isCutShort =
    points.length > 1 && chosen === points.at(-1) && chosen.lambda > 0 && (lambdas || points.length === PATH_LENGTH);
  const caution = isCutShort ? `${AT_END} Give a smaller ${lambdas ? "lambda" : "lambdaRatio"}.` : undefined;
  if (caution) warn(options, "path-end", caution);
  return netEstimation(data, problem, { ...solution, family, alpha, success, caution }, parts, n);
}
