import {
  classicalUncertainty,
  combineCoefficients,
  keptColumns,
  type Regression,
  solveLeastSquares,
} from "@ogive/fit/internal";
import type { ModelData } from "@ogive/formula/internal";
import { entry, rowMajor, triangleOfColumns } from "@ogive/linalg/internal";
import { sumOf } from "@ogive/numeric/internal";

/** The studies that have no missing value. */
export interface Studies {
  readonly data: ModelData;
  /** Less any offset. */
  readonly effects: Float64Array;
  readonly variances: Float64Array;
}

/** The least squares fit with the weights 1 / (variance + tau²). */
export interface WeightedFit {
  readonly tauSquared: number;
  readonly weights: Float64Array;
  /** Its dispersion is 1. */
  readonly regression: Regression;
  /** Not weighted. */
  readonly residuals: Float64Array;
  /** The weighted sum of their squares: Cochran's Q, if tau² is 0. */
  readonly q: number;
}

const DOMINANT = 0.999;

export function fitWith({ data, effects, variances }: Studies, tauSquared: number): WeightedFit {
  const { design, columns, length: n, omitted } = data;
  const weights = variances.map((variance) => 1 / (variance + tauSquared));
  const { residuals, ...solution } = solveLeastSquares({ columns, y: effects, weights, intercept: design.intercept });
  const regression = { ...solution, design, dispersion: 1, n, omitted };
  return { tauSquared, weights, regression, residuals, q: solution.factor.residualNorm ** 2 };
}

/** The trace of P = W - WX(X'WX)⁻¹X'W, which is Σ weight · (1 - leverage). */
export function residualTrace(studies: Studies, { weights, regression, tauSquared }: WeightedFit): number {
  const { columns } = studies.data;
  const fitted = classicalUncertainty(regression, Infinity).variances!(columns, weights.length);
  const term = (weight: number, i: number) => {
    const leverage = weight * fitted[i]!;
    if (leverage < DOMINANT) return weight * (1 - leverage);
    // 1 - leverage would lose its digits. The term is also the precision with which the other studies predict this one.
    const variances = studies.variances.slice().fill(Infinity, i, i + 1);
    const others = fitWith({ ...studies, variances }, tauSquared).regression;
    const row = columns.map((column) => column.subarray(i, i + 1));
    if (
      Number.isNaN(
        combineCoefficients(
          others,
          Float64Array.from(row, ([value]) => value!),
        ),
      )
    )
      return 0;
    return 1 / (1 / weight + classicalUncertainty(others, Infinity).variances!(row, 1)[0]!);
  };
  return sumOf(weights.map(term));
}

/** The normal log-likelihood, or Harville's (1974) of the residuals' orthonormal contrasts. */
export function logLikelihood(
  { data }: Studies,
  { weights, regression, q }: WeightedFit,
  isRestricted: boolean,
): number {
  const full = (sumOf(weights.map((weight) => Math.log(weight / (2 * Math.PI)))) - q) / 2;
  if (!isRestricted) return full;
  const { r, kept } = regression.factor;
  const columns = keptColumns(regression.factor, data.columns);
  const plain = rowMajor(kept.length, kept.length, triangleOfColumns(columns));
  const logRatio = (j: number) => Math.log(Math.abs(entry(plain, j, j) / entry(r, j, j)));
  return kept.reduce((total, _, j) => total + logRatio(j) + Math.log(2 * Math.PI) / 2, full);
}
