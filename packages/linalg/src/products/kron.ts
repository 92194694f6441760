import type { NdArray } from "@ogive/aops";
import { entry, rowMajor } from "../dense/block.ts";
import { toRealArray } from "../operand/operand.ts";
import { readOperand } from "../operand/read.ts";
import type { RealOperand } from "../operand/types.ts";

/**
 * The Kronecker product: a copy of `b` times each entry of `a`. Two vectors give a vector; beside a matrix, a vector
 * counts as one column, as in R.
 *
 * @example
 * kron([[1, 2]], [[1, 0], [0, 1]]); // => [[1, 0, 2, 0], [0, 1, 0, 2]]
 */
export function kron(a: RealOperand, b: RealOperand): NdArray {
  const { re: outer, isVector: outerIsVector } = readOperand(a, "a of kron", { kind: "vector or matrix" });
  const { re: inner, isVector: innerIsVector } = readOperand(b, "b of kron", { kind: "vector or matrix" });
  const result = rowMajor(outer.rows * inner.rows, outer.cols * inner.cols);
  let write = 0;
  for (let i = 0; i < outer.rows; i++) {
    for (let k = 0; k < inner.rows; k++) {
      for (let j = 0; j < outer.cols; j++) {
        const weight = entry(outer, i, j);
        for (let l = 0; l < inner.cols; l++) result.data[write++] = weight * entry(inner, k, l);
      }
    }
  }
  return toRealArray(result, outerIsVector && innerIsVector);
}
