import {
  classicalUncertainty,
  combineCoefficients,
  type Estimation,
  estimatesOf,
  influenceOf,
  invertAll,
  linearPredicted,
  type Parts,
  sandwichOf,
  whereEstimable,
  WorkingModel,
} from "@ogive/fit/internal";
import { newMatrixRows } from "@ogive/formula/internal";
import { devianceInSteps, likelihoodOf } from "./likelihood.ts";
import { meansAt } from "./predict.ts";
import { profileOf } from "./profile.ts";
import { ratioName } from "./ratio-name.ts";
import { RESIDUAL_TYPES, residualsAt, type ResidualType } from "./residuals.ts";
import type { GlmSolution } from "./solution.ts";

export type GlmEstimation = Estimation &
  Pick<Parts, "source" | "profile" | "deviance" | "residuals"> & { readonly solution: GlmSolution };

export function glmEstimation(solution: GlmSolution, call: Pick<Parts, "source" | "refit">): GlmEstimation {
  const { data, problem, maximum, regression, separation } = solution;
  const { design, columns, offset } = data;
  const { n, dispersion } = regression;
  const { isDispersionFixed } = problem.family;
  const residualDf = n - problem.columns.length;
  const isLinear = solution.family === "gaussian" && solution.link === "identity";
  const workingModel = () => {
    const working = new WorkingModel(problem);
    working.moveTo(maximum.eta);
    return working;
  };
  return {
    model: `a ${solution.family} glm with the ${solution.link} link`,
    ratio: ratioName(solution.family, solution.link),
    ...estimatesOf(regression),
    converged: maximum.outcome === "converged",
    solution,
    design,
    ...call,
    observations: { response: [problem.y], columns, offset, weights: problem.weights, isLinear },
    uncertainty: classicalUncertainty(regression, isDispersionFixed ? Infinity : residualDf, separation?.runaway),
    likelihood: likelihoodOf(solution),
    profile: profileOf(solution),
    deviance: {
      kind: "deviance",
      value: maximum.deviance,
      residualDf,
      dispersion,
      isDispersionFixed,
      steps: (base, groups) => devianceInSteps(solution, base, groups),
    },
    sandwich() {
      const { roots, pearson } = workingModel();
      return sandwichOf(
        regression,
        columns,
        roots.map((root, i) => root * pearson[i]!),
      );
    },
    predictor: {
      inverseLink: (eta) => ({ means: invertAll(problem.link, eta), slopes: invertAll(problem.link, eta, "slope") }),
      combine: (contrast) => (separation ? NaN : combineCoefficients(regression, contrast)),
      at(table, options) {
        const rows = newMatrixRows(design, table);
        const { means, slopes } = meansAt(solution, rows, options.scale, options);
        return [linearPredicted(rows, means, slopes())];
      },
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
