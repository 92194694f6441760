import type { MatrixInput, NdArray } from "@ogive/aops";
import { checkBoolean, checkOptions } from "@ogive/numeric/internal";
import { type Block, part, transposed } from "../dense/block.ts";
import { diagonalOf, rowMajorCopy } from "../dense/copy.ts";
import { largestMagnitude, representable } from "../dense/magnitude.ts";
import { SingularMatrixError } from "../errors.ts";
import { solveLower, solveUpper } from "../factor/triangular.ts";
import { toRealArray } from "../operand/operand.ts";
import { readRightSide, readSquare } from "../operand/read.ts";
import type { RealOperand } from "../operand/types.ts";

/** Options of `solveTriangular`. */
export interface TriangularOptions {
  /** Use the lower (true) or upper (false) triangle and ignore the other. By default one of them must be all zeros. */
  lower?: boolean;
  /** Solve with the transpose of the triangle. Default false. */
  transpose?: boolean;
  /** Take the diagonal to be all ones. Default false. */
  unitDiagonal?: boolean;
}

function isLower(a: Block): boolean {
  for (let i = 0; i < a.rows; i++) if (largestMagnitude(part(a, i, i + 1, 1)) !== 0) return false;
  return true;
}

function detectLower(a: Block): boolean {
  if (isLower(a)) return true;
  if (isLower(transposed(a))) return false;
  throw new RangeError("The matrix of solveTriangular is not triangular. Name a triangle with lower, or use solve.");
}

/**
 * The solution X of A X = B, shaped like B, for a lower or upper triangular A: by substitution. Throws a
 * `SingularMatrixError` if there is a zero on the diagonal.
 *
 * @example
 * solveTriangular([[2, 0], [1, 4]], [2, 9]); // => [1, 2]
 * solveTriangular([[2, 0], [1, 4]], [4, 8], { transpose: true }); // => [1, 2]
 */
export function solveTriangular(a: MatrixInput, b: RealOperand, options: TriangularOptions = {}): NdArray {
  checkOptions(options, ["lower", "transpose", "unitDiagonal"], "solveTriangular");
  const triangle = readSquare(a, "solveTriangular");
  const side = readRightSide(b, triangle, "solveTriangular");
  const lower = checkBoolean(options.lower ?? detectLower(triangle), "lower");
  const transpose = checkBoolean(options.transpose ?? false, "transpose");
  const unitDiagonal = checkBoolean(options.unitDiagonal ?? false, "unitDiagonal");
  const zero = unitDiagonal ? -1 : diagonalOf(triangle).indexOf(0);
  if (zero >= 0) throw new SingularMatrixError(`The triangle is singular: entry [${zero}, ${zero}] is 0.`, 0);

  const substitute = lower === transpose ? solveUpper : solveLower;
  const solution = substitute(transpose ? transposed(triangle) : triangle, rowMajorCopy(side.re), unitDiagonal);
  return toRealArray(representable(solution, "The solution"), side.isVector);
}
