import type { MatrixInput, NdArray } from "@ogive/aops";
import { checkInteger } from "@ogive/numeric/internal";
import { type Block, identity } from "../dense/block.ts";
import { rowMajorCopy } from "../dense/copy.ts";
import { representable } from "../dense/magnitude.ts";
import { multiply } from "../dense/product.ts";
import { solveSystem } from "../factor/linear-system.ts";
import { toRealArray } from "../operand/operand.ts";
import { readSquare } from "../operand/read.ts";

/**
 * A square matrix to a whole power, by repeated squaring. The power 0 is the identity, and a negative power is one
 * of the inverse.
 *
 * @example
 * matrixPower([[1, 1], [1, 0]], 10); // => [[89, 55], [55, 34]]
 */
export function matrixPower(a: MatrixInput, power: number): NdArray {
  const matrix = readSquare(a, "matrixPower");
  checkInteger(power, "The power");
  let square = power < 0 ? solveSystem(matrix, identity(matrix.rows)) : rowMajorCopy(matrix);
  let result: Block | undefined;
  for (let rest = Math.abs(power); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = result ? multiply(result, square) : square;
    if (rest > 1) square = multiply(square, square);
  }
  return toRealArray(representable(result ?? identity(matrix.rows), "The power of the matrix"));
}
