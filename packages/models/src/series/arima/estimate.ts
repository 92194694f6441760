import { unscaledCovariance } from "@ogive/fit/internal";
import { type Block, entry, rowMajor, solveUpper } from "@ogive/linalg/internal";
import { covarianceFromCurvature } from "./curvature.ts";
import { type Evaluation, type Innovations, type Likelihood, logLikelihood } from "./likelihood.ts";
import { armaOf } from "./orders.ts";
import type { SearchSpace } from "./search-space.ts";

/** A search that ends this near a unit root has run along a ridge, and found no peak. */
const AT_EDGE = 1e-6;

export interface ArimaEstimate extends Innovations {
  /** Those of the free ARMA coefficients, and then of the regression's terms. */
  readonly estimates: number[];
  /** Of the estimates, row-major; NaN unless the likelihood curves down in every direction. */
  readonly covariance: Float64Array;
}

/** With no errors, there is nothing to estimate the ARMA coefficients from. */
export function exactEstimate({ regression }: Likelihood, space: SearchSpace): ArimaEstimate {
  const estimates = [...space.free.map(() => NaN), ...regression.coefficients];
  return {
    n: regression.n,
    sigma2: 0,
    inflation: 1,
    estimates,
    covariance: new Float64Array(estimates.length ** 2).fill(NaN),
  };
}

/**
 * The estimates at the maximum, and the inverse of their observed information. The search concentrates the regression out,
 * so its covariance is that for known ARMA coefficients, plus what it takes from theirs by moving with them.
 */
export function estimateAt(point: number[], likelihood: Likelihood, space: SearchSpace): ArimaEstimate {
  const { coefficients: plain, toTerms } = likelihood.regression;
  const { centre, freeAt } = space.around(point);
  const at = (variables: number[]) => likelihood.exact(armaOf(space.withFree(freeAt(variables)), space.orders));
  const estimatesAt = (variables: number[]) => {
    const result = plain.length > 0 ? at(variables) : undefined;
    const shifts = result && regressionShift(result, toTerms);
    return [...freeAt(variables), ...plain.map((value, j) => value + (shifts?.[j] ?? NaN))];
  };
  const hasPeak = !space.isNearEdge(point, AT_EDGE);
  const { covariance: ofVariables, step } = covarianceFromCurvature((variables) => {
    const result = hasPeak && at(variables);
    return result ? logLikelihood(result) : NaN;
  }, centre);

  // Each estimate as a combination of the variables, and of the regression's own errors.
  const estimates = estimatesAt(centre);
  const slopes = centre.map((value, i) => {
    const below = estimatesAt(centre.with(i, value - step));
    return estimatesAt(centre.with(i, value + step)).map((above, j) => (above - below[j]!) / (2 * step));
  });
  const onVariables = estimates.map((_, j) => slopes.map((row) => row[j]!));
  const onErrors = estimates.map((_, j) => (j < centre.length ? [] : rowOf(toTerms, j - centre.length)));
  const peak = at(centre)!;
  const ofErrors = plain.length > 0 ? unscaledCovariance({ r: triangleOf(peak) }) : new Float64Array(0);
  const size = estimates.length;
  const covariance = new Float64Array(size * size).map((_, cell) => {
    const [i, j] = [Math.floor(cell / size), cell % size].sort((a, b) => a - b) as [number, number];
    return (
      form(onVariables[i]!, ofVariables, onVariables[j]!) + peak.sigma2 * form(onErrors[i]!, ofErrors, onErrors[j]!)
    );
  });
  return { n: peak.n, sigma2: peak.sigma2, inflation: peak.inflation, estimates, covariance };
}

function triangleOf({ triangle }: Evaluation): Block {
  const size = triangle.length - 1;
  return rowMajor(
    size,
    size,
    new Float64Array(size * size).map((_, cell) => triangle[cell % size]![Math.floor(cell / size)] ?? 0),
  );
}

/** How far the coefficients of the terms are from those of the plain regression. */
function regressionShift(result: Evaluation, toTerms: Block): number[] {
  const size = toTerms.rows;
  if (size === 0) return [];
  const { data } = solveUpper(
    triangleOf(result),
    rowMajor(size, 1, Float64Array.from(result.triangle[size]!.slice(0, size))),
  );
  return Array.from(data, (_, j) => rowOf(toTerms, j).reduce((total, weight, k) => total + weight * data[k]!, 0));
}

function rowOf(upper: Block, row: number): number[] {
  return Array.from({ length: upper.rows }, (_, k) => (k < row ? 0 : entry(upper, row, k)));
}

/** a'Mb, where an empty vector counts as 0. */
function form(a: readonly number[], matrix: Float64Array, b: readonly number[]): number {
  return a.reduce(
    (total, left, i) => total + left * b.reduce((sum, right, j) => sum + matrix[i * b.length + j]! * right, 0),
    0,
  );
}
