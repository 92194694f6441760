// The start and the scale of an MM-estimate (Yohai 1987), found as in the fast-S of Salibian-Barrera and Yohai (2006).
import { combineColumns, solveLeastSquares } from "@ogive/fit/internal";
import { takeFloat64 } from "@ogive/data-frame/internal";
import { findRoot, type Random } from "@ogive/numeric";
import { sampleIndices } from "@ogive/numeric/internal";
import type { Line, RobustProblem, RobustSolution } from "./problem.ts";
import { bisquare } from "./psi.ts";
import { iterate, madScale, RejectedTermError, reweighted, sizesOf, workingWeights } from "./reweighting.ts";

/** The bisquare's constant that withstands half of the rows' being outliers. */
export const BREAKDOWN_TUNING = 1.548;
const STARTS = 500;
const FINALISTS = 5;
/** The starts are tried on at most this many rows, and 20 for each column. */
const TRIAL_ROWS = 1000;

/** The scale at which the bisquare's losses add up to half of the residual degrees of freedom. */
function sScale(sizes: Float64Array, rank: number, leastScale: number): number {
  function excess(scale: number): number {
    let total = 0;
    for (let i = 0; i < sizes.length; i++) {
      const inside = Math.max(0, 1 - (sizes[i]! / scale / BREAKDOWN_TUNING) ** 2);
      total += 1 - inside * inside * inside;
    }
    return total - (sizes.length - rank) / 2;
  }
  let low = Math.max(madScale(sizes), leastScale);
  for (; !(excess(low) > 0); low /= 4) if (low <= leastScale) return 0;
  let high = 2 * low;
  while (excess(high) > 0) high *= 4;
  return findRoot(excess, low, high);
}

function rowsOf(problem: RobustProblem, rows: Int32Array): RobustProblem {
  const taken = (values: Float64Array) => takeFloat64(values, rows);
  const { columns, y, weights } = problem;
  return { ...problem, columns: columns.map(taken), y: taken(y), weights: weights && taken(weights) };
}

function lineOf({ columns, y }: RobustProblem, coefficients: Float64Array): Line {
  const negated = coefficients.map((value) => -value);
  return { coefficients, residuals: combineColumns(columns, negated, y, new Float64Array(y.length)) };
}

/** The first rows in a random order, and any later ones that a rare level needs (Koller and Stahel 2017). */
function determiningRows(problem: RobustProblem, usable: Int32Array, count: number, random: Random): Int32Array {
  const drawn = (size: number) => Int32Array.from(sampleIndices(usable.length, size, random), (i) => usable[i]!);
  let rows = drawn(count);
  for (let order: Int32Array | undefined; ;) {
    const { kept, aliases } = solveLeastSquares(rowsOf(problem, rows)).factor;
    if (aliases.length === 0) return rows;
    const { column, combination } = aliases[0]!;
    const terms = (i: number) => Array.from(combination, (share, k) => share * problem.columns[kept[k]!]![i]!);
    const departs = (i: number) => {
      const parts = [...terms(i), -problem.columns[column]![i]!];
      const size = parts.reduce((total, part) => total + Math.abs(part), 0);
      return Math.abs(parts.reduce((total, part) => total + part)) > 1e-9 * size && !rows.includes(i);
    };
    const needed = (order ??= drawn(usable.length)).find(departs);
    if (needed === undefined) return usable;
    rows = Int32Array.of(...rows, needed);
  }
}

/** A line that has rejected a whole level is no candidate. */
function unlessRejected<T>(attempt: () => T): T[] {
  try {
    return [attempt()];
  } catch (error) {
    if (error instanceof RejectedTermError) return [];
    throw error;
  }
}

/** The line whose residuals have the least robust scale, from random starts. */
export function sEstimate(problem: RobustProblem, random: Random): RobustSolution {
  const rank = problem.columns.length;
  const psi = bisquare(BREAKDOWN_TUNING);
  const scaleOf = (sizes: Float64Array) => sScale(sizes, rank, problem.leastScale);
  const usable = Int32Array.from(problem.y.keys()).filter((i) => problem.weights?.[i] !== 0);
  const trialCount = Math.min(usable.length, Math.max(TRIAL_ROWS, 20 * rank));
  const trial = rowsOf(problem, determiningRows(problem, usable, trialCount, random));
  const trialRows = Int32Array.from(trial.y.keys());

  function candidate(): { coefficients: Float64Array; scale: number } {
    const few = rowsOf(trial, determiningRows(trial, trialRows, rank, random));
    let line = lineOf(trial, solveLeastSquares(few).coefficients);
    for (let step = 0; ; step++) {
      const scale = scaleOf(sizesOf(line.residuals, trial.weights));
      if (step === 2 || scale === 0) return { coefficients: line.coefficients, scale };
      line = reweighted(trial, workingWeights(line.residuals, trial.weights, psi, scale));
    }
  }
  const byScale = (a: { scale: number }, b: { scale: number }) => a.scale - b.scale;
  const [best] = Array.from({ length: STARTS }, () => unlessRejected(candidate))
    .flat()
    .sort(byScale)
    .slice(0, FINALISTS)
    .flatMap(({ coefficients }) => unlessRejected(() => iterate(trial, psi, lineOf(trial, coefficients), scaleOf)))
    .sort(byScale);
  if (best) return iterate(problem, psi, lineOf(problem, best.coefficients), scaleOf);
  throw new RangeError(
    'robustRegression found no start that keeps rows for every term. Merge rare levels, or use method: "m".',
  );
}
