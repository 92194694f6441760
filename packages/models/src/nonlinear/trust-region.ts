// Levenberg and Marquardt's method with a trust region, as in Moré (1978), and with bounds by an active set.
import type { FitProgress } from "@ogive/fit";
import { backSubstitute, difference, dropAliased, innerProduct, sumOfSquares, weighted } from "@ogive/fit/internal";
import { columnMajor, singularFactors, triangleOfColumns } from "@ogive/linalg/internal";
import { allFinite } from "@ogive/numeric/internal";
import type { Curve } from "./curve.ts";
import { type Box, clamped } from "./parameters.ts";

export interface CurveProblem extends Box {
  readonly curve: Curve;
  readonly y: Float64Array;
  readonly weights: Float64Array | undefined;
  readonly maxIterations: number;
  readonly onProgress?: ((progress: FitProgress) => void) | undefined;
}

export interface CurveSearch {
  /** When `stalled`, no step lowers the sum of squares although its slope is not 0. */
  readonly outcome: "converged" | "stalled" | "unfinished" | "undefined";
  readonly point: Float64Array;
  readonly rss: number;
  readonly iterations: number;
}

/** The problem made linear at a point, and reduced to a few rows: the residuals after a step are `target - columns · step`. */
interface Linearized {
  readonly columns: readonly Float64Array[];
  readonly target: Float64Array;
  /** The parameters that no bound holds. */
  readonly free: readonly number[];
  /** The length of the part of the residuals that they could still explain (Bates and Watts 1981). */
  readonly offset: number;
  readonly gaussNewton: Float64Array;
}

/** `boldness` is the first radius, as a multiple of the start's own length. */
export function searchCurve(problem: CurveProblem, start: Float64Array, boldness: number): CurveSearch {
  const { curve, y, weights, maxIterations } = problem;
  const rssAt = (at: Float64Array) => sumOfSquares(weighted(difference(y, curve.values(at)), weights));
  const rounding = 2 * Number.EPSILON * norm(weighted(y, weights));
  const scales = new Float64Array(start.length);
  const lengthOf = (step: Float64Array) => norm(step.map((value, j) => value * (scales[j]! || 1)));
  let [point, rss, radius] = [start, rssAt(start), NaN];
  let here = Number.isFinite(rss) ? linearize(problem, point) : undefined;
  for (let iterations = 1; ; iterations++) {
    const stop = (outcome: CurveSearch["outcome"]) => ({ outcome, point, rss, iterations });
    if (!here) return stop("undefined");
    problem.onProgress?.({ iteration: iterations, objective: rss });
    if (here.offset <= rounding + 1e-12 * Math.sqrt(rss)) return stop("converged");
    if (iterations >= maxIterations) return stop("unfinished");
    const moved = (step: Float64Array) =>
      clamped(
        point.map((value, j) => value + step[j]!),
        problem,
      );

    // The sum of squares can no longer tell two points apart, but its slope can.
    if (here.offset ** 2 < 100 * rounding * Math.sqrt(rss)) {
      const next = moved(here.gaussNewton);
      const there = linearize(problem, next);
      if (!there || !(there.offset < 0.95 * here.offset)) return stop("converged");
      [point, rss, here] = [next, rssAt(next), there];
      continue;
    }

    here.columns.forEach((column, j) => (scales[j] = Math.max(scales[j]!, norm(column))));
    if (iterations === 1) radius = boldness * (lengthOf(point) || Math.sqrt(rss));
    for (let accepted = false; !accepted;) {
      const step = stepWithin(here, scales, radius, (j, change) => isBlocked(problem, point, j, change));
      const next = moved(step);
      const predicted = predictedFall(here, difference(next, point));
      const nextRss = predicted > 0 ? rssAt(next) : Infinity;
      const ratio = (rss - nextRss) / Math.abs(predicted);
      if (ratio > 0.75) radius = Math.max(radius, 2 * lengthOf(step));
      else if (!(ratio > 0.25)) radius = (ratio > -1 ? 0.5 : 0.25) * Math.min(radius, lengthOf(step));
      const there: Linearized | undefined = ratio > 1e-4 ? linearize(problem, next) : undefined;
      if (there) [point, rss, here, accepted] = [next, nextRss, there, true];
      else if (ratio > 0.25) radius = 0.25 * lengthOf(step);
      // R's tolerance for the relative offset settles whether what stops the search is the curve's own rounding error.
      if (!accepted && !(radius > 1e-3 * rounding + 1e-16 * Math.sqrt(rss))) {
        return stop(here.offset <= 1e-5 * Math.sqrt(rss) + 1e3 * rounding ? "converged" : "stalled");
      }
    }
  }
}

