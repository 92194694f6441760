import type { FamilyName, LinkName } from "@ogive/fit";
import {
  climb,
  type GlmProblem,
  invertAll,
  isWhole,
  LINKS,
  type Parts,
  partOf,
  runNow,
  WorkingModel,
} from "@ogive/fit/internal";
import { rowMajorCopy } from "@ogive/linalg/internal";
import { once } from "@ogive/numeric/internal";
import { logGamma } from "@ogive/special";
import { devianceAt, devianceInSteps, logLikelihoodAt } from "../glm/likelihood.ts";
import type { GlmSettings } from "../glm/options.ts";
import { ratioName } from "../glm/ratio-name.ts";
import { residualsAt, type ResidualType } from "../glm/residuals.ts";
import { residualDfOf, withinDeviance, type WithinEstimation, withinParts } from "./estimation.ts";
import type { FeglmOptions } from "./options.ts";
import type { Sample } from "./sample.ts";
import { withinSearch } from "./scoring.ts";
import { settleWithin } from "./separation.ts";

export type FeglmEstimation = WithinEstimation &
  Pick<Parts, "deviance"> & {
    readonly family: FamilyName;
    readonly link: LinkName;
    readonly dispersion: number;
    readonly iterations: number;
  };

export function feglmEstimation(
  sample: Sample,
  { family, link, maxIterations }: GlmSettings,
  call: Pick<Parts, "source" | "refit">,
  onProgress: FeglmOptions["onProgress"],
): FeglmEstimation {
  const { design, offset, weights, n, omitted, count } = sample;
  const y = sample.response();
  const problem: GlmProblem = { columns: [], y, weights, offset, family, link: LINKS[link], maxIterations };
  const search = withinSearch(sample, problem, sample.columns, onProgress);
  const { maximum, open } = settleWithin(sample, problem, search);
  const eta = search.predictors(maximum.coefficients);
  const rank = search.factor.kept.length;
  const { isDispersionFixed } = family;
  const residualDf = residualDfOf(sample, rank);
  const dispersion = isDispersionFixed ? 1 : residualDf > 0 ? maximum.pearsonSquares / residualDf : NaN;
  const factor = { ...search.factor, r: rowMajorCopy(maximum.r) };
  const regression = { design, factor, coefficients: maximum.coefficients.slice(0, rank), dispersion, n, omitted };

  const workingModel = () => {
    const working = new WorkingModel(problem);
    working.moveTo(eta);
    return working;
  };
  const parts = withinParts({
    sample,
    regression,
    columns: search.columns,
    family: family.name,
    link,
    hasLink: true,
    isDispersionFixed,
    open,
    residuals: {
      types: ["response", "deviance", "pearson", "working"],
      of: (type) => residualsAt(problem, eta, type as ResidualType),
      fitted: (scale) => (scale === "link" ? eta.slice() : invertAll(problem.link, eta)),
    },
    multipliers() {
      const { roots, pearson } = workingModel();
      return roots.map((root, i) => root * pearson[i]!);
    },
    weightedResiduals() {
      const { roots, pearson } = workingModel();
      return { roots, pearson, deviance: residualsAt(problem, eta, "deviance") };
    },
  });

  const fitPart = (chosen: readonly number[]) => {
    const readers = chosen.map((j) => sample.columns[j]!);
    const { rows, start } = withinSearch(sample, problem, readers);
    return runNow(climb(rows, start));
  };
  const nullDeviance = once(() => devianceAt(fitPart(design.intercept ? [0] : [])));
  const { deviance, iterations, pearsonSquares } = maximum;
  const logLik = logLikelihoodAt({ ...problem, family: forAmounts(family, y) }, eta, deviance, sample.trials);
  const isRisk = link === "log" && !offset && y.every((value) => value === 0 || value === 1);
  return {
    ...parts,
    ...call,
    model: `a ${family.name} feglm with the ${link} link`,
    ratio: ratioName(family.name, link, isRisk || undefined),
    family: family.name,
    link,
    dispersion,
    iterations,
    likelihood:
      logLik === undefined
        ? { absent: "a quasi family has no likelihood" }
        : { kind: "ml", value: logLik, parameterCount: rank + count.counted + Number(!isDispersionFixed), n },
    deviance: withinDeviance(sample, rank, isDispersionFixed ? undefined : pearsonSquares, {
      kind: "deviance",
      value: deviance,
      steps: (base, groups) =>
        devianceInSteps({ regression, maximum, nullDeviance: nullDeviance() }, fitPart, base, groups),
    }),
  };
}

/** The Poisson likelihood of amounts that are not whole is a pseudo-likelihood, with the gamma function for the factorial. */
function forAmounts(family: GlmSettings["family"], y: Float64Array): GlmProblem["family"] {
  if (family.name !== "poisson" || y.every(isWhole)) return family;
  return {
    ...family,
    logLikelihood: (amount, { value }, weight) => weight * (amount * Math.log(value) - value - logGamma(amount + 1)),
  };
}

export function separationInWords(estimation: FeglmEstimation): string {
  const { covariance } = partOf(estimation, "uncertainty")!;
  const { parameters } = estimation;
  const isOpen = parameters.some(({ aliased }, j) => !aliased && Number.isNaN(covariance[j * (parameters.length + 1)]));
  const consequence = isOpen
    ? "The coefficients without a standard error have no finite estimate."
    : "Some fixed effects have no finite estimate, but the coefficients do.";
  return `Separation: some responses are predicted perfectly, so the fit did not converge. ${consequence}`;
}
