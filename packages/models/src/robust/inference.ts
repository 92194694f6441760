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
import { NotPositiveDefiniteError } from "@ogive/linalg";
import {
  factorCholesky,
  invertUpper,
  multiply,
  rowMajor,
  selfProduct,
  transposed,
  triangleOfColumns,
} from "@ogive/linalg/internal";
import { meanOf, varianceOf } from "@ogive/numeric/internal";
import { sandwichDf, withRowFactors } from "../line/line-estimation.ts";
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
 * The factor of the loss's curvature X'DX, where D is psi's slope, or nothing if that is not positive definite. With R the
 * factor for the slope's size, and N that of the rows where psi falls, it is R'(I - 2 A'A)R for A = N R⁻¹.
 */
function curvatureOf({ regression, data, problem, psi, residuals, scale }: MEstimate): Regression | undefined {
  const slopes = weighted(residuals, data.weights).map(
    (residual, i) => (data.weights?.[i] ?? 1) * psi.slope(Math.abs(residual) / scale),
  );
  const roots = slopes.map((slope) => Math.sqrt(Math.abs(slope)));
  const sized = withRowFactors(regression, data.columns, roots, problem.tolerance);
  if (!sized || slopes.every((slope) => slope >= 0)) return sized;
  const [{ r }, size] = [sized.factor, problem.columns.length];
  const falling = triangleOfColumns(
    problem.columns,
    roots.map((root, i) => (slopes[i]! < 0 ? root : 0)),
  );
  const inner = selfProduct(multiply(rowMajor(size, size, falling), invertUpper(r)));
  inner.data.forEach((value, at) => (inner.data[at] = Number(at % (size + 1) === 0) - 2 * value));
  try {
    return { ...sized, factor: { ...sized.factor, r: multiply(transposed(factorCholesky(inner)), r) } };
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return undefined;
    throw error;
  }
}

/**
 * Nothing if the loss does not rise in every direction, so that the solution is not unique. The bread keeps the sign of
 * psi's slope. The R package sandwich drops it, which makes the errors too small in a sample of any size.
 */
export function robustSandwich(estimate: MEstimate): Parts["sandwich"] | undefined {
  const { regression, data, psi, residuals, scale } = estimate;
  const curved = curvatureOf(estimate);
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
