// The Frisch-Newton method of Portnoy and Koenker (1997), with Mehrotra's (1992) corrector. It solves the dual problem:
// the greatest y'a with X'a = (1 - tau) X'1 and a in [0, 1]. The residual is split as above - below.
import { combineColumns, innerProduct } from "@ogive/fit/internal";
import { factorCholesky, gram, rowMajor, solveLower, solveUpper, transposed } from "@ogive/linalg/internal";
import { quantilesInPlace } from "@ogive/numeric/internal";
import type { CheckProblem } from "./problem.ts";

const MAX_STEPS = 100;
const TO_BOUNDARY = 0.9995;

interface Variables {
  readonly a: Float64Array;
  /** 1 - a. */
  readonly rest: Float64Array;
  readonly below: Float64Array;
  readonly above: Float64Array;
}

type Step = Omit<Variables, "rest">;

function typicalSize(y: Float64Array): number {
  const sizes = new Float64Array(y.length);
  let count = 0;
  for (let i = 0; i < y.length; i++) if (y[i] !== 0) sizes[count++] = Math.abs(y[i]!);
  return count > 0 ? quantilesInPlace(sizes.subarray(0, count), [0.5])[0]! : 0;
}

/** A little is added to the diagonal, so that a subsample may lack a level. */
function normalEquations(
  columns: readonly Float64Array[],
  weights: Float64Array,
): (right: Float64Array) => Float64Array {
  const size = columns.length;
  const matrix = gram(columns, { weights });
  const largest = Math.max(...columns.map((_, j) => matrix[j * (size + 1)]!));
  for (let j = 0; j < size; j++) matrix[j * (size + 1)]! += 1e-14 * size * largest || 1;
  const root = factorCholesky(rowMajor(size, size, matrix));
  return (right) => solveUpper(transposed(root), solveLower(root, rowMajor(size, 1, right))).data;
}

/** Writes the changes in the two products that aim at `target`, less the second-order terms of the last step. */
function aim({ a, rest, below, above }: Variables, step: Step, target: number, weights: Float64Array): void {
  for (let i = 0; i < a.length; i++) {
    step.below[i] = (target - step.a[i]! * step.below[i]!) / a[i]! - below[i]!;
    step.above[i] = (target + step.a[i]! * step.above[i]!) / rest[i]! - above[i]!;
    step.a[i] = weights[i]! * (step.below[i]! - step.above[i]!);
  }
}

/** Completes the step, given the change in the fitted values, and finds how much of each half of it can be taken. */
function complete(
  { a, rest, below, above }: Variables,
  step: Step,
  weights: Float64Array,
  moves: Float64Array,
): [number, number] {
  let primal = TO_BOUNDARY;
  let dual = TO_BOUNDARY;
  for (let i = 0; i < a.length; i++) {
    const change = (step.a[i]! -= weights[i]! * moves[i]!);
    const towardZero = change / a[i]!;
    const towardOne = change / rest[i]!;
    step.below[i]! -= below[i]! * towardZero;
    step.above[i]! += above[i]! * towardOne;
    if (-towardZero > primal) primal = -towardZero;
    if (towardOne > primal) primal = towardOne;
    if (-step.below[i]! > dual * below[i]!) dual = -step.below[i]! / below[i]!;
    if (-step.above[i]! > dual * above[i]!) dual = -step.above[i]! / above[i]!;
  }
  return [TO_BOUNDARY / primal, TO_BOUNDARY / dual];
}

function gapAfter({ a, rest, below, above }: Variables, step: Step, primal: number, dual: number): number {
  let gap = 0;
  for (let i = 0; i < a.length; i++) {
    const change = primal * step.a[i]!;
    gap +=
      (a[i]! + change) * (below[i]! + dual * step.below[i]!) +
      (rest[i]! - change) * (above[i]! + dual * step.above[i]!);
  }
  return gap / a.length;
}

/** Also clears the step, and sets the weights of the next. */
function advance(
  { a, rest, below, above }: Variables,
  step: Step,
  primal: number,
  dual: number,
  weights: Float64Array,
): void {
  for (let i = 0; i < a.length; i++) {
    a[i]! += primal * step.a[i]!;
    rest[i]! -= primal * step.a[i]!;
    below[i]! += dual * step.below[i]!;
    above[i]! += dual * step.above[i]!;
    weights[i] = 1 / (below[i]! / a[i]! + above[i]! / rest[i]!);
  }
  step.a.fill(0);
}

/**
 * Coefficients close to the best, judged by the mean gap beside a typical residual. They are only a start for the simplex
 * method, so a search that stalls just ends.
 */
export function interiorPoint({ columns, y, tau }: CheckProblem, closeEnough = 1e-10): Float64Array {
  const zeros = () => new Float64Array(y.length);
  const coefficients = new Float64Array(columns.length);
  const unit = typicalSize(y);
  if (unit === 0) return coefficients;
  const variables = {
    a: zeros().fill(1 - tau),
    rest: zeros().fill(tau),
    below: y.map((value) => Math.max(-value / unit, 0) + 0.1),
    above: y.map((value) => Math.max(value / unit, 0) + 0.1),
  };
  const step = { a: zeros(), below: zeros(), above: zeros() };
  const [weights, moves] = [zeros(), zeros()];
  advance(variables, step, 0, 0, weights);
  for (let count = 0, gap = gapAfter(variables, step, 0, 0); count < MAX_STEPS && gap > closeEnough; count++) {
    const solve = normalEquations(columns, weights);
    const newton = (target: number) => {
      aim(variables, step, target, weights);
      const change = solve(Float64Array.from(columns, (column) => innerProduct(column, step.a)));
      return [
        change,
        ...complete(variables, step, weights, combineColumns(columns, change, undefined, moves)),
      ] as const;
    };
    const [, ...predicted] = newton(0);
    const [change, primal, dual] = newton((gap / 2) * (gapAfter(variables, step, ...predicted) / gap) ** 3);
    gap = gapAfter(variables, step, primal, dual);
    if (!Number.isFinite(gap)) break;
    advance(variables, step, primal, dual, weights);
    change.forEach((value, j) => (coefficients[j]! += unit * dual * value));
  }
  return coefficients;
}
