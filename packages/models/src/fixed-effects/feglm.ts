import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { type FitCall, isWhole, withCovariance } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { checkOptions, quoted, warn } from "@ogive/numeric/internal";
import { cbind } from "../glm/cbind.ts";
import { glmSettings } from "../glm/options.ts";
import { readResponse } from "../glm/response.ts";
import { partsOfSample } from "./call.ts";
import { type FeglmEstimation, feglmEstimation, separationInWords } from "./feglm-estimation.ts";
import { FeglmFit } from "./feglm-fit.ts";
import { type FeglmOptions, OPTIONS } from "./options.ts";
import { readSample } from "./sample.ts";

/**
 * A generalised linear model with fixed effects, as in R's fixest: `"visits ~ x | firm + year"`. Rows that are alone in
 * a group are removed, as are groups whose counts are all 0 or whose trials all have the same outcome. A Poisson response
 * need not be whole, but its errors should then be robust.
 *
 * @example
 * const visits = dataFrame({ clinic: ["a", "a", "b", "b"], after: [0, 1, 0, 1], count: [2, 5, 8, 15] });
 * feglm("count ~ after | clinic", visits, { family: "poisson" }).coef("after").estimate; // => 0.6931
 */
export function feglm<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: FeglmOptions<ColumnName<K, S>> = {},
): FeglmFit<S> {
  return new FeglmFit(estimateFeglm({ formula, frame, options }));
}

function estimateFeglm(call: FitCall<FeglmOptions>): FeglmEstimation {
  const { options } = call;
  checkOptions(options, ["family", "link", ...OPTIONS], "feglm");
  const settings = glmSettings(options);
  const { family } = settings;
  const isPoisson = family.name === "poisson";
  const sample = readSample(call, {
    takesInstruments: false,
    calls: { cbind },
    edges: family.range === "proportion" ? [0, 1] : family.range === "count" ? [0] : [],
    response: (data) => readResponse(data, family, isPoisson),
  });
  const parts = partsOfSample(estimateFeglm, call, sample);
  const estimation = feglmEstimation(sample, settings, parts, options.onProgress);
  if (!estimation.converged) warn(options, "separation", separationInWords(estimation));
  const { uncertainty } = estimation;
  if (!isPoisson || sample.response().every(isWhole)) return withCovariance(estimation, options);

  const problem = `${quoted(sample.design.response.label)} is not whole counts, so the classical errors depend on its unit`;
  const caution = `${problem}. Use vcov: "HC1" or clusters.`;
  if ((options.vcov ?? "classical") === "classical") warn(options, "not-counts", caution);
  return withCovariance({ ...estimation, uncertainty: { ...uncertainty, caution } }, options);
}
