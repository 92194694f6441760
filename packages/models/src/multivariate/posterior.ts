import { type Block, columnMajor, entry, multiply } from "@ogive/linalg/internal";
import { mapEntries } from "@ogive/stats/internal";
import type { DiscriminantProblem, Discriminants } from "./discriminants.ts";

/** Rows, measured from the centre, times `directions`. Row-major. */
export function project({ origin, centre }: Discriminants, columns: readonly Float64Array[], directions: Block): Block {
  const length = columns[0]!.length;
  const rows = columnMajor(length, columns.length);
  columns.forEach((column, j) => {
    for (let i = 0; i < length; i++) rows.data[j * length + i] = column[i]! - origin[j]! - centre[j]!;
  });
  return multiply(rows, directions);
}

function projectMeans({ means, centre }: Discriminants, directions: Block): Block {
  return multiply(
    mapEntries(means, (mean, _, j) => mean - centre[j]!),
    directions,
  );
}

/** For each class, the log of each row's posterior probability, up to a constant for the row. */
export function logPosteriors(fit: Discriminants, prior: readonly number[], scores: Block): Float64Array[] {
  const { data, rows, cols } = scores;
  const centroids = projectMeans(fit, fit.scaling).data;
  return prior.map((share, k) => {
    const logs = new Float64Array(rows).fill(Math.log(share));
    for (let d = 0; d < cols; d++) {
      const centroid = centroids[k * cols + d]!;
      for (let i = 0; i < rows; i++) logs[i]! += centroid * (data[i * cols + d]! - centroid / 2);
    }
    return logs;
  });
}

/**
 * The same for each row of the fit, had it been left out of the means and the covariance (Lachenbruch and Mickey 1968).
 * It is NaN where the others would have no mean for its class, or a singular covariance.
 */
export function logPosteriorsWithout(fit: Discriminants, problem: DiscriminantProblem): Float64Array[] {
  const { columns, codes, totals, weights, prior } = problem;
  const [points, means] = [project(fit, columns, fit.whitening), projectMeans(fit, fit.whitening)];
  const logs = prior.map(() => new Float64Array(codes.length));
  codes.forEach((own, i) => {
    const removed = Math.min(1, weights?.[i] ?? 1);
    const stretch = totals[own]! / (totals[own]! - removed);
    const products = (k: number): number[] => {
      let [squares, along] = [0, 0];
      for (let j = 0; j < columns.length; j++) {
        const gap = entry(points, i, j) - entry(means, k, j);
        squares += gap * gap;
        along += gap * (entry(points, i, j) - entry(means, own, j));
      }
      return [squares, along];
    };
    const left = fit.withinDf - removed * stretch * products(own)[0]!;
    prior.forEach((share, k) => {
      const [squares, along] = products(k);
      const distance = (squares! + (removed * stretch * along! ** 2) / left) * (k === own ? stretch ** 2 : 1);
      const isKnown = left > 1e-10 * fit.withinDf && removed > 0;
      logs[k]![i] = isKnown ? Math.log(share) - (distance * (fit.withinDf - removed)) / (2 * fit.withinDf) : NaN;
    });
  });
  return logs;
}

/** Probabilities that add up to 1 in each row. */
export function normalized(logs: readonly Float64Array[]): Float64Array[] {
  const shares = logs.map(({ length }) => new Float64Array(length));
  for (let i = 0; i < logs[0]!.length; i++) {
    let [most, total] = [-Infinity, 0];
    for (const log of logs) most = Math.max(most, log[i]!);
    for (let k = 0; k < logs.length; k++) total += shares[k]![i] = Math.exp(logs[k]![i]! - most);
    for (const share of shares) share[i]! /= total;
  }
  return shares;
}
