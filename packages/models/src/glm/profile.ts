import {
  criticalValue,
  type GlmProblem,
  largest,
  maximize,
  maximizeAfresh,
  type Parts,
  type Peak,
  profileDistance,
  unscaledCovariance,
  warnOfNoBound,
} from "@ogive/fit/internal";
import type { GlmSolution } from "./solution.ts";

interface ProfileRequest {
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

export function profileOf({ problem, maximum, regression }: GlmSolution): Parts["profile"] {
  const { factor, dispersion, design } = regression;
  const rank = factor.kept.length;
  let covariance: Float64Array | undefined;
  return (parameter, side, tail, options) => {
    const index = factor.kept.indexOf(parameter);
    if (index < 0) return NaN;
    const row = (covariance ??= unscaledCovariance(factor)).slice(index * rank, (index + 1) * rank);
    // A separated term reports no standard error, but the search still needs a first step.
    const stdError = Math.sqrt(dispersion * row[index]!);
    const slopes = row.map((value) => value / row[index]!);
    const critical = criticalValue(tail, Infinity);
    const bound = profileBound(problem, maximum, { index, side, stdError, slopes, dispersion, critical });
    if (Number.isNaN(bound) && stdError > 0) warnOfNoBound(options, design.columns[parameter]!.name, side);
    return bound;
  };
}

/**
 * One end of a profile likelihood interval (Venzon and Moolgavkar 1988): where the signed root of the rise in deviance
 * reaches the normal quantile. It is infinite on the open side of a separated fit, and NaN if it cannot be found.
 */
function profileBound(problem: GlmProblem, best: Peak, request: ProfileRequest): number {
  const { index, side, stdError, slopes, dispersion, critical } = request;
  const estimate = best.coefficients[index]!;
  if (!(stdError > 0)) return stdError === 0 ? estimate : NaN;
  const column = problem.columns[index]!;
  const columns = problem.columns.toSpliced(index, 1);
  const isSeparated = best.outcome === "separated";

  const path: { distance: number; coefficients: Float64Array }[] = [
    { distance: 0, coefficients: best.coefficients.filter((_, j) => j !== index) },
  ];
  const tangent = slopes.filter((_, j) => j !== index).map((slope) => side * slope);

  /** Starts from the nearest fit so far; if that fails, afresh; and if that fails, from a fit halfway there. */
  const fitAt = (distance: number, retries: number): Peak | undefined => {
    const from = path.reduce((a, b) => (Math.abs(b.distance - distance) < Math.abs(a.distance - distance) ? b : a));
    const offset = column.map((value, i) => (estimate + side * distance) * value + (problem.offset?.[i] ?? 0));
    const held = { ...problem, columns, offset };
    let fit = maximize(
      held,
      from.coefficients.map((value, j) => value + (distance - from.distance) * tangent[j]!),
    );
    if (fit?.outcome !== "converged") fit = betterOf(fit, maximizeAfresh(held));
    if (fit?.outcome === "converged") path.push({ distance, coefficients: fit.coefficients });
    else if (fit?.outcome !== "separated" && retries > 0) {
      fitAt((from.distance + distance) / 2, retries - 1);
      return fitAt(distance, 0);
    }
    return fit;
  };

  const riseAt = (distance: number): number => {
    const fit = fitAt(distance, 3);
    return !fit ? Infinity : fit.outcome === "unfinished" ? NaN : (fit.deviance - best.deviance) / dispersion;
  };

  // The standard error of a runaway coefficient is far too long a first step.
  const unit = 1 / largest(column);
  const first = Math.min(1.1 * critical * stdError, isSeparated ? Math.max(Math.abs(estimate) / 8, unit) : Infinity);
  const distance = profileDistance({ riseAt, critical, first, doublings: MOST_DOUBLINGS });
  return distance === Infinity && !isSeparated ? NaN : estimate + side * distance;
}

function betterOf(a: Peak | undefined, b: Peak | undefined): Peak | undefined {
  if (!a || !b) return a ?? b;
  const isTie = Math.abs(a.deviance - b.deviance) < 1e-6 * (1 + b.deviance);
  return (isTie ? a.outcome !== "unfinished" : a.deviance < b.deviance) ? a : b;
}
