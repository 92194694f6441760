import { criticalValue, innerProduct, profileDistance, warnOfNoBound } from "@ogive/fit/internal";
import { type Block, entry, identity, part, rowMajorCopy, timesVector } from "@ogive/linalg/internal";
import type { WarningOptions } from "@ogive/numeric/internal";
import type { Criterion } from "../search/chart.ts";
import { curvatureAt } from "../search/curvature.ts";
import type { Optimum } from "../search/optimum.ts";
import { pointAt, surfaceOf } from "../search/surface.ts";
import { covarianceOf } from "../solution.ts";
import { linearPath, type Path, pulledPath, type Valley } from "./constrained.ts";

/** The deviance in every parameter. After the roots come any `nuisance`, and then those that move the coefficients. */
export interface FullLikelihood {
  readonly criterion: Criterion;
  readonly optimum: Optimum;
  /** At the maximum. */
  readonly others: Float64Array;
  readonly coefficients: Float64Array;
  /** The derivatives of the kept coefficients. A row is 0 for one that has no finite estimate. */
  readonly slopes: Block;
  readonly nuisance: Nuisance | undefined;
}

export interface Nuisance {
  readonly name: string;
  /** Its value, from its coordinate. */
  of(coordinate: number): number;
  readonly scalesRoots?: true;
  /** Set if the coordinate's sign does not matter. */
  readonly isEven?: true;
}

export interface Interval {
  readonly term: string;
  readonly lower: number;
  readonly upper: number;
}

export interface Profile {
  coefficientBound(parameter: number, name: string, side: -1 | 1, tail: number, options: WarningOptions): number;
  ratioAtZero(parameter: number): number;
  /** The standard deviations and correlations, with lme4's names, and then the nuisance. */
  componentIntervals(tail: number, options: WarningOptions): Interval[];
}

export function profileOf(likelihood: FullLikelihood, kept: readonly number[]): Profile {
  const { coefficients, slopes, nuisance } = likelihood;
  const valley = valleyOf(likelihood);
  const weightsOf = (k: number) => {
    const weights = new Float64Array(valley.x.length);
    if (k >= 0) weights.set(rowMajorCopy(part(slopes, k, 0, 1)).data, weights.length - slopes.cols);
    return weights;
  };
  return {
    coefficientBound(parameter, name, side, tail, options) {
      const k = kept.indexOf(parameter);
      if (k < 0) return NaN;
      const distance = linearDistance(valley, weightsOf(k), side, tail);
      if (Number.isNaN(distance)) warnOfNoBound(options, name, side);
      return coefficients[k]! + side * distance;
    },
    ratioAtZero(parameter) {
      const k = kept.indexOf(parameter);
      const { rise } = linearPath(valley, weightsOf(k))(-coefficients[k]!);
      if (Number.isNaN(rise)) throw new RangeError("The model cannot be fitted with that coefficient at 0.");
      return rise;
    },
    componentIntervals(tail, options) {
      const intervals = likelihood.criterion.terms.flatMap((_, t) => termIntervals(likelihood, valley, t, tail));
      if (nuisance) intervals.push(nuisanceInterval(valley, nuisance, tail));
      for (const { term, lower, upper } of intervals) {
        if (Number.isNaN(lower)) warnOfNoBound(options, term, -1);
        if (Number.isNaN(upper)) warnOfNoBound(options, term, 1);
      }
      return intervals;
    },
  };
}

function valleyOf({ criterion, optimum: { chart, point }, others, nuisance }: FullLikelihood): Valley {
  const surface = surfaceOf(criterion, chart);
  const here = pointAt(surface, Float64Array.from([...point.x.subarray(0, surface.charted), ...others]))!;
  const curvature = curvatureAt(surface, here, false);
  if (!curvature)
    throw new RangeError('The likelihood cannot be profiled at the edge of its range. Use method: "wald".');
  const diagonal = chart.coordinates.flatMap(({ row, column }, k) => (row === column ? [k] : []));
  const symmetric = nuisance?.isEven ? [...diagonal, surface.charted] : diagonal;
  return { surface, ...here, inverse: curvature.inverse, symmetric };
}

/** Where the rise reaches the quantile. It is infinite if the path comes to its end first, and NaN if it is not found. */
function crossing(path: Path, side: -1 | 1, tail: number, spread: number, isAtEnd: (x: Float64Array) => boolean) {
  const critical = criticalValue(tail, Infinity);
  let last: ReturnType<Path> | undefined;
  let [hasEnded, lastDistance] = [false, NaN];
  const riseAt = (distance: number) => {
    if (hasEnded) return 0;
    if (distance !== lastDistance) [last, lastDistance] = [path(side * distance), distance];
    const { rise, x } = last!;
    hasEnded = rise < critical ** 2 && isAtEnd(x);
    // The search stops at an exact hit, and the descents are no more precise than this.
    return Math.abs(rise - critical ** 2) < 1e-6 * critical ? critical ** 2 : rise;
  };
  const distance = profileDistance({ riseAt, critical, first: 1.1 * critical * spread, doublings: 20 });
  return { distance: distance === Infinity && !hasEnded ? NaN : distance, x: last!.x };
}

