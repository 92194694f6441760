import { findRoot } from "@ogive/numeric";
import { combineColumns } from "../least-squares/linear-predictor.ts";
import type { FitProgress } from "../newton/problem.ts";
import { finished } from "../scoring/outcomes.ts";
import { descendFrom } from "./descent.ts";
import { maximizePenalized } from "./irls.ts";
import { type PenalizedProblem, ridgeOf } from "./problem.ts";
import { remlPoint, type RemlPoint } from "./reml.ts";
import { rowCurvature } from "./row-curvature.ts";

/** The degrees of freedom that each penalised coefficient starts with, on average. */
const STARTING_SHARE = 0.6;
/** Up to this many operations a step, the whole range of each smoothing parameter is searched for a lower minimum. */
const SCANNED = 3e7;
const SCAN_STEP = 1.5;
/** Another minimum must be lower by this much. Between closer ones the data do not choose, and the first is usually mgcv's. */
const DECISIVE = 1;

/** For each penalised coefficient, the logarithm of the smoothing parameter that would halve it. */
function balancesOf(problem: PenalizedProblem, start: Float64Array): Float64Array[] {
  const { columns, offset, y } = problem;
  const { expected } = rowCurvature(problem, combineColumns(columns, start, offset, new Float64Array(y.length)));
  const information = (column: Float64Array) => {
    let total = 0;
    for (let i = 0; i < column.length; i++) total += column[i]! * column[i]! * expected[i]!;
    return total;
  };
  return problem.penalties.map(({ start: first, sizes }) =>
    sizes.map((size, i) => Math.log(information(columns[first + i]!) / size)).filter(Number.isFinite),
  );
}

function middleOf(balances: Float64Array): number {
  if (balances.length === 0) return 0;
  const excess = (at: number) =>
    balances.reduce((sum, each) => sum + 1 / (1 + Math.exp(at - each)) - STARTING_SHARE, 0);
  return findRoot(excess, Math.min(...balances) - 3, Math.max(...balances) + 3);
}

/** Smoothing parameters that are neither small nor large beside the information at `start`. */
export function initialLogLambdas(problem: PenalizedProblem, start: Float64Array): Float64Array {
  return Float64Array.from(balancesOf(problem, start), middleOf);
}

/** The fit at given smoothing parameters. `start` must be in range. */
export function fitAtSmoothness(problem: PenalizedProblem, logLambdas: Float64Array, start: Float64Array): RemlPoint {
  const maximum = finished(maximizePenalized(problem, ridgeOf(problem, logLambdas), [start, start]), "The fit");
  return remlPoint(problem, logLambdas, maximum);
}

/** Chooses the smoothing parameters by REML. In a small sample the criterion often has two minima, a line and a curve. */
export function chooseSmoothness(
  problem: PenalizedProblem,
  start: Float64Array,
  onProgress?: (progress: FitProgress) => void,
): RemlPoint {
  let iteration = 0;
  const onStep = ({ value }: RemlPoint) => onProgress?.({ iteration: ++iteration, objective: value });
  const balances = balancesOf(problem, start);
  const first = descendFrom(problem, fitAtSmoothness(problem, Float64Array.from(balances, middleOf), start), onStep);
  if (first instanceof RangeError) throw first;
  const work = problem.y.length * problem.columns.length ** 2 * balances.length;
  if (work > SCANNED || first.maximum.outcome === "separated") return first;
  let best = first;
  balances.forEach((each, j) => {
    for (const dip of otherDips(problem, best, j, each)) {
      const found = descendFrom(problem, dip, onStep);
      if (found instanceof RangeError || found.maximum.outcome === "separated") continue;
      if (found.value < best.value - DECISIVE) best = found;
    }
  });
  return best;
}

/** Where the criterion, having risen from `from` along one smoothing parameter, has come down again. */
function otherDips(problem: PenalizedProblem, from: RemlPoint, j: number, balances: Float64Array): RemlPoint[] {
  if (balances.length === 0) return [];
  const [least, most] = [Math.min(...balances) - 3, Math.max(...balances) + 5];
  return [-SCAN_STEP, SCAN_STEP].flatMap((step) => {
    const path = [from];
    for (let at = Math.min(from.logLambdas[j]!, most) + step; at >= least && at <= most; at += step) {
      const [logLambdas, { coefficients }] = [from.logLambdas.with(j, at), path.at(-1)!.maximum];
      const maximum = maximizePenalized(problem, ridgeOf(problem, logLambdas), [coefficients, coefficients]);
      if (maximum?.outcome !== "converged") break;
      path.push(remlPoint(problem, logLambdas, maximum));
    }
    return path.filter(
      ({ value }, i) => i > 0 && value < path[i - 1]!.value && value <= (path[i + 1]?.value ?? Infinity),
    );
  });
}
