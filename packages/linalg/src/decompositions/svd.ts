import type { MatrixInput, NdArray } from "@ogive/aops";
import { wrapReal } from "@ogive/aops/internal";
import { toRealArray } from "../operand/operand.ts";
import { readMatrix } from "../operand/read.ts";
import { singularFactors, singularValues } from "../spectral/svd.ts";
import { type PartsResult, partsResult } from "./parts-result.ts";
import { type VectorsOptions, wantsVectors } from "./vectors-option.ts";

/** The result of `svd` for an m x n matrix, with k the smaller of m and n. */
export interface Svd extends PartsResult {
  /** m x k, with orthonormal columns. */
  u: NdArray;
  /** The k singular values, from the largest to the smallest. */
  s: NdArray;
  /** k x n, with orthonormal rows, each with its largest entry positive. */
  vt: NdArray;
}

/**
 * The thin singular value decomposition A = U diag(s) V', by bidiagonal reduction and the implicit QR iteration.
 *
 * @example
 * svd([[3, 0], [4, 5]]).s; // => [6.7082, 2.2361]
 */
export function svd(a: MatrixInput, options?: { vectors?: true }): Svd;
export function svd(a: MatrixInput, options: VectorsOptions): Omit<Svd, "u" | "vt">;
export function svd(a: MatrixInput, options: VectorsOptions = {}): Partial<Svd> {
  const matrix = readMatrix(a, "svd");
  if (!wantsVectors(options, "svd")) return partsResult("Singular values", { s: wrapReal(singularValues(matrix)) });
  const { u, s, vt } = singularFactors(matrix);
  return partsResult("Singular value decomposition", { u: toRealArray(u), s: wrapReal(s), vt: toRealArray(vt) });
}