function linearDistance(valley: Valley, weights: Float64Array, side: -1 | 1, tail: number, limit = Infinity): number {
  const spread = Math.sqrt(2 * innerProduct(weights, timesVector(valley.inverse, weights)));
  if (!(spread > 0)) return NaN;
  const path = linearPath(valley, weights);
  if (limit < Infinity && path(side * limit).rise < criticalValue(tail, Infinity) ** 2) return limit;
  return crossing(
    (distance) => path(side * Math.min(side * distance, limit)),
    side,
    tail,
    spread,
    () => false,
  ).distance;
}

function nuisanceInterval(valley: Valley, { name, of, isEven }: Nuisance, tail: number): Interval {
  const k = valley.surface.charted;
  const size = isEven ? Math.abs(valley.x[k]!) : valley.x[k]!;
  const weights = new Float64Array(valley.x.length).with(k, isEven && valley.x[k]! < 0 ? -1 : 1);
  const ends = [
    of(size - linearDistance(valley, weights, -1, tail, isEven ? size : Infinity)),
    of(size + linearDistance(valley, weights, 1, tail)),
  ];
  return { term: name, lower: ends[isEven ? 1 : 0]!, upper: ends[isEven ? 0 : 1]! };
}

function termIntervals(
  { criterion, optimum, nuisance }: FullLikelihood,
  valley: Valley,
  t: number,
  tail: number,
): Interval[] {
  const term = criterion.terms[t]!;
  const { names, group, groupCount } = term;
  const scaleAt = (x: Float64Array) => (nuisance?.scalesRoots ? nuisance.of(x[valley.surface.charted]!) : 1);
  // Covariances are in units of the scale at the estimates, so that their squares neither overflow nor vanish.
  const unit = scaleAt(valley.x);
  const covarianceAt = (x: Float64Array) => covarianceOf(term, optimum.chart.roots(x)[t]!, scaleAt(x) / unit);
  // The sampling covariance of one group's effects, which sets the scale of what is near 0.
  const noise = covarianceOf(term, identity(names.length), 1);
  const total = (i: number, j: number) => entry(covarianceAt(valley.x), i, j) + entry(noise, i, j);

  const sds = names.map((name, i): Interval => {
    const share = (x: Float64Array) => entry(covarianceAt(x), i, i) / entry(noise, i, i);
    const spread = Math.sqrt(2 / groupCount);
    const end = (side: -1 | 1) => {
      const path = pulledPath(valley, (x) => Math.log1p(share(x)), spread);
      const { distance, x } = crossing(path, side, tail, spread, (x) => side < 0 && share(x) < 1e-9);
      if (!Number.isFinite(distance)) return distance === Infinity ? 0 : NaN;
      return unit * Math.sqrt(entry(covarianceAt(x), i, i));
    };
    return { term: `sd_${name}|${group}`, lower: end(-1), upper: end(1) };
  });

  const correlation = (i: number, j: number): Interval => {
    const name = `cor_${names[i]}.${names[j]}|${group}`;
    // With a variance of 0, every correlation fits as well as any other.
    if (sds[i]!.lower === 0 || sds[j]!.lower === 0) return { term: name, lower: -1, upper: 1 };
    const at = (x: Float64Array) => {
      const covariance = covarianceAt(x);
      return entry(covariance, i, j) / Math.sqrt(entry(covariance, i, i)) / Math.sqrt(entry(covariance, j, j));
    };
    const room = 1 - (total(i, j) / total(i, i)) * (total(i, j) / total(j, j));
    const spread = room / Math.sqrt(groupCount);
    const end = (side: -1 | 1) => {
      const isAtEnd = (x: Float64Array) => 1 - side * at(x) < Math.max(1e-8 * room, 1e-15);
      const { distance, x } = crossing(pulledPath(valley, at, spread), side, tail, spread, isAtEnd);
      return Number.isFinite(distance) ? at(x) : Math.sign(distance) * side;
    };
    return { term: name, lower: end(-1), upper: end(1) };
  };
  return names.flatMap((_, j) => [sds[j]!, ...names.slice(j + 1).map((_, after) => correlation(j + 1 + after, j))]);
}
