import { type Block, transposed } from "../dense/block.ts";
import { diagonalOf, rowMajorCopy } from "../dense/copy.ts";
import { normalizeRows, oneNorm, representable, scaleRows } from "../dense/magnitude.ts";
import { SingularMatrixError } from "../errors.ts";
import { estimateInverseNorm } from "./condition-estimate.ts";
import { factorLu, type LuFactors, solveLu } from "./lu.ts";

function factorAndAssess(a: Block): { factors: LuFactors; reciprocal: number } {
  const norm = oneNorm(a);
  const factors = factorLu(a);
  const pivots = diagonalOf(factors.packed);
  const usable = pivots.every((pivot) => pivot !== 0 && Number.isFinite(pivot));
  return { factors, reciprocal: usable ? 1 / (norm * estimateInverseNorm(factors)) || 0 : 0 };
}

/**
 * The row-major solution of A X = B. Throws a `SingularMatrixError` if the reciprocal condition number is below
 * `tolerance` both as the matrix stands and with its rows and columns brought to one scale.
 */
export function solveSystem(a: Block, b: Block, tolerance: number = Number.EPSILON): Block {
  if (a.rows === 0) return rowMajorCopy(b);
  const plain = factorAndAssess(rowMajorCopy(a));
  if (plain.reciprocal > 0 && plain.reciprocal >= tolerance) {
    return representable(solveLu(plain.factors, b), "The solution");
  }

  const balanced = rowMajorCopy(a);
  const rowFactors = normalizeRows(balanced);
  const columnFactors = normalizeRows(transposed(balanced));
  const { factors, reciprocal } = factorAndAssess(balanced);
  if (reciprocal > 0 && reciprocal >= tolerance) {
    const solution = solveLu(factors, scaleRows(rowMajorCopy(b), rowFactors));
    return representable(scaleRows(solution, columnFactors), "The solution");
  }

  const degree =
    reciprocal === 0 ? "" : ` to working precision (reciprocal condition number ${reciprocal.toPrecision(2)})`;
  throw new SingularMatrixError(
    `The matrix is singular${degree}. Use leastSquares or pinv for the shortest solution.`,
    reciprocal,
  );
}