function norm(values: Float64Array): number {
  return Math.sqrt(sumOfSquares(values));
}

function isBlocked({ lower, upper }: Box, point: Float64Array, j: number, change: number): boolean {
  return (point[j] === lower[j] && change <= 0) || (point[j] === upper[j] && change >= 0);
}

function linearize(problem: CurveProblem, point: Float64Array): Linearized | undefined {
  const { curve, y, weights } = problem;
  const size = point.length + 1;
  const triangle = triangleOfColumns(
    [...curve.derivatives(point), difference(y, curve.values(point))],
    weights?.map(Math.sqrt),
  );
  if (!allFinite(triangle)) return undefined;
  const columnAt = (j: number) => Float64Array.from({ length: size }, (_, i) => triangle[i * size + j]!);
  const [columns, target] = [Array.from(point, (_, j) => columnAt(j)), columnAt(size - 1)];
  const free = [...point.keys()].filter((j) => !isBlocked(problem, point, j, innerProduct(columns[j]!, target)));
  const factor = dropAliased(triangleOfColumns([...free.map((j) => columns[j]!), target]), size);
  const gaussNewton = new Float64Array(point.length);
  backSubstitute(factor).forEach((change, k) => (gaussNewton[free[factor.kept[k]!]!] = change));
  return { columns, target, free, offset: norm(factor.effects), gaussNewton };
}

function predictedFall({ columns, target }: Linearized, step: Float64Array): number {
  const change = target.map((_, i) => columns.reduce((sum, column, j) => sum + column[i]! * step[j]!, 0));
  return 2 * innerProduct(change, target) - sumOfSquares(change);
}

/** The best step whose scaled length is about the radius or less, and that crosses no bound at which it starts. */
function stepWithin(
  here: Linearized,
  scales: Float64Array,
  radius: number,
  blocks: (j: number, change: number) => boolean,
): Float64Array {
  const { columns, target, free } = here;
  const scaled = Float64Array.from(free.flatMap((j) => [...columns[j]!.map((value) => value / (scales[j]! || 1))]));
  const { u, s, vt } = singularFactors(columnMajor(target.length, free.length, scaled));
  const effects = s.map((_, k) => target.reduce((sum, value, i) => sum + value * u.data[i * s.length + k]!, 0));
  const parts = (damping: number) =>
    s.map((value, k) => (value > 1e-15 * s[0]! ? (value * effects[k]!) / (value * value + damping) : 0));
  let damping = 0;
  for (
    let tries = 0, length = norm(parts(0));
    length > 1.05 * radius && tries < 100;
    tries++, length = norm(parts(damping))
  ) {
    const slope = parts(damping).reduce(
      (sum, part, k) => sum + (part && (part / length) ** 2 / (s[k]! ** 2 + damping)),
      0,
    );
    damping += (length / radius - 1) / slope;
  }
  const step = new Float64Array(scales.length);
  parts(damping).forEach((part, k) =>
    free.forEach((j, at) => (step[j]! += (part * vt.data[k * free.length + at]!) / (scales[j]! || 1))),
  );
  const open = free.filter((j) => !blocks(j, step[j]!));
  return open.length === free.length ? step : stepWithin({ ...here, free: open }, scales, radius, blocks);
}
