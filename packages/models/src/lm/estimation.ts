import {
  classicalUncertainty,
  combineCoefficients,
  difference,
  type Estimation,
  estimatesOf,
  influenceOf,
  lacking,
  linearPredicted,
  type Parts,
  predictLinear,
  type Regression,
  sandwichOf,
  squaresInSteps,
  weighted,
  whereEstimable,
} from "@ogive/fit/internal";
import { type ModelData, newMatrixRows } from "@ogive/formula/internal";
import { normalLogLikelihood } from "./normal-likelihood.ts";

export interface LinearSolution extends Omit<Regression, "dispersion"> {
  /** The sum of the logarithms of the positive weights; `undefined` if the fit has no weights. */
  readonly logWeights: number | undefined;
}

export type LinearEstimation = Estimation &
  Pick<Parts, "deviance"> & { readonly regression: Regression & LinearSolution };

/** All that the triangular factor gives, with no rows. */
export function linearEstimation(solution: LinearSolution): LinearEstimation {
  const { design, factor, n, logWeights } = solution;
  const rank = factor.kept.length;
  const residualDf = n - rank;
  const rss = factor.residualNorm ** 2;
  const dispersion = residualDf > 0 ? rss / residualDf : NaN;
  const regression = { ...solution, dispersion };
  const logLik = normalLogLikelihood(rss, n, logWeights);
  return {
    model: "an lm",
    ...estimatesOf(regression),
    converged: true,
    regression,
    design,
    uncertainty: classicalUncertainty(regression, residualDf),
    likelihood: { kind: "ml", value: logLik, parameterCount: rank + 1, n },
    deviance: {
      kind: "squares",
      value: rss,
      residualDf,
      dispersion,
      isDispersionFixed: false,
      steps: (base, groups) => squaresInSteps(factor, base, groups),
    },
    predictor: {
      combine: (contrast) => combineCoefficients(regression, contrast),
      at(table, options) {
        const rows = newMatrixRows(design, table);
        return [linearPredicted(rows, predictLinear(regression, rows, options))];
      },
    },
    ...lacking(["profile"], "its t intervals are exact"),
    ...lacking(
      ["source", "observations", "sandwich", "residuals", "influence", "refit"],
      "it was fitted on a server, and has no rows",
    ),
  };
}

/** The parts that need the rows. `residuals` are not weighted. */
export function partsOfRows(
  regression: Regression,
  data: ModelData,
  y: Float64Array,
  residuals: Float64Array,
): Pick<Parts, "observations" | "sandwich" | "residuals" | "influence"> {
  const { columns, offset, weights } = data;
  const { n, factor } = regression;
  const residualDf = n - factor.kept.length;
  const plain = () => whereEstimable(regression, data, residuals);
  return {
    observations: { response: [y], columns, offset, weights, isLinear: true },
    sandwich: () =>
      sandwichOf(regression, columns, weights?.map((weight, i) => weight * residuals[i]!) ?? residuals, {
        clustered: (count) => (count / (count - 1)) * ((n - 1) / residualDf),
        df: (clusters) => (clusters === undefined ? residualDf : clusters - 1),
      }),
    residuals: {
      types: ["response", "pearson"],
      of: (type) => (type === "pearson" ? weighted(residuals.slice(), weights) : plain()),
      fitted: () => difference(y, plain()),
    },
    influence() {
      const pearson = weighted(residuals, weights);
      const roots = weights?.map(Math.sqrt);
      return influenceOf(regression, columns, { roots, deviance: pearson, pearson, isDispersionFixed: false });
    },
  };
}
