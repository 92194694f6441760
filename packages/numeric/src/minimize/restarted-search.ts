import { diagonal } from "../dense/vectors.ts";
import { bfgs, gradientAt } from "./bfgs.ts";
import { obstacle, type Objective, type Outcome, type Trial } from "./objective.ts";

/** One run of a method, given the size of each variable. */
export type Stage = (objective: Objective, start: Trial, scales: number[], tolerance: number) => Trial;

const DIFFERENCE_STEP = 6e-6;

/** BFGS from no knowledge of the objective but the sizes of its variables. */
export const freshBfgs: Stage = (objective, start, scales, tolerance) => {
  const differenceStep = (xi: number, i: number): number => DIFFERENCE_STEP * Math.max(Math.abs(xi), scales[i]!);
  const gradient = gradientAt(objective, start, differenceStep);
  // The first step moves no coordinate by more than its scale, whatever the size of the objective.
  const steepest = Math.max(...gradient.map((gi, i) => Math.abs(gi) * scales[i]!));
  const inverseHessian = diagonal(scales.map((scale) => (scale * scale) / steepest));
  return bfgs(objective, start, { gradient, inverseHessian, differenceStep, scales, tolerance, iterations: Infinity });
};

/** Any method can stall short of a minimum, so the stages are restarted until a fresh run gains nothing. */
export function restartedSearch(objective: Objective, start: Trial, stages: Stage[], tolerance: number): Outcome {
  for (let best = start, settled = false; ;) {
    const failure = obstacle(objective, best);
    if (failure !== undefined) return { ...best, failure };
    if (settled) return best;
    const before = best;
    const scales = best.x.map((xi, i) => 0.1 * Math.max(Math.abs(xi), Math.abs(start.x[i]!) || 1));
    for (const stage of stages) best = stage(objective, best, scales, tolerance);
    const still = best.x.every((xi, i) => Math.abs(xi - before.x[i]!) <= 100 * tolerance * scales[i]!);
    settled = still || before.value - best.value <= tolerance * Math.abs(best.value);
  }
}
