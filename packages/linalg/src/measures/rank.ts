import type { MatrixInput } from "@ogive/aops";
import { checkNumber, checkOptions } from "@ogive/numeric/internal";
import type { Block } from "../dense/block.ts";
import { rowMajorCopy } from "../dense/copy.ts";
import { normalize } from "../dense/magnitude.ts";
import { readMatrix } from "../operand/read.ts";
import { singularValues } from "../spectral/svd.ts";

/** Options of `rank`, `pinv` and `leastSquares`. */
export interface RankOptions {
  /**
   * Singular values up to this fraction of the largest count as zero. The default is 2.2e-16 times the larger
   * dimension, the size of rounding error.
   */
  tolerance?: number;
}

export function readTolerance(options: RankOptions, a: Block, caller: string): number {
  checkOptions(options, ["tolerance"], caller);
  return checkNumber(options.tolerance ?? Math.max(a.rows, a.cols) * Number.EPSILON, "tolerance", { min: 0 });
}

/** How many of the descending singular values `s` count as other than zero. */
export function countSignificant(s: Float64Array, tolerance: number): number {
  return s.filter((value) => value > tolerance * s[0]!).length;
}

/**
 * The numerical rank: how many singular values stand out from rounding error.
 *
 * @example
 * rank([[1, 2, 3], [4, 5, 6], [7, 8, 9]]); // => 2
 */
export function rank(a: MatrixInput, options: RankOptions = {}): number {
  const matrix = rowMajorCopy(readMatrix(a, "rank"));
  normalize(matrix);
  const tolerance = readTolerance(options, matrix, "rank");
  return countSignificant(singularValues(matrix), tolerance);
}
