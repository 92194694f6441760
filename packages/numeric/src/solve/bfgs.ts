import { along, type Objective, type Trial } from "./objective.ts";

const DIFFERENCE_STEP = 6e-6;
const SUFFICIENT_DECREASE = 1e-4;
const MOST_BACKTRACKS = 60;

const dot = (a: number[], b: number[]): number => a.reduce((sum, ai, i) => sum + ai * b[i]!, 0);

/** Central differences, or one-sided ones beside a region where the objective is undefined. */
function gradientAt(objective: Objective, { x, value }: Trial, scales: number[]): number[] {
  return x.map((xi, i) => {
    const step = DIFFERENCE_STEP * Math.max(Math.abs(xi), scales[i]!);
    const [above, below] = [objective.at(x.with(i, xi + step)), objective.at(x.with(i, xi - step))];
    if (Number.isFinite(above - below)) return (above - below) / (2 * step);
    return Number.isFinite(above) ? (above - value) / step : Number.isFinite(below) ? (value - below) / step : 0;
  });
}

/** The first of ever shorter steps that meets Armijo's condition. */
function backtrack(objective: Objective, from: Trial, direction: number[], slope: number): Trial | undefined {
  for (let tries = 0, length = 1; tries < MOST_BACKTRACKS && !objective.spent(); tries++, length *= 0.3) {
    const x = along(from.x, direction, length);
    const value = objective.at(x);
    if (value < from.value + SUFFICIENT_DECREASE * length * slope) return { x, value };
    if (x.every((xi, i) => xi === from.x[i])) break;
  }
  return undefined;
}

/** One quasi-Newton descent (Nocedal and Wright 2006, algorithm 6.1), until no step gains. */
export function bfgs(objective: Objective, start: Trial, scales: number[], tolerance: number): Trial {
  let current = start;
  let gradient = gradientAt(objective, current, scales);
  // The first step moves no coordinate by more than its scale, whatever the size of the objective.
  const steepest = Math.max(...gradient.map((gi, i) => Math.abs(gi) * scales[i]!));
  let inverseHessian = scales.map((scale, i) => scales.map((_, j) => (i === j ? (scale * scale) / steepest : 0)));
  for (let shortSteps = 0; shortSteps <= scales.length && Number.isFinite(current.value);) {
    const direction = inverseHessian.map((row) => -dot(row, gradient));
    const slope = dot(direction, gradient);
    const next = slope < 0 ? backtrack(objective, current, direction, slope) : undefined;
    if (next === undefined) break;
    const s = along(next.x, current.x, -1);
    current = next;
    shortSteps = s.every((si, i) => Math.abs(si) <= tolerance * Math.max(Math.abs(next.x[i]!), scales[i]!))
      ? shortSteps + 1
      : 0;
    const nextGradient = gradientAt(objective, current, scales);
    const y = along(nextGradient, gradient, -1);
    gradient = nextGradient;
    const sy = dot(s, y);
    const hy = inverseHessian.map((row) => dot(row, y));
    const stretch = 1 + dot(y, hy) / sy;
    // Where the objective curves the wrong way there is nothing to learn but that longer steps are safe.
    inverseHessian = inverseHessian.map((row, i) =>
      row.map((h, j) => (sy > 0 ? h + (stretch * s[i]! * s[j]! - hy[i]! * s[j]! - s[i]! * hy[j]!) / sy : 2 * h)),
    );
  }
  return current;
}
