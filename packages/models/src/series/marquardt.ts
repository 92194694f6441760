import { innerProduct } from "@ogive/fit/internal";
import { NotPositiveDefiniteError } from "@ogive/linalg";
import { factorCholesky, rowMajor, solveLower, solveUpper, transposed } from "@ogive/linalg/internal";

/** A sum of squares to minimise. The arrays that it gives need last only until its next call. */
export interface Squares {
  /** `undefined` outside the region that is allowed. */
  residualsAt(point: number[]): Float64Array | undefined;
  /** The residuals' derivatives by each variable. By default they are found by differences, for variables of about size 1. */
  slopesAt?(point: number[]): Float64Array[];
  /** The furthest that a step may move any variable, so that it does not leap over the nearest minimum. */
  readonly reach?: number;
  /** Asked after each step. If true, the search is given up. */
  isHopeless?(point: number[]): boolean;
  readonly lower?: readonly number[];
  readonly upper?: readonly number[];
}

export interface Descent {
  point: number[];
  /** The sum of squares; infinite if the start was not allowed. */
  value: number;
  converged: boolean;
}

const DIFFERENCE = 1e-7;
const DAMPING = { first: 1e-2, least: 1e-12, most: 1e12 };

/**
 * Marquardt's (1963) method within bounds, with Nielsen's (1999) damping. It takes about a tenth of the evaluations of a
 * general search, which counts when many models are tried. It ends when two steps each gain less than the share `tolerance`.
 */
export function marquardt(problem: Squares, start: number[], tolerance: number, mostSteps: number): Descent {
  const { lower = [], upper = [], reach = Infinity } = problem;
  let point = start;
  let residuals = problem.residualsAt(point)?.slice();
  let value = residuals ? innerProduct(residuals, residuals) : Infinity;
  if (!residuals || !(value < Infinity)) return { point, value: Infinity, converged: false };
  const scales = start.map(() => 0);
  for (let steps = 0, smallGains = 0, damping = DAMPING.first; smallGains < 2 && value > 0; steps++) {
    if (steps === mostSteps || problem.isHopeless?.(point)) return { point, value, converged: false };
    const slopes = problem.slopesAt?.(point) ?? differences(problem, point, residuals);
    const gradient = slopes.map((column) => innerProduct(column, residuals!));
    const isHeld = (i: number) => gradient[i] === 0 || point[i] === (gradient[i]! > 0 ? lower : upper)[i];
    const free = [...point.keys()].filter((i) => !isHeld(i));
    if (free.length === 0) break;
    const products = free.map((i, row) => free.slice(0, row + 1).map((j) => innerProduct(slopes[i]!, slopes[j]!)));
    free.forEach((i, row) => (scales[i] = Math.max(scales[i]!, products[row]![row]!)));

    for (let growth = 2; ; damping *= growth, growth *= 2) {
      if (damping > DAMPING.most) return { point, value, converged: true };
      const step = dampedStep(
        products,
        free.map((i) => damping * scales[i]!),
        free.map((i) => -gradient[i]!),
      );
      if (!step || step.some((move) => Math.abs(move) > reach)) continue;
      const next = point.slice();
      free.forEach(
        (i, row) => (next[i] = Math.max(lower[i] ?? -Infinity, Math.min(upper[i] ?? Infinity, point[i]! + step[row]!))),
      );
      const trial = problem.residualsAt(next);
      const gain = trial ? value - innerProduct(trial, trial) : NaN;
      if (!(gain > 0)) continue;
      const promised = free.reduce(
        (total, i, row) => total + step[row]! * (damping * scales[i]! * step[row]! - gradient[i]!),
        0,
      );
      damping = Math.max(DAMPING.least, damping * Math.max(1 / 3, 1 - (2 * (gain / promised) - 1) ** 3));
      smallGains = gain <= tolerance * value ? smallGains + 1 : 0;
      [point, residuals] = [next, trial!.slice()];
      value = innerProduct(residuals, residuals);
      break;
    }
  }
  return { point, value, converged: true };
}

function differences(problem: Squares, point: number[], residuals: Float64Array): Float64Array[] {
  return point.map((value, i) => {
    const column = new Float64Array(residuals.length);
    const moved = problem.residualsAt(point.with(i, value + DIFFERENCE));
    if (moved) for (let t = 0; t < column.length; t++) column[t] = (moved[t]! - residuals[t]!) / DIFFERENCE;
    return column;
  });
}

/** Solves the normal equations, given as the rows of a lower triangle, with `added` on their diagonal. */
function dampedStep(products: number[][], added: number[], right: number[]): Float64Array | undefined {
  const size = right.length;
  const matrix = rowMajor(size, size);
  products.forEach((row, i) => {
    matrix.data.set(row, i * size);
    matrix.data[i * size + i]! += added[i]!;
  });
  try {
    const factor = factorCholesky(matrix);
    return solveUpper(transposed(factor), solveLower(factor, rowMajor(size, 1, Float64Array.from(right)))).data;
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return undefined;
    throw error;
  }
}
