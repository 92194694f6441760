import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import {
  ALIAS_TOLERANCE,
  clusterColumns,
  countWeighted,
  difference,
  type FitCall,
  keptColumns,
  lacking,
  partsOfCall,
  solveLeastSquares,
  weighted,
  withCovariance,
} from "@ogive/fit/internal";
import { type Formula, modelData, numericResponse } from "@ogive/formula/internal";
import { checkChoice, checkInteger, checkNumber, checkOptions, resolveRandom, warn } from "@ogive/numeric/internal";
import { noErrors, ownErrors, partsOfLine } from "../line/line-estimation.ts";
import { exactLine, rowsWithin } from "./exact-line.ts";
import { huberUncertainty, robustInfluence, robustSandwich } from "./inference.ts";
import type { RobustRegressionOptions } from "./options.ts";
import { psiNamed } from "./psi.ts";
import { iterate, madScale, sizesOf } from "./reweighting.ts";
import { type RobustEstimation, RobustFit } from "./robust-fit.ts";
import { BREAKDOWN_TUNING, sEstimate } from "./s-estimate.ts";

const NAME = "robustRegression";
const NO_SCALE = "Most rows lie exactly on the fitted line, so the scale is 0 and there are no standard errors.";
const NOT_UNIQUE =
  "The solution is not unique: some coefficient rests on outliers alone, and other values fit as well.";

/**
 * Fits a linear model in which outliers have a limited pull, by M-estimation as in `MASS::rlm`. By default psi is
 * Huber's, and the scale is the median absolute residual over 0.6745.
 *
 * @example
 * const points = dataFrame({ x: [1, 2, 3, 4, 5, 6, 7], y: [1.1, 1.9, 3.2, 40, 4.8, 6.1, 7] });
 * const fit = robustRegression("y ~ x", points, { psi: "bisquare" });
 * fit.coef("x").estimate; // => 0.99
 * fit.weights[3]; // => 0
 */
export function robustRegression<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: RobustRegressionOptions<ColumnName<K, S>> = {},
): RobustFit<S> {
  return new RobustFit(estimateRobust({ formula, frame, options }));
}

function settingsOf(options: RobustRegressionOptions) {
  const own = ["psi", "tuning", "method", "random", "maxIterations", "onProgress"];
  checkOptions(options, [...own, "weights", "vcov", "contrasts", "tolerance", "onWarning"], NAME);
  const method = checkChoice(options.method ?? "m", ["m", "mm"], "method");
  const psi = psiNamed(options.psi ?? (method === "mm" ? "bisquare" : "huber"), options.tuning);
  if (method === "mm" && (psi.name !== "bisquare" || psi.tuning[0]! <= BREAKDOWN_TUNING)) {
    throw new RangeError(`The method "mm" needs psi to be "bisquare", with a tuning above ${BREAKDOWN_TUNING}.`);
  }
  return {
    method,
    psi,
    tolerance: checkNumber(options.tolerance ?? ALIAS_TOLERANCE, "tolerance", { above: 0, below: 1 }),
    maxIterations: checkInteger(options.maxIterations ?? 1000, "maxIterations", { min: 1 }),
    onProgress: options.onProgress,
  };
}

/** The rounding error of a typical response that is not 0. */
function roundingOf(y: Float64Array, weights: Float64Array | undefined): number {
  const sizes = sizesOf(y, weights).filter((size) => size > 0);
  return sizes.length > 0 ? 4 * Number.EPSILON * madScale(sizes) : 0;
}

function estimateRobust(call: FitCall<RobustRegressionOptions>): RobustEstimation {
  const { formula, frame, options } = call;
  const { method, psi, ...settings } = settingsOf(options);
  const data = modelData(formula, frame, { ...options, alsoRequired: clusterColumns(options.vcov) });
  const { design, offset, weights, omitted } = data;
  const y = data.finiteValues(numericResponse(design));
  const n = countWeighted(weights, data.length);
  const whole = { ...settings, y: offset ? difference(y, offset) : y, weights, intercept: design.intercept };
  const { factor, ...leastSquares } = solveLeastSquares({ ...whole, columns: data.columns });
  const names = factor.kept.map((j) => design.columns[j]!.name);
  if (n <= names.length) {
    throw new RangeError(`${NAME} needs more rows than coefficients, but has ${n} and ${names.length}.`);
  }
  const problem = { ...whole, columns: keptColumns(factor, data.columns), names, leastScale: roundingOf(y, weights) };
  const start = method === "mm" ? sEstimate(problem, resolveRandom(options.random)) : undefined;
  const found = iterate(problem, psi, start ?? leastSquares, start ? () => start.scale : madScale);
  const solution = found.scale > 0 ? found : { ...found, ...exactLine(problem, found) };

  const { coefficients, residuals, scale, iterations } = solution;
  const regression = { design, factor, coefficients, dispersion: scale ** 2, n, omitted };
  const estimate = { ...solution, regression, data, problem, psi };
  const sandwich = scale > 0 ? robustSandwich(estimate) : undefined;
  const caution = scale === 0 ? NO_SCALE : sandwich ? undefined : NOT_UNIQUE;
  if (caution) warn(options, scale === 0 ? "no-variance" : "not-unique", caution);
  const onLine = scale > 0 ? undefined : rowsWithin(problem, solution);
  const robustness = weighted(residuals, weights).map((residual, i) => {
    if (weights?.[i] === 0) return NaN;
    return onLine ? onLine[i]! : psi.weight(Math.abs(residual) / scale);
  });
  const estimation: RobustEstimation = {
    model: "a robust regression",
    ...partsOfLine(regression, data, y, residuals),
    ...partsOfCall(estimateRobust, call, data),
    ...lacking(["likelihood"], "it has no likelihood"),
    uncertainty: ownErrors(scale > 0 ? huberUncertainty(estimate) : noErrors(regression), "Huber's, for an M-estimate"),
    sandwich: sandwich ?? { absent: scale > 0 ? "its solution is not unique" : "its scale is 0" },
    influence: scale > 0 ? robustInfluence(estimate) : { absent: "its scale is 0" },
    findings: { method, psi, scale, weights: robustness, iterations, caution },
  };
  return withCovariance(estimation, options);
}
