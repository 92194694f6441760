import type { TwoWay } from "../../tables/two-way.ts";

const MOST_WORK = 2e9;

/** v' A⁻¹ v for a symmetric matrix, by elimination in place. NaN unless it is positive definite. */
function quadraticForm(matrix: Float64Array, vector: Float64Array): number {
  const size = vector.length;
  const diagonal = vector.map((_, i) => matrix[i * size + i]!);
  let total = 0;
  for (let k = 0; k < size; k++) {
    const pivot = matrix[k * size + k]!;
    if (!(pivot > 1e-10 * diagonal[k]!)) return NaN;
    total += vector[k]! ** 2 / pivot;
    for (let i = k + 1; i < size; i++) {
      const factor = matrix[k * size + i]! / pivot;
      vector[i]! -= factor * vector[k]!;
      for (let j = i; j < size; j++) matrix[i * size + j]! -= factor * matrix[k * size + j]!;
    }
  }
  return total;
}

/** The statistic of general association in I x J strata (Landis, Heyman and Koch 1978), and its degrees of freedom. */
export function generalAssociation(tables: readonly TwoWay[]): { statistic: number; df: number } {
  const width = tables[0]!.columnTotals.length - 1;
  const df = (tables[0]!.rowTotals.length - 1) * width;
  if (df * df * (df / 3 + 4 * tables.length) > MOST_WORK)
    throw new RangeError(
      `The table has ${df} degrees of freedom, which is too many for mantelHaenszelTest. Merge levels.`,
    );
  const excess = new Float64Array(df);
  const covariance = new Float64Array(df * df);
  for (const { cells, rowTotals, columnTotals, total } of tables) {
    const spread = (totals: number[], a: number, b: number): number =>
      (totals[a]! * ((a === b ? total : 0) - totals[b]!)) / total;
    for (let at = 0; at < df; at++) {
      const [i, j] = [Math.floor(at / width), at % width];
      excess[at]! += cells[i * (width + 1) + j]! - (rowTotals[i]! * columnTotals[j]!) / total;
      for (let other = at; other < df; other++) {
        const product = spread(rowTotals, i, Math.floor(other / width)) * spread(columnTotals, j, other % width);
        covariance[at * df + other]! += product / (total - 1);
      }
    }
  }
  return { statistic: quadraticForm(covariance, excess), df };
}
