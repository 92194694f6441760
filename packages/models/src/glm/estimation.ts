import {
  classicalUncertainty,
  combineCoefficients,
  type Estimation,
  estimatesOf,
  familyNamed,
  influenceOf,
  invertAll,
  lacking,
  linearPredicted,
  LINKS,
  maximizeAfresh,
  type Parts,
  type Peak,
  sandwichOf,
  whereEstimable,
  WorkingModel,
} from "@ogive/fit/internal";
import { newMatrixRows } from "@ogive/formula/internal";
import { devianceInSteps, logLikelihoodAt } from "./likelihood.ts";
import { meansAt } from "./predict.ts";
import { profileOf } from "./profile.ts";
import { ratioName } from "./ratio-name.ts";
import { RESIDUAL_TYPES, residualsAt, type ResidualType } from "./residuals.ts";
import { familyNameOf, type GlmResult, type GlmSolution } from "./solution.ts";

export type GlmModelEstimation = Estimation & Pick<Parts, "deviance"> & { readonly solution: GlmResult };

export type GlmEstimation = GlmModelEstimation &
  Pick<Parts, "source" | "profile" | "residuals"> & { readonly solution: GlmSolution };

/** All that needs no rows. `logLik` is `undefined` for a quasi family, and `fitPart` fits just some of the columns. */
export function glmModelEstimation(
  solution: GlmResult,
  logLik: number | undefined,
  fitPart: (columns: readonly number[]) => Peak | undefined,
): GlmModelEstimation {
  const { maximum, regression, separation, theta } = solution;
  const { design, n, dispersion, coefficients } = regression;
  const { isDispersionFixed } = familyNamed(solution.family);
  const link = LINKS[solution.link];
  const residualDf = n - coefficients.length;
  return {
    model: `a ${familyNameOf(solution)} glm with the ${solution.link} link`,
    ratio: ratioName(solution.family, solution.link),
    ...estimatesOf(regression),
    converged: maximum.outcome === "converged",
    solution,
    design,
    uncertainty: {
      ...classicalUncertainty(regression, isDispersionFixed ? Infinity : residualDf, separation?.runaway),
      // As in R's car and emmeans.
      asymptoticIn: ["gaussian", "gamma"].includes(solution.family) ? ["hypotheses"] : ["hypotheses", "margins"],
    },
    likelihood:
      logLik === undefined
        ? { absent: "a quasi family has no likelihood" }
        : { kind: "ml", value: logLik, parameterCount: coefficients.length + Number(!isDispersionFixed || !!theta), n },
    deviance: {
      kind: "deviance",
      value: maximum.deviance,
      residualDf,
      dispersion,
      isDispersionFixed,
      ...(theta && { holds: "theta" }),
      steps: (base, groups) => devianceInSteps(solution, fitPart, base, groups),
    },
    predictor: {
      inverseLink: (eta) => ({ means: invertAll(link, eta), slopes: invertAll(link, eta, "slope") }),
      combine: (contrast) => (separation ? NaN : combineCoefficients(regression, contrast)),
      at(table, options) {
        const rows = newMatrixRows(design, table);
        const { means, slopes } = meansAt(solution, rows, options.scale, options);
        return [linearPredicted(rows, means, slopes())];
      },
    },
    ...lacking(["profile"], 'it was fitted on a server, and has no rows to profile. Use method: "wald"'),
    ...lacking(
      ["source", "observations", "sandwich", "residuals", "influence", "refit"],
      "it was fitted on a server, and has no rows",
    ),
  };
}

export function glmEstimation(solution: GlmSolution, call: Pick<Parts, "source" | "refit">): GlmEstimation {
  const { data, problem, maximum, regression } = solution;
  const { columns, offset } = data;
  const { isDispersionFixed } = problem.family;
  const fitPart = (chosen: readonly number[]) =>
    maximizeAfresh({ ...problem, columns: chosen.map((j) => columns[j]!) });
  const isLinear = solution.family === "gaussian" && solution.link === "identity";
  const workingModel = () => {
    const working = new WorkingModel(problem);
    working.moveTo(maximum.eta);
    return working;
  };
  return {
    ...glmModelEstimation(
      solution,
      logLikelihoodAt(problem, maximum.eta, maximum.deviance, solution.response.trials),
      fitPart,
    ),
    // Under a log link, a response of 0 and 1 with no exposure gives risk ratios in any family (Zou 2004).
    ...(solution.link === "log" &&
      !offset &&
      problem.y.every((y) => y === 0 || y === 1) && { ratio: ratioName(solution.family, solution.link, true) }),
    solution,
    ...call,
    observations: { response: [problem.y], columns, offset, weights: problem.weights, isLinear },
    profile: profileOf(solution),
    sandwich() {
      const { roots, pearson } = workingModel();
      return sandwichOf(
        regression,
        columns,
        roots.map((root, i) => root * pearson[i]!),
      );
    },
    residuals: residualsOf(solution),
    influence() {
      const { roots, pearson } = workingModel();
      const deviance = residualsAt(problem, maximum.eta, "deviance");
      return influenceOf(regression, columns, { roots, deviance, pearson, isDispersionFixed });
    },
  };
}

function residualsOf({ data, problem, maximum: { eta }, regression }: GlmSolution): Parts["residuals"] {
  return {
    types: RESIDUAL_TYPES,
    of(type) {
      const residuals = residualsAt(problem, eta, type as ResidualType);
      // The other two kinds are weighted, and so are 0 in any row that the fit cannot estimate.
      return type === "response" || type === "working" ? whereEstimable(regression, data, residuals) : residuals;
    },
    fitted(scale) {
      const predictors = whereEstimable(regression, data, eta);
      return scale === "link" ? predictors : invertAll(problem.link, predictors);
    },
  };
}
