import type { MatrixInput, NdArray } from "@ogive/aops";
import { wrapReal } from "@ogive/aops/internal";
import { checkNoOptions } from "@ogive/numeric/internal";
import { part } from "../dense/block.ts";
import { clearUpper, rowMajorCopy, upperTriangle } from "../dense/copy.ts";
import { representable } from "../dense/magnitude.ts";
import { factorLu } from "../factor/lu.ts";
import { toRealArray } from "../operand/operand.ts";
import { readMatrix } from "../operand/read.ts";
import { type PartsResult, partsResult } from "./parts-result.ts";

/** The result of `lu` for an m x n matrix, with k the smaller of m and n. */
export interface Lu extends PartsResult {
  /** m x k, lower triangular, with ones on the diagonal. */
  l: NdArray;
  /** k x n, upper triangular. */
  u: NdArray;
  /** Row i of L U is row `permutation.get(i)` of the matrix. */
  permutation: NdArray;
}

/**
 * The LU factorisation with partial pivoting. Any matrix has one: a singular one gives a zero on U's diagonal.
 *
 * @example
 * const { l, u, permutation } = lu([[1, 3], [2, 4]]);
 * matmul(l, u); // => [[2, 4], [1, 3]]
 * permutation; // => [1, 0]
 */
export function lu(a: MatrixInput, ...none: []): Lu {
  checkNoOptions(none.at(0), "lu");
  const { packed, permutation } = factorLu(rowMajorCopy(readMatrix(a, "lu")));
  representable(packed, "The LU factorisation");
  const order = Math.min(packed.rows, packed.cols);
  const l = clearUpper(rowMajorCopy(part(packed, 0, 0, packed.rows, order)));
  for (let i = 0; i < order; i++) l.data[i * order + i] = 1;
  return partsResult("LU factorisation", {
    l: toRealArray(l),
    u: toRealArray(upperTriangle(part(packed, 0, 0, order))),
    permutation: wrapReal(permutation),
  });
}
