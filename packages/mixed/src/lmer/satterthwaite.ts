import { innerProduct, sumOfSquares } from "@ogive/fit/internal";
import {
  type Block,
  invertUpper,
  multiply,
  rowMajor,
  selfProduct,
  solveLower,
  symmetricEigen,
  timesVector,
  transposed,
} from "@ogive/linalg/internal";
import type { Absorbed } from "../random/absorption.ts";
import { mixEffects, zeroSquares } from "../random/products.ts";
import type { RandomTerm } from "../random/terms.ts";
import type { Optimum } from "../search/optimum.ts";

/**
 * Satterthwaite's degrees of freedom, for contrasts of the kept coefficients, whose covariance is in proportion to
 * (R'R)⁻¹. `df` are those of the residual variance, were the roots known.
 */
export function satterthwaite(
  terms: readonly RandomTerm[],
  { chart, point, curvature }: Optimum,
  absorbed: Absorbed,
  r: Block,
  df: number,
): (contrasts: readonly Float64Array[]) => number {
  const rank = r.rows;
  const width = rank + 1;
  const inverse = invertUpper(absorbed.r);
  const whitened = (matrix: Float64Array) => multiply(rowMajor(matrix.length / width, width, matrix), inverse);
  const [sums, spherical] = [whitened(absorbed.groupSums()), whitened(absorbed.spherical)];
  // By each coordinate, R⁻ᵀ d([X y]'V⁻¹[X y]) R⁻¹ is -(M + M').
  const changes = chart.coordinates.map(({ term }, k) => {
    const moved = mixEffects(terms, zeroSquares(terms).with(term, chart.tangent(point.x, k)), spherical.data, width);
    return multiply(transposed(sums), rowMajor(sums.rows, width, moved));
  });

  /** Twice the inverse of the variance of the logarithm of a contrast's variance, by the delta method. */
  const single = (root: Float64Array): number => {
    const padded = new Float64Array(width);
    padded.set(root);
    const slopes = Float64Array.from(
      changes,
      (change) => 2 * (innerProduct(padded, timesVector(change, padded)) / sumOfSquares(root) - change.data.at(-1)!),
    );
    return 2 / (2 / df + innerProduct(slopes, timesVector(curvature.covariance, slopes)));
  };

  return (contrasts) => {
    const rows = rowMajor(contrasts.length, rank);
    contrasts.forEach((contrast, i) => rows.data.set(contrast, i * rank));
    const roots = solveLower(transposed(r), transposed(rows));
    if (!rows.data.every(Number.isFinite)) return NaN;
    if (contrasts.length === 1) return single(rows.data);
    // Fai and Cornelius (1996) match the mean of F to that of the squares of uncorrelated t statistics.
    const { data } = multiply(transposed(symmetricEigen(selfProduct(roots)).vectors), rows);
    const each = contrasts.map((_, i) => single(data.subarray(i * rank, (i + 1) * rank)));
    if (each.every((value) => Math.abs(value - each[0]!) < 1e-5)) return each[0]!;
    if (each.some((value) => value <= 2)) return 2;
    return 2 + each.length / each.reduce((sum, value) => sum + 1 / (value - 2), 0);
  };
}
