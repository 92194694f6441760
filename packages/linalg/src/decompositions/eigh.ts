import type { MatrixInput, NdArray } from "@ogive/aops";
import { wrapReal } from "@ogive/aops/internal";
import { largestMagnitude } from "../dense/magnitude.ts";
import { toRealArray } from "../operand/operand.ts";
import { readSquare } from "../operand/read.ts";
import { checkSymmetric } from "../operand/symmetric.ts";
import { symmetricEigen, symmetricEigenvalues } from "../spectral/symmetric-eigen.ts";
import { type PartsResult, partsResult } from "./parts-result.ts";
import { type VectorsOptions, wantsVectors } from "./vectors-option.ts";

/** The result of `eigh`. */
export interface SymmetricEigen extends PartsResult {
  /** From the largest to the smallest. */
  values: NdArray;
  /** Orthonormal columns, one for each value, each with its largest entry positive. */
  vectors: NdArray;
}

/**
 * The eigenvalues and eigenvectors of a real symmetric matrix, by tridiagonal reduction and the implicit QR iteration.
 *
 * @example
 * const { values, vectors } = eigh([[2, 1], [1, 2]]);
 * values; // => [3, 1]
 * vectors; // => [[0.7071, 0.7071], [0.7071, -0.7071]]
 */
export function eigh(a: MatrixInput, options?: { vectors?: true }): SymmetricEigen;
export function eigh(a: MatrixInput, options: VectorsOptions): Omit<SymmetricEigen, "vectors">;
export function eigh(a: MatrixInput, options: VectorsOptions = {}): Partial<SymmetricEigen> {
  const matrix = readSquare(a, "eigh");
  const noise = matrix.rows * Number.EPSILON * largestMagnitude(matrix);
  checkSymmetric(matrix, "The matrix of eigh must be symmetric (eig takes any square matrix)", noise);
  if (!wantsVectors(options, "eigh"))
    return partsResult("Eigenvalues", { values: wrapReal(symmetricEigenvalues(matrix)) });
  const { values, vectors } = symmetricEigen(matrix);
  return partsResult("Eigendecomposition", { values: wrapReal(values), vectors: toRealArray(vectors) });
}
