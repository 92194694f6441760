import type { FitProgress } from "@ogive/fit";
import { bestPoints, devianceOn, type HeldOutErrors, pooledErrors } from "./cross-validation.ts";
import { checkUnpenalised, lossesOf } from "./losses.ts";
import { COARSE, FINE, hasLevelled, type PathPoint, PathWalker } from "./path.ts";
import type { NetProblem } from "./problem.ts";

export const PATH_LENGTH = 100;

export interface Tuning {
  /** Falling. Nothing for the usual path. */
  readonly lambdas: readonly number[] | undefined;
  readonly rule: "oneStdError" | "min";
  readonly lambdaRatio: number | undefined;
  /** Their members are positions among the problem's rows. */
  readonly folds: readonly { readonly name: string; readonly members: Int32Array }[];
  readonly onProgress: ((progress: FitProgress) => void) | undefined;
}

export interface NetSolution {
  readonly chosen: PathPoint;
  readonly points: readonly PathPoint[];
  /** Given if lambda was chosen by cross-validation. */
  readonly validation?: HeldOutErrors & { folds: number; rule: Tuning["rule"]; min: number; oneStdError: number };
}

function usedRows({ y, weights }: NetProblem): Int32Array {
  return Int32Array.from(y.keys()).filter((i) => weights?.[i] !== 0);
}

function reporter(onProgress: Tuning["onProgress"]): (point: PathPoint) => PathPoint {
  let iteration = 0;
  return (point) => {
    onProgress?.({ iteration: ++iteration, objective: point.deviance });
    return point;
  };
}

function fitAt(walker: PathWalker, lambda: number, report: (point: PathPoint) => PathPoint): PathPoint {
  walker.approach(lambda, report);
  return report(walker.at(lambda, FINE));
}

export function solveAt(problem: NetProblem, lambda: number, onProgress: Tuning["onProgress"]): NetSolution {
  const [rows, report] = [usedRows(problem), reporter(onProgress)];
  if (lambda === 0) checkUnpenalised(problem, rows, () => true);
  const chosen = fitAt(new PathWalker(problem, lossesOf(problem, rows)()), lambda, report);
  return { chosen, points: [chosen] };
}

/** Fits a path, and chooses its lambda by cross-validation. */
export function solvePath(problem: NetProblem, { lambdas, lambdaRatio, rule, folds, onProgress }: Tuning): NetSolution {
  const [rows, report] = [usedRows(problem), reporter(onProgress)];
  if (lambdas?.includes(0)) checkUnpenalised(problem, rows, () => true);
  const lossOf = lossesOf(problem, rows);
  function follow(walker: PathWalker, grid: readonly number[], isDone?: (points: PathPoint[]) => boolean): PathPoint[] {
    const points: PathPoint[] = [];
    for (const lambda of grid) {
      walker.approach(lambda, report);
      points.push(report(walker.at(lambda, COARSE)));
      if (isDone?.(points)) break;
    }
    return points;
  }
  const walker = new PathWalker(problem, lossOf());
  if (!lambdas && walker.largest === 0) {
    throw new RangeError(
      "elasticNet has no path, since no penalised term is correlated with the response. One of the two may be constant.",
    );
  }
  const ratio = lambdaRatio ?? (rows.length < problem.columns.length ? 0.01 : 1e-4);
  const usual = Array.from({ length: PATH_LENGTH }, (_, k) => walker.largest * ratio ** (k / (PATH_LENGTH - 1)));
  const points = lambdas
    ? follow(walker, lambdas)
    : follow(walker, usual, (sofar) => hasLevelled(sofar, problem.family));
  const grid = points.map(({ lambda }) => lambda);

  const positions = new Int32Array(problem.y.length).fill(-1);
  rows.forEach((row, i) => (positions[row] = i));
  const scored = folds.flatMap(({ name, members }) => {
    const heldOut = members.filter((row) => positions[row]! >= 0);
    if (heldOut.length === 0) return [];
    if (heldOut.length === rows.length)
      throw new RangeError("folds needs two folds or more whose weights are above 0.");
    const weight = heldOut.reduce((total, row) => total + (problem.weights?.[row] ?? 1), 0);
    try {
      const trained = follow(new PathWalker(problem, lossOf(heldOut.map((row) => positions[row]!))), grid);
      return [{ weight, deviances: devianceOn(problem, heldOut, trained) }];
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new RangeError(`elasticNet cannot be fitted without ${name}. ${error.message}`, { cause: error });
    }
  });
  const errors = pooledErrors(scored);
  const best = bestPoints(errors);
  // Coming back from the path's end could leave a coefficient at rounding error where it should be 0.
  const chosen = fitAt(new PathWalker(problem, lossOf()), grid[best[rule]]!, report);
  return {
    chosen,
    points: points.with(best[rule], chosen),
    validation: { ...errors, ...best, rule, folds: scored.length },
  };
}
