import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import {
  classicalUncertainty,
  type FitCall,
  partsOfCall,
  weighted,
  whereEstimable,
  withCovariance,
} from "@ogive/fit/internal";
import { type Formula, modelData, numericResponse } from "@ogive/formula/internal";
import { checkBoolean, once } from "@ogive/numeric/internal";
import { type MixedEstimation, mixedParts } from "../estimation.ts";
import { mixedInfluence } from "../inference/influence.ts";
import { type Profile, profileOf } from "../inference/profile.ts";
import { termContrastsOf } from "../inference/term-contrasts.ts";
import { checkMixedOptions } from "../options.ts";
import { bars } from "../random/bars.ts";
import { checkHasRandomTerms, parameterCount } from "../random/terms.ts";
import { warnOfDoubts } from "../solution.ts";
import { LmerFit, type LmerOptions } from "./lmer-fit.ts";
import { solveLinear } from "./solve.ts";

/**
 * Fits a linear mixed model, as lme4 does, by REML unless `reml` is false. Random effects are written `(1 | g)`,
 * `(x | g)`, `(x || g)` for uncorrelated ones, and `(1 | a / b)` for nested groups. Tests and intervals have
 * Satterthwaite's degrees of freedom, as in lmerTest.
 *
 * @example
 * const yields = dataFrame({ y: [1, 3, 6, 8, 9, 11], batch: ["a", "a", "b", "b", "c", "c"] });
 * lmer("y ~ 1 + (1 | batch)", yields).varianceComponents.col("variance"); // => [15.3333, 2.0000]
 */
export function lmer<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: LmerOptions<ColumnName<K, S>> = {},
): LmerFit<S> {
  return new LmerFit(estimateLmer({ formula, frame, options }));
}

function estimateLmer(call: FitCall<LmerOptions>): MixedEstimation {
  const { formula, frame, options } = call;
  checkMixedOptions(options, ["reml"], "lmer");
  const reml = checkBoolean(options.reml ?? true, "reml");
  const data = modelData(formula, frame, { ...options, kinds: { bars } });
  checkHasRandomTerms(data, "lmer", "lm");
  const y = data.finiteValues(numericResponse(data.design));
  const solution = solveLinear(data, y, reml, options);
  warnOfDoubts(solution.optimum, options);

  const { regression, system, residuals } = solution;
  const { columns, offset, weights } = data;
  const { kept } = regression.factor;
  const ofCall = partsOfCall(estimateLmer, call, data);
  const byMl = once(
    () =>
      ofCall.refit({
        options: { reml: false, vcov: undefined, onProgress: undefined, onWarning() {} },
      }) as MixedEstimation,
  );
  const profiler = once((): Profile => (reml ? byMl().profiler() : profileOf(solution.likelihood(), kept)));
  const pearson = () => weighted(residuals.slice(), weights);
  const estimation: MixedEstimation = {
    model: "an lmer",
    ...mixedParts(solution, "an lm", profiler),
    ...ofCall,
    termContrasts: termContrastsOf(solution, ofCall.source, { bars }, true),
    observations: { response: [y], columns, offset, weights, isLinear: true },
    uncertainty: {
      ...classicalUncertainty(regression, NaN),
      df: (contrasts) => solution.df(contrasts.map((contrast) => Float64Array.from(kept, (j) => contrast[j]!))),
    },
    likelihood: {
      value: -solution.deviance / 2,
      parameterCount: kept.length + parameterCount(system.terms) + 1,
      n: regression.n,
      ratioAtZero: (parameter) => profiler().ratioAtZero(parameter),
      ...(reml ? { kind: "reml", refitByMl: byMl } : { kind: "ml" }),
    },
    residuals: {
      types: ["response", "pearson"],
      of: (type) => (type === "pearson" ? pearson() : whereEstimable(regression, data, residuals)),
      fitted: () => whereEstimable(regression, data, solution.eta),
    },
    influence: () =>
      mixedInfluence(solution, { deviance: pearson(), pearson: pearson(), scores: weighted(pearson(), weights) }),
  };
  return withCovariance(estimation, options);
}
