import type { ComplexArray, NdArray } from "@ogive/aops";
import { transposed } from "../dense/block.ts";
import { rowMajorCopy } from "../dense/copy.ts";
import { mapParts, toArray } from "../operand/operand.ts";
import { readOperand } from "../operand/read.ts";
import type { ComplexOperand, RealOperand } from "../operand/types.ts";

/**
 * The conjugate transpose, as a copy. A vector is only conjugated.
 *
 * @example
 * adjoint([[1, 2], [3, 4]]); // => [[1, 3], [2, 4]]
 * adjoint([[0, { re: 1, im: 2 }]]).get(1, 0); // => { re: 1, im: -2 }
 */
export function adjoint(a: RealOperand): NdArray;
export function adjoint(a: ComplexOperand): ComplexArray;
export function adjoint(a: ComplexOperand): NdArray | ComplexArray {
  const operand = readOperand(a, "The argument of adjoint", { kind: "vector or matrix", complex: true });
  const result = mapParts(operand, (part) => rowMajorCopy(transposed(part)));
  // Subtracting, unlike negating, makes no -0 of a real entry.
  result.im?.data.forEach((value, i, data) => (data[i] = 0 - value));
  return toArray(result, operand.isVector);
}
