import { factorCholesky, rowMajor, solveLower, solveUpper, transposed } from "@ogive/linalg/internal";
import { ConvergenceError } from "@ogive/numeric";
import type { Penalty } from "./problem.ts";
import type { Quadratic } from "./quadratic.ts";

const MAX_SWEEPS = 100_000;
/** No Newton step is taken on more coefficients than this. */
const LARGEST_BLOCK = 3000;

/** The working coefficients, which the search changes, and what they are to be best for. */
export interface Search {
  readonly coefficients: Float64Array;
  readonly penalty: Penalty;
  readonly lambda: number;
  /** Only these may change. */
  readonly candidates: readonly number[];
  /** The most by which the conditions for a minimum may be missed. */
  readonly tolerance: number;
}

export function notSettled(): ConvergenceError {
  const cause = "The predictors are nearly collinear, or nearly separate the outcomes, for so small a penalty";
  return new ConvergenceError(`elasticNet did not settle. ${cause}. Give a larger lambda, or a smaller alpha.`, NaN);
}

/** Gives each coefficient in turn its best value. Returns the most by which one missed its condition. */
function sweep(
  quadratic: Quadratic,
  { coefficients, penalty, lambda, tolerance }: Search,
  chosen: readonly number[],
): number {
  let worst = 0;
  for (const j of chosen) {
    const [before, pull, threshold] = [coefficients[j]!, quadratic.pull(j), lambda * penalty.lasso[j]!];
    if (before === 0 && Math.abs(pull) <= threshold + tolerance) continue;
    const curvature = quadratic.curvature(j);
    const [free, stiffness] = [pull + curvature * before, curvature + lambda * penalty.ridge[j]!];
    const after = Math.abs(free) > threshold ? (free - Math.sign(free) * threshold) / stiffness : 0;
    const change = after - before;
    if (Math.abs(change) <= 8 * Number.EPSILON * Math.abs(before)) continue;
    coefficients[j] = after;
    quadratic.move(j, change);
    worst = Math.max(worst, Math.abs(change) * stiffness);
  }
  return worst;
}

/**
 * Sweeps crawl along a valley between correlated columns. This goes straight to the minimum for the present signs, or as
 * far as the first coefficient that it brings to 0. True in that case. A little damping lets the columns be collinear.
 */
function newtonStep(
  quadratic: Quadratic,
  { coefficients, penalty, lambda }: Search,
  active: readonly number[],
): boolean {
  const size = active.length;
  const curvature = quadratic.block(active);
  const step = Float64Array.from(active, (j, k) => {
    const ridge = lambda * penalty.ridge[j]!;
    curvature[k * (size + 1)] = curvature[k * (size + 1)]! * (1 + 1e-14 * (size + 10)) + ridge;
    return quadratic.pull(j) - ridge * coefficients[j]! - lambda * penalty.lasso[j]! * Math.sign(coefficients[j]!);
  });
  const root = factorCholesky(rowMajor(size, size, curvature));
  solveUpper(transposed(root), solveLower(root, rowMajor(size, 1, step)));
  const toZero = active.map((j, k) =>
    lambda * penalty.lasso[j]! > 0 && step[k]! * coefficients[j]! < 0 ? -coefficients[j]! / step[k]! : Infinity,
  );
  const share = Math.min(1, ...toZero);
  active.forEach((j, k) => {
    const change = toZero[k] === share ? -coefficients[j]! : share * step[k]!;
    coefficients[j]! += change;
    quadratic.move(j, change);
  });
  return share < 1;
}

/**
 * Coordinate descent, which sweeps the coefficients that are not 0 until they settle, and then all the candidates. It may
 * stop once the miss is down to `share` of the first, which it returns.
 */
export function descend(quadratic: Quadratic, search: Search, share = 0): number {
  const { coefficients, candidates } = search;
  const first = sweep(quadratic, search, candidates);
  const tolerance = Math.max(search.tolerance, share * first);
  const nonzero = () => candidates.filter((j) => coefficients[j] !== 0);
  for (let miss = first, sweeps = 0, spent = 0; miss > tolerance; miss = sweep(quadratic, search, candidates)) {
    let active = nonzero();
    for (; sweep(quadratic, search, active) > tolerance; spent += quadratic.moveCost) {
      const size = active.length;
      const isWorthIt = size <= LARGEST_BLOCK && spent > (size * (size / 3 + quadratic.entryCost)) / 4;
      sweeps += isWorthIt ? 50 : 1;
      if (sweeps > MAX_SWEEPS) throw notSettled();
      if (!isWorthIt) continue;
      while (newtonStep(quadratic, search, (active = nonzero())));
      spent = 0;
    }
    if (++sweeps > MAX_SWEEPS) throw notSettled();
  }
  return first;
}
