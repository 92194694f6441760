import { NotPositiveDefiniteError } from "@ogive/linalg";
import {
  type Block,
  entry,
  factorCholesky,
  identity,
  invertUpper,
  multiply,
  part,
  rowMajor,
  rowMajorCopy,
  selfProduct,
  solveLower,
  transposed,
  triangleOfColumns,
} from "@ogive/linalg/internal";
import type { Factor } from "../least-squares/factor.ts";
import { combineColumns } from "../least-squares/linear-predictor.ts";
import { difference } from "../least-squares/vectors.ts";
import { type Maximum, rowsOf } from "../scoring/in-memory.ts";
import { climb, type Footing, type Scoring } from "../scoring/scoring.ts";
import { runNow } from "../scoring/waiting.ts";
import { diagonalForm, type PenalizedProblem } from "./problem.ts";
import { isCanonical, rowCurvature } from "./row-curvature.ts";

type Step = Pick<Factor, "r" | "effects">;

/** A row whose observed weight is less than this share of its expected one enters the QR with that much. */
const LEAST_SHARE = 1e-3;

/**
 * Minimises the deviance plus Σ ridge β² by penalised iteratively reweighted least squares, with Newton's weights. The
 * result's `deviance` includes the penalty, and R'R is half its Hessian. It is `undefined` if no start is in range.
 */
export function maximizePenalized(
  problem: PenalizedProblem,
  ridge: Float64Array,
  starts: readonly [first: Float64Array, fallback: Float64Array],
): Maximum | undefined {
  const rows = rowsOf(problem);
  const predictors = (at: Float64Array) =>
    combineColumns(problem.columns, at, problem.offset, new Float64Array(problem.y.length));
  const penalized: Scoring = {
    ...rows,
    flatStart: () => starts[1],
    at(coefficients, from) {
      const here = rows.at(coefficients, from) as Footing | undefined;
      if (!here) return undefined;
      return {
        ...here,
        deviance: here.deviance + diagonalForm(coefficients, ridge, coefficients),
        scoreAlong: (step) => here.scoreAlong(step) - diagonalForm(step, ridge, coefficients),
        factor: () =>
          isCanonical(problem)
            ? withRidge(here.factor() as Step, ridge, coefficients)
            : newtonStep(problem, predictors(coefficients), ridge, coefficients),
      };
    },
  };
  const peak = runNow(climb(penalized, starts[0]));
  return peak && { ...peak, eta: predictors(peak.coefficients) };
}

/** Adds a row to a least squares step for each coefficient, which draws it to 0. */
export function withRidge({ r, effects }: Step, ridge: Float64Array, coefficients: Float64Array): Step {
  const size = ridge.length;
  const columns = Array.from({ length: size + 1 }, () => new Float64Array(2 * size));
  for (let j = 0; j < size; j++) {
    for (let i = 0; i <= j; i++) columns[j]![i] = entry(r, i, j);
    columns[j]![size + j] = Math.sqrt(ridge[j]!);
    columns[size]![j] = effects[j]!;
    columns[size]![size + j] = -Math.sqrt(ridge[j]!) * coefficients[j]!;
  }
  return stepOf(triangleOfColumns(columns), size);
}

function stepOf(triangle: Float64Array, size: number): Step {
  const whole = rowMajor(size + 1, size + 1, triangle);
  return { r: part(whole, 0, 0, size, size), effects: rowMajorCopy(part(whole, 0, size, size, 1)).data };
}

/** QR takes no negative weight, so those are raised, and what was added is taken off the factor (Wood 2011). */
function newtonStep(problem: PenalizedProblem, eta: Float64Array, ridge: Float64Array, at: Float64Array): Step {
  const { columns } = problem;
  const size = columns.length;
  const { scores, expected, observed } = rowCurvature(problem, eta);
  const raised = observed.map((weight, i) => Math.max(weight, LEAST_SHARE * expected[i]!));
  const residuals = scores.map((score, i) => (raised[i]! > 0 ? score / raised[i]! : 0));
  const step = withRidge(stepOf(triangleOfColumns([...columns, residuals], raised.map(Math.sqrt)), size), ridge, at);
  const added = difference(raised, observed);
  if (added.every((weight) => weight === 0)) return step;
  const excess = rowMajor(size, size, triangleOfColumns(columns, added.map(Math.sqrt)));
  const lower = rootOfRest(selfProduct(multiply(excess, invertUpper(step.r))));
  if (!lower) return step;
  return { r: multiply(transposed(lower), step.r), effects: solveLower(lower, rowMajor(size, 1, step.effects)).data };
}

/** The Cholesky factor of the identity less this. Away from the minimum there may be none. */
function rootOfRest({ rows, data }: Block): Block | undefined {
  try {
    return factorCholesky(rowMajor(rows, rows, difference(identity(rows).data, data)));
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return undefined;
    throw error;
  }
}
