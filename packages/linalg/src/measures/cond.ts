import type { MatrixInput } from "@ogive/aops";
import { identity } from "../dense/block.ts";
import { diagonalOf, rowMajorCopy } from "../dense/copy.ts";
import { largestMagnitude, normalize } from "../dense/magnitude.ts";
import { factorLu, solveLu } from "../factor/lu.ts";
import { readMatrix, readSquare } from "../operand/read.ts";
import { singularValues } from "../spectral/svd.ts";
import { checkNormType, type NormType, realNorm } from "./norm.ts";

/**
 * The condition number: the largest singular value over the smallest, as R's `kappa(a, exact = TRUE)`. In another
 * norm it is that of a square matrix times that of its inverse. A singular matrix gives Infinity, or through rounding
 * a number above about 1e16.
 *
 * @example
 * cond([[1, 0], [0, 0.001]]); // => 1000
 */
export function cond(a: MatrixInput, type: NormType = 2): number {
  const matrix = rowMajorCopy((checkNormType(type) === 2 ? readMatrix : readSquare)(a, "cond"));
  if (matrix.data.length === 0) return NaN;
  normalize(matrix);
  if (type === 2) {
    const s = singularValues(matrix);
    return s.at(-1) === 0 ? Infinity : s[0]! / s.at(-1)!;
  }
  const size = realNorm(matrix, type);
  const factors = factorLu(matrix);
  if (diagonalOf(factors.packed).includes(0)) return Infinity;
  const inverse = solveLu(factors, identity(matrix.rows));
  return Number.isFinite(largestMagnitude(inverse)) ? size * realNorm(inverse, type) : Infinity;
}
