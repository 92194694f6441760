// Laplace's approximation to the restricted likelihood, negated, and its derivatives by the logarithms of the smoothing
// parameters (Wood 2011). H is half the Hessian of the penalised deviance, and S the penalty.
import {
  type Block,
  entry,
  gram,
  invertUpper,
  multiply,
  rowMajor,
  selfProduct,
  transposed,
} from "@ogive/linalg/internal";
import { combineColumns, unscaledVariances } from "../least-squares/linear-predictor.ts";
import { addMultiple, difference, innerProduct, multiplyInto } from "../least-squares/vectors.ts";
import type { Maximum } from "../scoring/in-memory.ts";
import { bestDispersion, type BestDispersion } from "./dispersion.ts";
import { diagonalForm, type PenalizedProblem, penaltyDiagonals } from "./problem.ts";
import { rowCurvature } from "./row-curvature.ts";

/** The fit at some smoothing parameters. */
export interface RemlPoint {
  readonly logLambdas: Float64Array;
  readonly maximum: Maximum;
  readonly best: BestDispersion;
  /** The criterion, up to a constant. */
  readonly value: number;
}

export interface RemlDerivatives {
  readonly gradient: Float64Array;
  /** With the dispersion held fixed. */
  readonly hessian: Block;
  /** The derivatives of the gradient by the logarithm of the dispersion. */
  readonly mixed: Float64Array;
  /** The derivatives of the coefficients, for each smoothing parameter. */
  readonly movements: readonly Float64Array[];
}

export function remlPoint(problem: PenalizedProblem, logLambdas: Float64Array, maximum: Maximum): RemlPoint {
  const best = bestDispersion(problem, maximum.deviance);
  let value = best.value;
  for (let i = 0; i < maximum.r.rows; i++) value += Math.log(entry(maximum.r, i, i));
  problem.penalties.forEach(({ sizes }, j) => (value -= (sizes.length * logLambdas[j]!) / 2));
  return { logLambdas, maximum, best, value };
}

const times = (a: Float64Array, b: Float64Array) => multiplyInto(new Float64Array(a.length), a, b);

/** Unless `isExact`, the Hessian lacks a term of order 1/n that costs a cross-product of the rows for each penalty. */
export function remlDerivatives(problem: PenalizedProblem, point: RemlPoint, isExact: boolean): RemlDerivatives {
  const { coefficients, r } = point.maximum;
  const diagonals = penaltyDiagonals(problem, point.logLambdas);
  const inverseRoot = invertUpper(r);
  const inverse = selfProduct(transposed(inverseRoot));
  const solve = (vector: Float64Array) => multiply(inverse, rowMajor(r.rows, 1, vector)).data;
  const movements = diagonals.map((diagonal) => solve(times(diagonal, coefficients)).map((value) => -value));
  const variances = coefficients.map((_, i) => entry(inverse, i, i));
  const isLinear = problem.family.name === "gaussian" && problem.linkName === "identity";
  const weights = isLinear ? undefined : weightChanges(problem, point.maximum, movements, solve);

  // The derivatives of H, between the inverses of its factor.
  const changes = diagonals.map((diagonal, j) => {
    const scaled = inverseRoot.data.map((value, at) => value * Math.sqrt(diagonal[Math.floor(at / r.rows)]!));
    const change = selfProduct(rowMajor(r.rows, r.rows, scaled)).data;
    if (weights && isExact) {
      addMultiple(change, 1, multiply(transposed(inverseRoot), multiply(weights.crossProduct(j), inverseRoot)).data);
    }
    return change;
  });

  const { dispersion } = point.best;
  const mixed = Float64Array.from(
    diagonals,
    (each) => -diagonalForm(coefficients, each, coefficients) / 2 / dispersion,
  );
  const slopes = mixed.map(
    (value, j) => (innerProduct(variances, diagonals[j]!) + (weights?.first(j) ?? 0)) / 2 - value,
  );
  const hessian = rowMajor(diagonals.length, diagonals.length);
  diagonals.forEach((diagonal, j) => {
    for (let k = 0; k <= j; k++) {
      const ofDeviance = diagonalForm(coefficients, diagonal, movements[k]!) / dispersion;
      const ofDeterminant = (weights?.second(j, k, diagonals) ?? 0) - innerProduct(changes[j]!, changes[k]!);
      const value = ofDeviance + ofDeterminant / 2 + (j === k ? slopes[j]! : 0);
      hessian.data[j * hessian.cols + k] = hessian.data[k * hessian.cols + j] = value;
    }
  });
  const gradient = slopes.map((slope, j) => slope - problem.penalties[j]!.sizes.length / 2);
  return { gradient, hessian, mixed, movements };
}

/** What log |H| gains because the rows' weights move with the coefficients. */
function weightChanges(
  problem: PenalizedProblem,
  { eta, r }: Maximum,
  movements: readonly Float64Array[],
  solve: (vector: Float64Array) => Float64Array,
) {
  const { columns } = problem;
  const { third, fourth } = rowCurvature(problem, eta);
  const inRows = (vector: Float64Array) => combineColumns(columns, vector, undefined, new Float64Array(eta.length));
  const spreads = unscaledVariances(columns, r, eta.length);
  const pulls = times(spreads, third);
  const pull = Float64Array.from(columns, (column) => innerProduct(column, pulls));
  const response = solve(pull);
  const bends = difference(times(spreads, fourth), times(inRows(response), third));
  const moved = movements.map(inRows);
  return {
    first: (j: number) => innerProduct(pull, movements[j]!),
    /** Less the first derivative, where j is k. */
    second: (j: number, k: number, diagonals: readonly Float64Array[]) =>
      innerProduct(times(bends, moved[j]!), moved[k]!) -
      diagonalForm(response, diagonals[j]!, movements[k]!) -
      diagonalForm(response, diagonals[k]!, movements[j]!),
    /** The derivative of X'WX, whose weights have both signs. */
    crossProduct(j: number): Block {
      const changes = times(third, moved[j]!);
      const side = (sign: number) => gram(columns, { weights: changes.map((change) => Math.max(0, sign * change)) });
      return rowMajor(r.rows, r.rows, difference(side(1), side(-1)));
    },
  };
}
