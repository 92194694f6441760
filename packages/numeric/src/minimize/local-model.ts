import type { Derivatives } from "../calculus/differentiate.ts";
import {
  alongAxis,
  differenceStep,
  mixedDerivative,
  plainDifferences,
  symmetric,
  type Site,
} from "../calculus/partial-derivatives.ts";
import { eigenpairs } from "../dense/jacobi.ts";
import { diagonal } from "../dense/vectors.ts";
import { isPressed } from "./boxed-step.ts";
import type { Objective, Trial } from "./objective.ts";

/** A quadratic that has a minimum, and is like the objective near a point. */
export interface LocalModel {
  axes: Derivatives[];
  gradient: number[];
  inverseHessian: number[][];
  /** Whether the model holds all the second derivatives of the variables that no bound holds. */
  complete: boolean;
  /** The directions in which the objective does not clearly curve up, each about as long as the axes' steps. */
  doubtful: number[][];
}

/** Curvatures below this share of the variables' own cannot be told from 0. */
const LEAST_CURVATURE = 1e-12;
const CLEAR_CURVATURE = 1e-4;

const siteOf = ({ at, box }: Objective, trial: Trial): Site => ({ f: at, box, ...trial });

/** Stands for the derivatives by a variable that cannot move either way. */
function unknownAxis(xi: number): Derivatives {
  const step = 0.1 * (Math.abs(xi) || 1);
  return { first: 0, second: 0, firstError: Infinity, secondError: Infinity, step, variation: 0, noise: 0, orders: 0 };
}

function checkGradient(objective: Objective, x: number[], axes: Derivatives[]): void {
  for (const [i, given] of objective.gradient?.(x).entries() ?? []) {
    const { first, firstError, variation, step, orders } = axes[i]!;
    if (orders < 2 || variation === 0 || Math.abs(given - first) <= 100 * firstError + (1e-5 * variation) / step)
      continue;
    const name = `x[${objective.places[i]}]`;
    throw new RangeError(
      `gradient is not the gradient of f: where ${name} is ${x[i]}, it gives ${given} for that variable, ` +
        `but the slope of f is ${Number(first.toPrecision(7))}. Correct it, or leave it out.`,
    );
  }
}

/** A model from the derivatives along the axes alone. It throws if they contradict the user's gradient. */
export function diagonalModel(objective: Objective, at: Trial): LocalModel {
  const axes = at.x.map((xi, i) => alongAxis(siteOf(objective, at), i) ?? unknownAxis(xi));
  checkGradient(objective, at.x, axes);
  const typical = Math.max(...axes.map(({ variation }) => variation)) || 1;
  // Where the objective is straight, a move is limited to ten of the axis' steps.
  const inverses = axes.map(({ second, variation, step }) =>
    Math.min(1 / Math.abs(second), (10 * step * step) / (variation || typical)),
  );
  const gradient = axes.map(({ first }) => first);
  return { axes, gradient, inverseHessian: diagonal(inverses), complete: false, doubtful: [] };
}

function hessianOf(objective: Objective, at: Trial, axes: Derivatives[], free: number[]): number[][] {
  const { gradient } = objective;
  const slopes = gradient?.(at.x);
  const columns = gradient && free.map((i) => plainDifferences(gradient, at.x, slopes!, i, differenceStep(axes[i]!)));
  return symmetric(free.length, (p, q) => {
    const [i, j] = [free[p]!, free[q]!];
    if (columns) return (columns[p]![j]! + columns[q]![i]!) / 2;
    if (objective.spent()) return NaN;
    return i === j ? axes[i]!.second : mixedDerivative(siteOf(objective, at), i, j, axes);
  });
}

/** A model with the whole Hessian, its eigenvalues made positive, or the diagonal one where the objective is rough. */
export function fullModel(objective: Objective, at: Trial): LocalModel {
  const model = diagonalModel(objective, at);
  const { axes, inverseHessian } = model;
  // A slope of 0 holds nothing on a bound: a function of a standard deviation has that slope even at a maximum.
  const isHeld = ({ first, firstError, orders }: Derivatives, i: number): boolean =>
    isPressed(objective.box, at.x, i, first) && (orders < 2 || Math.abs(first) > 10 * firstError);
  const free = axes.flatMap((axis, i) => (isHeld(axis, i) ? [] : [i]));
  if (free.some((i) => axes[i]!.orders === 0)) return model;
  const hessian = hessianOf(objective, at, axes, free);
  const units = free.map((i) => Math.sqrt(inverseHessian[i]![i]!));
  const scaled = hessian.map((row, p) => row.map((entry, q) => entry * units[p]! * units[q]!));
  if (!scaled.flat().every(Number.isFinite)) return model;

  for (const i of free) inverseHessian[i]![i] = 0;
  const doubtful = diagonal(axes.map(({ step }) => step)).filter((_, i) => free.includes(i) && axes[i]!.second <= 0);
  for (const { value, vector } of eigenpairs(scaled)) {
    const direction = at.x.map(() => 0);
    for (const [p, i] of free.entries()) direction[i] = vector[p]! * units[p]!;
    const curvature = Math.max(Math.abs(value), LEAST_CURVATURE);
    for (const i of free) for (const j of free) inverseHessian[i]![j]! += (direction[i]! * direction[j]!) / curvature;
    const length = Math.max(...direction.map((move, i) => Math.abs(move) / axes[i]!.step));
    if (value < CLEAR_CURVATURE) doubtful.push(direction.map((move) => move / length));
  }
  return { ...model, complete: true, doubtful };
}
