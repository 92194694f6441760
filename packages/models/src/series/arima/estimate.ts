import { unscaledCovariance } from "@ogive/fit/internal";
import { type Block, entry, rowMajor, solveUpper } from "@ogive/linalg/internal";
import { covarianceFromCurvature } from "./curvature.ts";
import { type Evaluation, type Innovations, type Likelihood, logLikelihood } from "./likelihood.ts";
import { armaOf } from "./orders.ts";
import type { SearchSpace } from "./search-space.ts";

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
  const all = space.coefficientsAt(point);
  const own = space.free.map((place) => all[place]!);
  const at = (values: number[]) => likelihood.exact(armaOf(space.withFree(values), space.orders));
  const profile = (values: number[]) => {
    const result = at(values);
    return result ? logLikelihood(result) : NaN;
  };
  const { covariance: ownCovariance, step } = covarianceFromCurvature(profile, own);
  const peak = at(own)!;
  const count = plain.length;
  const shiftAt = (result: Evaluation | undefined) =>
    result ? regressionShift(result, toTerms) : [...plain].fill(NaN);

  // Each estimate as a combination of the ARMA ones, and of the regression's own errors.
  const slopes = own.map((value, i) => {
    const [below, above] = [-step, step].map((move) => shiftAt(count > 0 ? at(own.with(i, value + move)) : undefined));
    return above!.map((shift, j) => (shift - below![j]!) / (2 * step));
  });
  const onArma = [
    ...own.map((_, i) => own.map((_, j) => Number(i === j))),
    ...[...plain.keys()].map((j) => slopes.map((row) => row[j]!)),
  ];
  const onErrors = [...own.map(() => []), ...[...plain.keys()].map((j) => rowOf(toTerms, j))];
  const errors = count > 0 ? unscaledCovariance({ r: triangleOf(peak) }) : new Float64Array(0);
  const size = onArma.length;
  const covariance = new Float64Array(size * size).map((_, cell) => {
    const [i, j] = [Math.floor(cell / size), cell % size];
    return form(onArma[i]!, ownCovariance, onArma[j]!) + peak.sigma2 * form(onErrors[i]!, errors, onErrors[j]!);
  });
  const { n, sigma2, inflation } = peak;
  return {
    n,
    sigma2,
    inflation,
    estimates: [...own, ...shiftAt(peak).map((shift, j) => plain[j]! + shift)],
    covariance,
  };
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
