import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import {
  clusterColumns,
  countWeighted,
  firstStep,
  type FitCall,
  keptColumns,
  LINKS,
  partsOfCall,
  settle,
  withCovariance,
} from "@ogive/fit/internal";
import { type Formula, modelData } from "@ogive/formula/internal";
import { checkOptions } from "@ogive/numeric/internal";
import { cbind } from "./cbind.ts";
import { type GlmEstimation, glmEstimation } from "./estimation.ts";
import { GlmFit } from "./glm-fit.ts";
import { nullDevianceOf } from "./likelihood.ts";
import { readResponse } from "./response.ts";
import { type GlmOptions, glmSettings } from "./options.ts";
import { glmResult } from "./solution.ts";
import { inheritedStart, keptStart, readStart } from "./start.ts";
import { settleWithTheta } from "./theta.ts";

/**
 * Fits a generalised linear model by maximum likelihood. A binomial response is a boolean, 0 or 1, text with two
 * levels (the second is a success), a proportion with `weights`, or `cbind(successes, failures)`. A fit that does
 * not converge is an error, except under separation: then `converged` is false, and the separated terms have no
 * standard errors. The family `"negativeBinomial"` also estimates `theta`, as `glm.nb` of R's MASS does.
 *
 * @example
 * const visits = dataFrame({ count: [1, 3, 7, 9], group: ["a", "a", "b", "b"] });
 * glm("count ~ group", visits, { family: "poisson" }).coefficients.col("estimate"); // => [0.6931, 1.3863]
 */
export function glm<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: GlmOptions<ColumnName<K, S>> = {},
): GlmFit<S> {
  return new GlmFit(estimateGlm({ formula, frame, options }));
}

export function estimateGlm(call: FitCall<GlmOptions>): GlmEstimation {
  const { formula, frame, options } = call;
  checkOptions(
    options,
    [
      "family",
      "link",
      "weights",
      "vcov",
      "contrasts",
      "start",
      "maxIterations",
      "tolerance",
      "onProgress",
      "onWarning",
    ],
    "glm",
  );
  const settings = glmSettings(options, true);
  const { family, link, maxIterations, tolerance } = settings;
  const { onProgress } = options;
  const hasTheta = options.family === "negativeBinomial";
  const alsoRequired = clusterColumns(options.vcov);
  const data = modelData(formula, frame, { ...options, alsoRequired, kinds: { calls: { cbind } } });
  const { design, columns, offset, omitted } = data;
  const response = readResponse(data, hasTheta ? { ...family, name: "negativeBinomial" } : family);
  const { y, weights } = response;
  const n = countWeighted(weights, data.length);
  const start = options.start === undefined ? undefined : readStart(options.start, design);

  const whole = { columns, offset, y, weights, family, link: LINKS[link], maxIterations };
  const { factor, coefficients } = firstStep(whole, tolerance, start);
  let iteration = 0;
  const onPoint = onProgress && ((objective: number) => onProgress({ iteration: ++iteration, objective }));
  const kept = { ...whole, columns: keptColumns(factor, columns), onPoint };
  const given = keptStart(options.start, design, factor);
  const { problem: searched, ...found } = hasTheta
    ? settleWithTheta(kept, coefficients, given)
    : { problem: kept, ...settle(kept, coefficients, given) };
  // Later searches, as for profile intervals, are no part of this fit's progress.
  const problem = { ...searched, onPoint: undefined };
  const { maximum, separation } = found;
  const nullDeviance = nullDevianceOf(problem, design.intercept);
  const findings = { ...found, design, factor, n, omitted, separation, nullDeviance, success: response.success };
  const solution = { ...glmResult(settings, findings, options), data, response, problem, maximum };
  const repeated = start ? { ...call, options: { ...options, start: inheritedStart(start, design) } } : call;
  return withCovariance(glmEstimation(solution, partsOfCall(estimateGlm, repeated, data)), options);
}
