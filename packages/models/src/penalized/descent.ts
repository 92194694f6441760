import { newtonStep } from "./newton-step.ts";
import type { Quadratic } from "./quadratic.ts";
import { notSettled, type Search } from "./search.ts";

const MAX_ROUNDS = 2000;
/** Sweeps go on while each cuts the miss to this share, and a Newton step is taken when several have not. */
const BRISK = 0.6;
const PATIENCE = 3;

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
 * Coordinate descent, which sweeps the coefficients that are not 0 until they settle, and then all the candidates. It may
 * stop once the miss is down to `share` of the first, which it returns.
 */
export function descend(quadratic: Quadratic, search: Search, share = 0): number {
  const { coefficients, candidates } = search;
  const first = sweep(quadratic, search, candidates);
  const tolerance = Math.max(search.tolerance, share * first);
  const nonzero = () => candidates.filter((j) => coefficients[j] !== 0);
  for (let miss = first, rounds = 0; miss > tolerance; miss = sweep(quadratic, search, candidates)) {
    if (++rounds > MAX_ROUNDS) throw notSettled();
    const active = nonzero();
    let slow = 0;
    while (miss > tolerance && slow < PATIENCE) {
      const before = miss;
      miss = sweep(quadratic, search, active);
      if (miss > BRISK * before) slow++;
    }
    for (let isCut = miss > tolerance; isCut;) isCut = newtonStep(quadratic, search, nonzero(), tolerance);
  }
  return first;
}
