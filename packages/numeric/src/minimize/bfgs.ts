import { plainDifferences } from "../calculus/partial-derivatives.ts";
import { along, dot } from "../dense/vectors.ts";
import { boxedStep, landing } from "./boxed-step.ts";
import type { Objective, Trial } from "./objective.ts";

const SUFFICIENT_DECREASE = 1e-4;
const MOST_BACKTRACKS = 60;

/** What a descent knows at its start, and how it goes on. */
export interface Descent {
  gradient: number[];
  inverseHessian: number[][];
  /** The step for a difference by the variable `i`, when that is `xi`. */
  differenceStep(xi: number, i: number): number;
  /** The size of each variable, for when it is near 0. */
  scales: number[];
  tolerance: number;
  iterations: number;
}

/** The user's derivatives where they are finite, and otherwise differences. */
export function gradientAt(objective: Objective, { x, value }: Trial, step: Descent["differenceStep"]): number[] {
  const given = objective.gradient?.(x);
  const asList = (point: number[]): number[] => [objective.at(point)];
  return x.map((xi, i) =>
    Number.isFinite(given?.[i]) ? given![i]! : plainDifferences(asList, x, [value], i, step(xi, i))[0]!,
  );
}

/** The first of ever shorter steps that meets Armijo's condition. */
function backtrack(
  objective: Objective,
  from: Trial,
  pointAt: (length: number) => number[],
  slope: number,
): Trial | undefined {
  for (let tries = 0, length = 1; tries < MOST_BACKTRACKS && !objective.spent(); tries++, length *= 0.3) {
    const x = pointAt(length);
    const value = objective.at(x);
    if (value < from.value + SUFFICIENT_DECREASE * length * slope) return { x, value };
    if (x.every((xi, i) => xi === from.x[i])) break;
  }
  return undefined;
}

/** One quasi-Newton descent (Nocedal and Wright 2006, algorithm 6.1) within the box, until no step gains. */
export function bfgs(objective: Objective, start: Trial, descent: Descent): Trial {
  const { scales, tolerance, differenceStep } = descent;
  let { gradient, inverseHessian, iterations } = descent;
  let current = start;
  for (let shortSteps = 0; shortSteps <= scales.length && Number.isFinite(current.value) && iterations-- > 0;) {
    const { x } = current;
    const move = boxedStep(objective.box, x, gradient, inverseHessian);
    const slope = dot(move.step, gradient);
    const next = slope < 0 ? backtrack(objective, current, (length) => landing(x, move, length), slope) : undefined;
    if (next === undefined) break;
    const s = along(next.x, x, -1);
    current = next;
    shortSteps = s.every((si, i) => Math.abs(si) <= tolerance * Math.max(Math.abs(next.x[i]!), scales[i]!))
      ? shortSteps + 1
      : 0;
    const nextGradient = gradientAt(objective, current, differenceStep);
    const y = along(nextGradient, gradient, -1).map((yi, i) => (move.held.get(i) === x[i] ? 0 : yi));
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
