import { entry, rowMajor, symmetricEigen } from "@ogive/linalg/internal";
import { orderOf } from "@ogive/numeric/internal";
import { forEachRun } from "../univariate/tie-runs.ts";
import { type Subjects, takeSubjects } from "./risk-sets.ts";

export interface LogRankSums {
  readonly observed: Float64Array;
  readonly expected: Float64Array;
  /** The hypergeometric covariance of observed less expected, row-major. */
  readonly covariance: Float64Array;
}

/** An eigenvalue of a matrix of correlations that is under this is 0. */
const NEGLIGIBLE = 1e-11;

/** `groups` and `strata` each list the rows of their members. */
export function logRankSums(
  subjects: Subjects,
  groups: readonly Int32Array[],
  strata: readonly Int32Array[],
  rho: number,
): LogRankSums {
  const size = groups.length;
  const groupOf = new Int32Array(subjects.time.length);
  groups.forEach((rows, g) => rows.forEach((row) => (groupOf[row] = g)));
  const [observed, expected] = [new Float64Array(size), new Float64Array(size)];
  const sums = { observed, expected, covariance: new Float64Array(size * size) };
  for (const rows of strata) {
    const members = rows.map((row) => groupOf[row]!);
    addStratum(sums, takeSubjects(subjects, rows), members, rho);
  }
  return sums;
}

function addStratum(sums: LogRankSums, { start, time, event }: Subjects, groups: Int32Array, rho: number): void {
  const atRisk = new Float64Array(sums.observed.length);
  const entries = start && orderOf(start);
  let [entered, total, survival] = [0, 0, 1];
  forEachRun(time, (order, from, to) => {
    const now = time[order[from]!]!;
    for (; entered < time.length && !(entries && start[entries[entered]!]! >= now); entered++, total++)
      atRisk[groups[entries?.[entered] ?? entered]!]!++;
    const weight = survival ** rho;
    let events = 0;
    for (let i = from; i < to; i++) {
      events += event[order[i]!]!;
      sums.observed[groups[order[i]!]!]! += weight * event[order[i]!]!;
    }
    if (events > 0) addTime(sums, atRisk, total, events, weight);
    survival *= 1 - events / total;
    for (let i = from; i < to; i++, total--) atRisk[groups[order[i]!]!]!--;
  });
}

function addTime(sums: LogRankSums, atRisk: Float64Array, total: number, events: number, weight: number): void {
  const size = atRisk.length;
  const spread = total > 1 ? (weight * weight * events * (total - events)) / (total - 1) / total / total : 0;
  for (let g = 0; g < size; g++) {
    const own = atRisk[g]!;
    if (own === 0) continue;
    sums.expected[g]! += (weight * events * own) / total;
    sums.covariance[g * (size + 1)]! += spread * own * (total - own);
    for (let h = 0; h < g; h++) sums.covariance[g * size + h]! -= spread * own * atRisk[h]!;
  }
}

/** By a generalised inverse, since groups that are never at risk together cannot be compared. */
export function logRankChiSquare({ observed, expected, covariance }: LogRankSums): { statistic: number; df: number } {
  const size = observed.length;
  const scales = observed.map((_, g) => Math.sqrt(covariance[g * (size + 1)]!) || 1);
  const correlations = covariance.map((_, at) => {
    const [g, h] = [Math.floor(at / size), at % size];
    return covariance[Math.max(g, h) * size + Math.min(g, h)]! / scales[g]! / scales[h]!;
  });
  const { values, vectors } = symmetricEigen(rowMajor(size, size, correlations));
  let [statistic, df] = [0, 0];
  values.forEach((value, k) => {
    if (value < NEGLIGIBLE) return;
    const along = scales.reduce(
      (sum, scale, g) => sum + (entry(vectors, g, k) * (observed[g]! - expected[g]!)) / scale,
      0,
    );
    statistic += along ** 2 / value;
    df++;
  });
  return { statistic, df };
}
