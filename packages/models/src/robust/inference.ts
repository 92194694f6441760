import {
  classicalUncertainty,
  influenceOf,
  type Parts,
  type Regression,
  sandwichOf,
  solveLeastSquares,
  sumOfSquares,
  type Uncertainty,
  weighted,
} from "@ogive/fit/internal";
import type { ModelData } from "@ogive/formula/internal";
import { meanOf, varianceOf } from "@ogive/numeric/internal";
import { sandwichDf, withRowFactors } from "./line-estimation.ts";
import type { RobustProblem, RobustSolution } from "./problem.ts";
import type { Psi } from "./psi.ts";
import { sizesOf, workingWeights } from "./reweighting.ts";

/** A solution whose scale is above 0. The regression's factor is that of the prior weights. */
export interface MEstimate extends RobustSolution {
  readonly regression: Regression;
  readonly data: ModelData;
  readonly problem: RobustProblem;
  readonly psi: Psi;
}

/** Huber's (1981, section 7.6) covariance, with his correction for a small sample. */
export function huberUncertainty({ regression, data, psi, residuals, scale }: MEstimate): Uncertainty {
  const { n, factor } = regression;
  const rank = factor.kept.length;
  const sizes = sizesOf(residuals, data.weights).map((size) => size / scale);
  const slopes = sizes.map(psi.slope);
  const meanSlope = meanOf(slopes);
  const correction = 1 + (rank * varianceOf(slopes)) / (n * meanSlope ** 2);
  const pulls = sumOfSquares(sizes.map((size) => size * psi.weight(size))) / (n - rank);
  const dispersion = meanSlope > 0 ? pulls * ((scale * correction) / meanSlope) ** 2 : NaN;
  return { ...classicalUncertainty({ ...regression, dispersion }, n - rank), asymptoticIn: ["margins"] };
}

/**
 * Nothing if the loss is flat in some direction, so that the solution is not unique. As in the R package sandwich, the
 * bread weights each row by the size of psi's slope, which keeps it positive definite where psi falls.
 */
export function robustSandwich({
  regression,
  data,
  problem,
  psi,
  residuals,
  scale,
}: MEstimate): Parts["sandwich"] | undefined {
  const roots = weighted(residuals, data.weights).map((residual, i) =>
    Math.sqrt((data.weights?.[i] ?? 1) * Math.abs(psi.slope(Math.abs(residual) / scale))),
  );
  const curved = withRowFactors(regression, data.columns, roots, problem.tolerance);
  if (!curved) return undefined;
  return () => {
    const pulls = workingWeights(residuals, data.weights, psi, scale).map((weight, i) => weight * residuals[i]!);
    return sandwichOf(curved, data.columns, pulls, sandwichDf(regression));
  };
}

/** Leverages and Cook's distances are those of the last weighted step. Residuals are not shrunk, so outliers stand out. */
export function robustInfluence({ regression, data, problem, psi, residuals, scale }: MEstimate): Parts["influence"] {
  return () => {
    const weights = workingWeights(residuals, data.weights, psi, scale);
    const { factor } = solveLeastSquares({ ...problem, weights });
    const shrunk = weighted(residuals, weights);
    const rows = { roots: weights.map(Math.sqrt), deviance: shrunk, pearson: shrunk, isDispersionFixed: true };
    const { leverage, cooksDistance } = influenceOf(
      { ...regression, factor, dispersion: scale ** 2 },
      problem.columns,
      rows,
    );
    const standardized = weighted(residuals, data.weights).map((residual, i) =>
      leverage[i] === 1 || data.weights?.[i] === 0 ? NaN : residual / scale / Math.sqrt(1 - leverage[i]!),
    );
    return {
      leverage,
      standardized,
      standardizedPearson: standardized,
      studentized: standardized,
      cooksDistance: cooksDistance.map((distance, i) => (weights[i] === 0 && data.weights?.[i] !== 0 ? 0 : distance)),
    };
  };
}
