import { gram } from "@ogive/linalg/internal";
import { firstNaN } from "@ogive/numeric/internal";
import { knownSize } from "../input/sample.ts";
import { sampleMean } from "../univariate/sample-moments.ts";
import { midranks } from "../univariate/tie-runs.ts";
import {
  correlationFrom,
  type CorrelationMethod,
  deviationsOf,
  pairCorrelation,
  pairCovariance,
} from "./association.ts";
import type { Cases } from "./complete-cases.ts";

/** A covariance if it has a `ddof`, and otherwise a correlation. */
export interface Measure {
  method: CorrelationMethod;
  ddof?: number | undefined;
}

/** Correlations, and Pearson's covariance over n itself, are the same whatever n the weights stand for. */
function checkSize(cases: Cases, { method, ddof }: Measure): void {
  if (ddof !== undefined && (ddof !== 0 || method !== "pearson")) knownSize(cases);
}

export function measurePair(cases: Cases, i: number, j: number, { method, ddof }: Measure): number {
  checkSize(cases, { method, ddof });
  const [x, y] = [cases.columns[i]!, cases.columns[j]!];
  if (firstNaN(x) >= 0 || firstNaN(y) >= 0) return NaN;
  return ddof === undefined ? pairCorrelation(x, y, cases, method) : pairCovariance(x, y, cases, method, ddof);
}

/** A row-major symmetric matrix. */
export function symmetric(size: number, entry: (i: number, j: number) => number): Float64Array {
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = i; j < size; j++) matrix[i * size + j] = matrix[j * size + i] = entry(i, j);
  return matrix;
}

export function diagonal(matrix: Float64Array): number[] {
  const size = Math.sqrt(matrix.length);
  return Array.from({ length: size }, (_, i) => matrix[i * (size + 1)]!);
}

/** Sums of products of deviations, in the given units. */
function products(cases: Cases, ranked: boolean): { sums: Float64Array; units: number[] } {
  const { size, total } = cases;
  const columns = ranked ? cases.columns.map((values) => midranks(values, cases.weights).ranks) : cases.columns;
  const centers = columns.map((values) => sampleMean({ ...cases, values }));
  const sums = gram(columns, { centers, weights: cases.weights?.map((weight) => (weight / total) * size) });
  // The quick way is right unless a square left the range of doubles, or a mean's rounding is large beside the spread.
  const isSafe = (squares: number, j: number): boolean =>
    Number.isNaN(centers[j]) || (squares > 1e-100 && squares < 1e100 && squares > 1e-16 * size * centers[j]! ** 2);
  if (diagonal(sums).every(isSafe)) return { sums, units: columns.map(() => 1) };
  const deviations = columns.map((values) => deviationsOf(values, cases));
  return { sums: gram(deviations.map(({ values }) => values)), units: deviations.map(({ unit }) => unit) };
}

/** Rescales a covariance matrix to correlations. */
export function toCorrelations(covariances: Float64Array): Float64Array {
  const spreads = diagonal(covariances).map(Math.sqrt);
  return symmetric(spreads.length, (i, j) => {
    if (!(spreads[i]! > 0 && spreads[j]! > 0)) return NaN;
    return i === j ? 1 : correlationFrom(covariances[i * spreads.length + j]! / spreads[i]! / spreads[j]!, 1, 1);
  });
}

/** The measure of every pair of variables. */
export function associationMatrix(cases: Cases, measure: Measure): Float64Array {
  const { method, ddof } = measure;
  checkSize(cases, measure);
  const count = cases.columns.length;
  if (cases.size <= (ddof ?? 0)) return new Float64Array(count * count).fill(NaN);
  if (method === "kendall") return symmetric(count, (i, j) => measurePair(cases, i, j, measure));
  const { sums, units } = products(cases, method === "spearman");
  if (ddof === undefined) return toCorrelations(sums);
  return symmetric(count, (i, j) => (sums[i * count + j]! / (cases.size - ddof)) * units[i]! * units[j]!);
}
