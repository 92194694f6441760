import {
  classicalUncertainty,
  influenceOf,
  keptColumns,
  orthogonalized,
  type Parts,
  type Regression,
  sandwichOf,
  solveLeastSquares,
  sumOfSquares,
  type Uncertainty,
  weighted,
} from "@ogive/fit/internal";
import type { ModelData } from "@ogive/formula/internal";
import { NotPositiveDefiniteError } from "@ogive/linalg";
import {
  type Block,
  factorCholesky,
  gram,
  invertUpper,
  multiply,
  rowMajor,
  selfProduct,
  transposed,
} from "@ogive/linalg/internal";
import { meanOf, varianceOf } from "@ogive/numeric/internal";
import { sandwichDf } from "./line-estimation.ts";
import type { Psi } from "./psi.ts";
import { type RobustProblem, type RobustSolution, sizesOf, workingWeights } from "./reweighting.ts";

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

/** F, where FF' is the inverse of the loss's curvature. Nothing if the loss is flat in some direction. */
export function curvatureRoot({ regression, data, problem, psi, residuals, scale }: MEstimate): Block | undefined {
  const { columns, basis } = orthogonalized(
    keptColumns(regression.factor, data.columns),
    data.weights,
    data.length,
    problem.tolerance,
  );
  const slopes = weighted(residuals, data.weights).map(
    (residual, i) => (data.weights?.[i] ?? 1) * psi.slope(Math.abs(residual) / scale),
  );
  const side = (sign: number) => gram(columns, { weights: slopes.map((slope) => Math.max(0, sign * slope)) });
  const falling = slopes.some((slope) => slope < 0) ? side(-1) : undefined;
  const curvature = side(1).map((value, k) => value - (falling?.[k] ?? 0));
  const size = columns.length;
  const least = 1e-12 * slopes.reduce((total, slope) => total + Math.abs(slope), 0);
  try {
    const root = factorCholesky(rowMajor(size, size, curvature));
    if (columns.some((_, j) => root.data[j * (size + 1)]! ** 2 < least)) return undefined;
    return multiply(basis, invertUpper(transposed(root)));
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return undefined;
    throw error;
  }
}

export function robustSandwich(estimate: MEstimate, root: Block): Parts["sandwich"] {
  const { regression, data, psi, residuals, scale } = estimate;
  return () => {
    const pulls = workingWeights(residuals, data.weights, psi, scale).map((weight, i) => weight * residuals[i]!);
    const sandwich = sandwichOf(regression, data.columns, pulls, sandwichDf(regression));
    return Object.assign(sandwich, { bread: selfProduct(transposed(root)).data, breadRoot: root.data });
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
