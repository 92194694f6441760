import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import {
  classicalUncertainty,
  type FitCall,
  invertAll,
  LINKS,
  partsOfCall,
  whereEstimable,
  withCovariance,
} from "@ogive/fit/internal";
import { type Formula, modelData } from "@ogive/formula/internal";
import type { ResidualType } from "@ogive/models";
import { cbind, glmSettings, ratioName, readResponse, RESIDUAL_TYPES, residualsAt } from "@ogive/models/internal";
import { checkInteger, once, warn } from "@ogive/numeric/internal";
import { type MixedEstimation, mixedParts } from "../estimation.ts";
import { mixedInfluence } from "../inference/influence.ts";
import { profileOf } from "../inference/profile.ts";
import { termContrastsOf } from "../inference/term-contrasts.ts";
import { checkMixedOptions } from "../options.ts";
import { bars } from "../random/bars.ts";
import { checkHasRandomTerms, parameterCount } from "../random/terms.ts";
import { SEPARATED, warnOfDoubts } from "../solution.ts";
import { GlmerFit, type GlmerOptions } from "./glmer-fit.ts";
import { type GeneralSettings, type GeneralSolution, solveGeneral } from "./solve.ts";

/**
 * Fits a generalised linear mixed model, as lme4 does, by Laplace's approximation or by adaptive quadrature. Its random
 * effects are written as in `lmer`, and its response as in `glm`.
 *
 * @example
 * const nests = dataFrame({ eggs: [1, 2, 6, 9, 14, 20], site: ["a", "a", "b", "b", "c", "c"] });
 * glmer("eggs ~ 1 + (1 | site)", nests, { family: "poisson" }).varianceComponents.col("sd"); // => [0.914]
 */
export function glmer<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: GlmerOptions<ColumnName<K, S>>,
): GlmerFit<S> {
  return new GlmerFit(estimateGlmer({ formula, frame, options: options ?? {} }));
}

function settingsOf(options: GlmerOptions): GeneralSettings {
  checkMixedOptions(options, ["family", "link", "quadraturePoints"], "glmer");
  const settings = glmSettings(options, true);
  if (settings.family.name === "gaussian" && settings.link === "identity") {
    throw new TypeError('glmer needs a family, such as { family: "binomial" }. For a normal response, use lmer.');
  }
  if (!settings.family.logLikelihood) {
    const advice = 'For overdispersion, use "negativeBinomial" or a random effect for each row';
    throw new RangeError(`glmer cannot fit the ${settings.family.name} family, since it has no likelihood. ${advice}.`);
  }
  const quadraturePoints = checkInteger(options.quadraturePoints ?? 1, "quadraturePoints", { min: 1, max: 100 });
  return { ...settings, hasTheta: options.family === "negativeBinomial", quadraturePoints };
}

function estimateGlmer(call: FitCall<GlmerOptions>): MixedEstimation<GeneralSolution> {
  const { formula, frame, options } = call;
  const settings = settingsOf(options);
  const { family, link, maxIterations } = settings;
  const kinds = { bars, calls: { cbind } };
  const data = modelData(formula, frame, { ...options, kinds });
  checkHasRandomTerms(data, "glmer", "glm");
  const { columns, offset } = data;
  const whole = { ...readResponse(data, family), columns, offset, family, link: LINKS[link], maxIterations };
  const solution = solveGeneral(data, whole, settings, options);
  const { regression, separation, system, problem, eta, likelihood } = solution;
  if (separation) warn(options, "separation", SEPARATED);
  warnOfDoubts(solution.optimum, options);

  const { kept } = regression.factor;
  const ofCall = partsOfCall(estimateGlmer, call, data);
  const profiler = once(() => profileOf(likelihood, kept));
  const name = settings.hasTheta ? "negativeBinomial" : family.name;
  const shared = mixedParts(solution, `a ${name} glm with the ${link} link`, profiler);
  const residuals = (type: ResidualType) => residualsAt(problem, eta, type);
  const estimation: MixedEstimation<GeneralSolution> = {
    model: `a ${name} glmer with the ${link} link`,
    ratio: ratioName(family.name, link),
    ...shared,
    ...ofCall,
    randomEffects: {
      ...shared.randomEffects!,
      containsBlocksOf(smaller) {
        if (smaller.randomEffects) checkSamePoints((smaller as MixedEstimation<GeneralSolution>).solution, solution);
        return shared.randomEffects!.containsBlocksOf(smaller);
      },
    },
    termContrasts: termContrastsOf(solution, ofCall.source, kinds, false),
    observations: { response: [whole.y], columns, offset, weights: whole.weights },
    uncertainty: classicalUncertainty(regression, Infinity, separation?.runaway),
    likelihood: {
      kind: "ml",
      value: -solution.deviance / 2,
      parameterCount: kept.length + parameterCount(system.terms) + Number(likelihood.nuisance !== undefined),
      n: regression.n,
      ratioAtZero: (parameter) => profiler().ratioAtZero(parameter),
    },
    predictor: {
      ...shared.predictor,
      inverseLink: (values) => ({
        means: invertAll(whole.link, values),
        slopes: invertAll(whole.link, values, "slope"),
      }),
    },
    residuals: {
      types: RESIDUAL_TYPES,
      of: (type) =>
        type === "response" || type === "working"
          ? whereEstimable(regression, data, residuals(type))
          : residuals(type as ResidualType),
      fitted(scale) {
        const predictors = whereEstimable(regression, data, eta);
        return scale === "link" ? predictors : invertAll(whole.link, predictors);
      },
    },
    influence: () =>
      mixedInfluence(solution, {
        scores: solution.scores,
        deviance: residuals("deviance"),
        pearson: residuals("pearson"),
      }),
  };
  return withCovariance(estimation, options);
}

/** Otherwise the difference between two approximations would count as evidence. */
function checkSamePoints(
  { quadraturePoints: first }: GeneralSolution,
  { quadraturePoints: second }: GeneralSolution,
): void {
  if (first === second) return;
  const problem = `anova cannot compare likelihoods with quadraturePoints of ${first} and of ${second}`;
  throw new RangeError(`${problem}. Fit both with the same number.`);
}
