import { sumBy } from "../hypothesis/group-moments.ts";
import type { Counts, Measures } from "./figures.ts";

/** The second mean less the first, over the root of the mean of their variances (Austin 2009). */
export function betweenMeans(a: Measures, b: Measures): number {
  const spread = Math.hypot(a.sd, b.sd) / Math.SQRT2;
  return a.mean === b.mean && spread === 0 ? 0 : (b.mean - a.mean) / spread;
}

/**
 * The Mahalanobis distance between two sets of proportions p and q, under the mean of their multinomial covariances
 * (Yang and Dalton 2012). With m = (p + q) / 2, the Sherman-Morrison formula makes its square Σ (q - p)² / m over
 * Σ pq / m. With two levels it has the sign of the change in the second.
 */
export function betweenProportions({ proportions: p }: Counts, { proportions: q }: Counts): number {
  const overMean = (term: (p: number, q: number) => number): number =>
    sumBy(p, (share, i) => (share + q[i]! === 0 ? 0 : (2 * term(share, q[i]!)) / (share + q[i]!)));
  const distance = Math.sqrt(overMean((p, q) => (q - p) ** 2) / overMean((p, q) => p * q));
  return p.length === 2 && q[1]! < p[1]! ? -distance : distance;
}

/** The mean size of the difference over all pairs, or over those with the first. One difference from the first keeps its sign. */
export function standardizedDifference<T>(
  groups: readonly T[],
  between: (a: T, b: T) => number,
  fromFirst: boolean,
): number {
  const firsts = fromFirst ? groups.slice(0, 1) : groups;
  const differences = firsts.flatMap((a, i) => groups.slice(i + 1).map((b) => between(a, b)));
  if (fromFirst && differences.length === 1) return differences[0]!;
  return differences.reduce((total, difference) => total + Math.abs(difference), 0) / differences.length;
}
