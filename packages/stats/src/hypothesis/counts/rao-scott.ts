import { NotPositiveDefiniteError } from "@ogive/linalg";
import {
  type Block,
  entry,
  factorCholesky,
  multiply,
  rowMajor,
  rowMajorCopy,
  solveLower,
  transposed,
} from "@ogive/linalg/internal";
import { expectedCounts, type TwoWay } from "../../tables/two-way.ts";
import { pearsonStatistic } from "./pearson.ts";

/** The work grows with the cube of the number of cells. */
export const RAO_SCOTT_CELLS = 1000;
/** A contrast with less than this share of its variance left by the others is one of them. */
const ALIASED = 1e-10;

/** Contrasts of the cells that span all that the margins do not: a row for each log odds ratio against the first cell. */
function interactions(height: number, width: number): Block {
  const size = height * width;
  const contrasts = rowMajor((height - 1) * (width - 1), size);
  for (let row = 1, start = 0; row < height; row++) {
    for (let column = 1; column < width; column++, start += size) {
      contrasts.data[start] = contrasts.data[start + row * width + column] = 1;
      contrasts.data[start + column] = contrasts.data[start + row * width] = -1;
    }
  }
  return contrasts;
}

/** Cholesky's factor, unless the matrix is singular. */
function rootOf(matrix: Block): Block | undefined {
  try {
    const root = factorCholesky(rowMajorCopy(matrix));
    for (let k = 0; k < root.rows; k++) if (entry(root, k, k) ** 2 < ALIASED * entry(matrix, k, k)) return undefined;
    return root;
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return undefined;
    throw error;
  }
}

/**
 * Pearson's statistic with the second-order correction of Rao and Scott (1984), as an F statistic with its first degrees
 * of freedom. The table holds sums of weights, and has no empty row or column. `covarianceOf` gives the design's
 * covariance, row-major, of some sums of the cells' shares, each with a slope for every cell. An empty cell takes no part,
 * and if too many are empty the result is undefined.
 */
export function raoScottStatistic(
  table: TwoWay,
  covarianceOf: (slopes: readonly Float64Array[]) => Float64Array,
): { statistic: number; df: number } | undefined {
  const { cells, rowTotals, columnTotals, total } = table;
  const contrasts = interactions(rowTotals.length, columnTotals.length);
  const { rows: count, cols: size } = contrasts;
  const slopes = contrasts.data.map((sign, at) => (cells[at % size]! > 0 ? (sign * total) / cells[at % size]! : 0));
  const root = rootOf(multiply(contrasts, transposed(rowMajor(count, size, slopes))));
  if (!root) return undefined;
  // In one multinomial draw these sums are uncorrelated with variance 1, so the eigenvalues below are the design effects.
  const { data } = solveLower(root, rowMajor(count, size, slopes));
  const effects = covarianceOf(Array.from({ length: count }, (_, k) => data.subarray(k * size, (k + 1) * size)));
  let trace = 0;
  for (let k = 0; k < count; k++) trace += effects[k * (count + 1)]!;
  return {
    statistic: pearsonStatistic(cells, expectedCounts(table)) / total / trace,
    df: trace ** 2 / effects.reduce((sum, value) => sum + value ** 2, 0),
  };
}
