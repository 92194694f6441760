import type { MatrixInput, NdArray } from "@ogive/aops";
import { checkNoOptions } from "@ogive/numeric/internal";
import { rowMajorCopy } from "../dense/copy.ts";
import { factorCholesky } from "../factor/cholesky.ts";
import { toRealArray } from "../operand/operand.ts";
import { readSquare } from "../operand/read.ts";
import { checkSymmetric } from "../operand/symmetric.ts";

/**
 * The lower triangle L with A = L L', for a symmetric positive definite A: the transpose of R's `chol`. Throws a
 * `NotPositiveDefiniteError` for any other symmetric matrix.
 *
 * @example
 * cholesky([[4, 2], [2, 10]]); // => [[2, 0], [1, 3]]
 */
export function cholesky(a: MatrixInput, ...none: []): NdArray {
  checkNoOptions(none.at(0), "cholesky");
  const matrix = readSquare(a, "cholesky");
  checkSymmetric(matrix, "The matrix of cholesky must be symmetric and positive definite");
  return toRealArray(factorCholesky(rowMajorCopy(matrix)));
}
