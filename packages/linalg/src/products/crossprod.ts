import type { NdArray } from "@ogive/aops";
import { transposed } from "../dense/block.ts";
import { multiply, selfProduct } from "../dense/product.ts";
import { describeShape, toRealArray } from "../operand/operand.ts";
import { readOperand } from "../operand/read.ts";
import type { RealOperand } from "../operand/types.ts";

/**
 * X'Y, or the exactly symmetric X'X for half the work. A vector counts as one column. As in `matmul`, the product
 * of a matrix and a vector is a vector; any other result is a matrix.
 *
 * @example
 * crossprod([[1, 2], [3, 4], [5, 6]]); // => [[35, 44], [44, 56]]
 * crossprod([[1, 2], [3, 4], [5, 6]], [1, 1, 1]); // => [9, 12]
 */
export function crossprod(x: RealOperand, y?: RealOperand): NdArray {
  const left = readOperand(x, "x of crossprod", { kind: "vector or matrix" });
  if (y === undefined) return toRealArray(selfProduct(left.re));
  const right = readOperand(y, "y of crossprod", { kind: "vector or matrix" });
  if (left.re.rows !== right.re.rows) {
    const shapes = `${describeShape(left.re, left.isVector)} and ${describeShape(right.re, right.isVector)}`;
    throw new RangeError(`x and y of crossprod must have the same number of rows, but they are ${shapes}.`);
  }
  return toRealArray(multiply(transposed(left.re), right.re), left.isVector !== right.isVector);
}
