import { solveLeastSquares, weighted } from "@ogive/fit/internal";
import { ConvergenceError } from "@ogive/numeric";
import { listOfNames, quantilesInPlace } from "@ogive/numeric/internal";
import { exactRowsNear } from "./exact-line.ts";
import { huberStep } from "./huber-step.ts";
import type { Line, RobustProblem, RobustSolution } from "./problem.ts";
import type { Psi } from "./psi.ts";

/** The upper quartile of the normal, to the digits that MASS uses. */
const NORMAL_MAD = 0.6745;
/** No residual moves by more than this many scales in the last step. */
const SETTLED = 1e-12;
/** Steps below this that have stopped shrinking are rounding error. */
const ROUGHLY_SETTLED = 1e-6;
/** After so many steps the scale moves only half way, which ends any cycle and leaves the solution as it is. */
const UNDAMPED_STEPS = 100;
/** After so many steps, Newton's method helps with Huber's psi. */
const PLAIN_STEPS = 30;

/** The sizes of the weighted residuals of the rows that take part. */
export function sizesOf(residuals: Float64Array, weights: Float64Array | undefined): Float64Array {
  const sizes = weighted(residuals, weights).map(Math.abs);
  return weights?.includes(0) ? sizes.filter((_, i) => weights[i]! > 0) : sizes;
}

export function madScale(sizes: Float64Array): number {
  return quantilesInPlace(sizes.slice(), [0.5])[0]! / NORMAL_MAD;
}

/** A row's prior weight times its robustness weight. */
export function workingWeights(
  residuals: Float64Array,
  weights: Float64Array | undefined,
  psi: Psi,
  scale: number,
): Float64Array {
  const result = new Float64Array(residuals.length);
  for (let i = 0; i < result.length; i++) {
    const prior = weights ? weights[i]! : 1;
    result[i] = prior * psi.weight((Math.abs(residuals[i]!) * Math.sqrt(prior)) / scale);
  }
  return result;
}

function largestChange(before: Float64Array, after: Float64Array, weights: Float64Array): number {
  let most = 0;
  for (let i = 0; i < before.length; i++) most = Math.max(most, weights[i]! * Math.abs(after[i]! - before[i]!));
  return most;
}

export class RejectedTermError extends RangeError {}

/** Least squares with these weights. It is an error if they leave a coefficient with nothing to go on. */
export function reweighted(problem: RobustProblem, weights: Float64Array): Line {
  const solution = weights.some((weight) => weight > 0) ? solveLeastSquares({ ...problem, weights }) : undefined;
  if (solution && solution.factor.aliases.length === 0) return solution;
  const lost = solution?.factor.aliases.map(({ column }) => problem.names[column]!) ?? problem.names;
  throw new RejectedTermError(
    `robustRegression rejects as outliers all the rows that determine ${listOfNames(lost)}. ` +
      'Use psi: "huber", which rejects none, or a larger tuning.',
  );
}

/** Iteratively reweighted least squares, with the scale found again at each step. */
export function iterate(
  problem: RobustProblem,
  psi: Psi,
  start: Line,
  scaleOf: (sizes: Float64Array) => number,
): RobustSolution {
  let [line, scale, leastChange, stalled] = [start, NaN, Infinity, 0];
  for (let iterations = 1; iterations <= problem.maxIterations; iterations++) {
    const found = scaleOf(sizesOf(line.residuals, problem.weights));
    if (found <= problem.leastScale) return { ...line, scale: 0, iterations: iterations - 1 };
    scale = iterations > UNDAMPED_STEPS ? (scale + found) / 2 : found;
    const weigh = ({ residuals }: Line) => workingWeights(residuals, problem.weights, psi, scale);
    const isHelped = psi.name === "huber" && iterations > PLAIN_STEPS;
    const weights = weigh(isHelped ? huberStep(problem, psi, line, scale, weigh(line)) : line);
    const next = reweighted(problem, weights);
    const change = largestChange(line.residuals, next.residuals, weights.map(Math.sqrt));
    line = next;
    problem.onProgress?.({ iteration: iterations, objective: scale });
    stalled = change < leastChange ? 0 : stalled + 1;
    leastChange = Math.min(leastChange, change);
    const isRounding = stalled >= 5 && change < ROUGHLY_SETTLED * scale + problem.leastScale;
    if (change <= SETTLED * scale || isRounding) return { ...line, scale, iterations };
  }
  const exact = exactRowsNear(problem, line);
  const advice = exact
    ? `, since ${exact}, which draws the scale towards 0. Use quantileRegression, or a model that allows for those rows.`
    : ". Raise maxIterations.";
  throw new ConvergenceError(`robustRegression did not settle in ${problem.maxIterations} iterations${advice}`, NaN);
}
