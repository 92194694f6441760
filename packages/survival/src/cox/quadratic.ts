import { NotPositiveDefiniteError } from "@ogive/linalg";
import { type Block, factorCholesky, rowMajor, solveLower } from "@ogive/linalg/internal";

/** L⁻¹B, where LL' is the matrix; `undefined` if that is not positive definite. */
export function whitened(matrix: Float64Array, right: Block): Block | undefined {
  try {
    return solveLower(factorCholesky(rowMajor(right.rows, right.rows, matrix.slice())), right);
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return undefined;
    throw error;
  }
}

/** u'I⁻¹u; NaN if the information is singular. */
export function scoreStatistic(gradient: Float64Array, information: Float64Array): number {
  const effects = whitened(information, rowMajor(gradient.length, 1, gradient.slice()));
  return effects ? effects.data.reduce((total, effect) => total + effect * effect, 0) : NaN;
}
