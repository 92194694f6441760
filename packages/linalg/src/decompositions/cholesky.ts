import type { MatrixInput, NdArray } from "@ogive/aops";
import { rowMajorCopy } from "../dense/copy.ts";
import { factorCholesky } from "../factor/cholesky.ts";
import { toRealArray } from "../operand/operand.ts";
import { readSymmetric } from "../operand/symmetric.ts";

/**
 * The lower triangle L with A = L L', for a symmetric positive definite A: the transpose of R's `chol`. Throws a
 * `NotPositiveDefiniteError` for any other symmetric matrix.
 *
 * @example
 * cholesky([[4, 2], [2, 10]]); // => [[2, 0], [1, 3]]
 */
export function cholesky(a: MatrixInput): NdArray {
  return toRealArray(factorCholesky(rowMajorCopy(readSymmetric(a, "cholesky", "symmetric and positive definite"))));
}
