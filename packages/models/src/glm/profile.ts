import { findRoot } from "@ogive/numeric";
import { maximize, maximizeAfresh, type Maximum } from "./scoring.ts";
import type { GlmProblem } from "./working-model.ts";

export interface ProfileRequest {
  /** Which of the problem's columns to profile. */
  readonly index: number;
  readonly side: -1 | 1;
  readonly stdError: number;
  /** How each coefficient moves with the profiled one, to first order. */
  readonly slopes: Float64Array;
  readonly dispersion: number;
  /** The normal quantile of the confidence level. */
  readonly critical: number;
}

const MOST_DOUBLINGS = 7;
/** Stands for the statistic where no valid model has the coefficient, so that a search can still close in. */
const OUT_OF_RANGE = 1e3;

/**
 * One end of a profile likelihood interval (Venzon and Moolgavkar 1988): where the signed root of the rise in deviance
 * reaches the normal quantile. It is infinite on the open side of a separated fit, and NaN if it cannot be found.
 */
export function profileBound(problem: GlmProblem, best: Maximum, request: ProfileRequest): number {
  const { index, side, stdError, slopes, dispersion, critical } = request;
  const estimate = best.coefficients[index]!;
  if (!(stdError > 0)) return stdError === 0 ? estimate : NaN;
  const column = problem.columns[index]!;
  const columns = problem.columns.toSpliced(index, 1);
  const isSeparated = best.outcome === "separated";

  let isSound = true;
  const excessAt = (distance: number): number => {
    if (distance === 0) return -critical;
    const shift = side * distance;
    const offset = column.map((value, i) => (estimate + shift) * value + (problem.offset?.[i] ?? 0));
    const held = { ...problem, columns, offset };
    const start = best.coefficients.map((value, j) => value + shift * slopes[j]!).filter((_, j) => j !== index);
    const fits = [maximize(held, start)];
    if (fits[0]?.outcome !== "converged") fits.push(maximizeAfresh(held));
    const fit = fits.reduce((a, b) => (b && !(a && a.deviance <= b.deviance) ? b : a));
    isSound = fit !== undefined && fit.outcome !== "unfinished";
    return fit ? Math.sqrt(Math.max(0, fit.deviance - best.deviance) / dispersion) - critical : OUT_OF_RANGE;
  };

  // The standard error of a runaway coefficient is far too long a first step.
  const unit = 1 / column.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const first = Math.min(1.1 * critical * stdError, isSeparated ? Math.max(Math.abs(estimate) / 8, unit) : Infinity);
  for (let doublings = 0, near = 0, far = first; doublings < MOST_DOUBLINGS; doublings++, near = far, far *= 2) {
    if (excessAt(far) < 0) continue;
    const distance = findRoot(excessAt, near, far, { tolerance: 1e-10 * first });
    return Math.abs(excessAt(distance)) < 1e-3 && isSound ? estimate + side * distance : NaN;
  }
  return isSeparated ? side * Infinity : NaN;
}
