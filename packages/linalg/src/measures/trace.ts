import type { MatrixInput } from "@ogive/aops";
import { sumOf } from "@ogive/numeric/internal";
import { diagonalOf } from "../dense/copy.ts";
import { readSquare } from "../operand/read.ts";

/**
 * The sum of a square matrix's diagonal.
 *
 * @example
 * trace([[1, 2], [3, 4]]); // => 5
 */
export function trace(a: MatrixInput): number {
  return sumOf(diagonalOf(readSquare(a, "trace")));
}
