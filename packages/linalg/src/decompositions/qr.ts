import type { MatrixInput, NdArray } from "@ogive/aops";
import { checkBoolean, checkOptions } from "@ogive/numeric/internal";
import { identity, part, transposed } from "../dense/block.ts";
import { columnMajorCopy, upperTriangle } from "../dense/copy.ts";
import { normalizeRows, representable, scaleRows } from "../dense/magnitude.ts";
import { factorQr, formQ } from "../factor/qr.ts";
import { toRealArray } from "../operand/operand.ts";
import { readMatrix } from "../operand/read.ts";
import { type PartsResult, partsResult } from "./parts-result.ts";

/** Options of `qr`. */
export interface QrOptions {
  /** Make Q square, and give R as many rows as the matrix. Default false. */
  complete?: boolean;
}

/** The result of `qr` for an m x n matrix, with k the smaller of m and n. */
export interface Qr extends PartsResult {
  /** m x k, with orthonormal columns. */
  q: NdArray;
  /** k x n, upper triangular. Its diagonal may be negative, as in R and NumPy. */
  r: NdArray;
}

/**
 * The thin factorisation A = Q R, by Householder reflections. Columns are not pivoted.
 *
 * @example
 * const { q, r } = qr([[3, 1], [4, 2]]);
 * q; // => [[-0.6, -0.8], [-0.8, 0.6]]
 * r; // => [[-5, -2.2], [0, 0.4]]
 */
export function qr(a: MatrixInput, options: QrOptions = {}): Qr {
  checkOptions(options, ["complete"], "qr");
  const complete = checkBoolean(options.complete ?? false, "complete");
  const matrix = columnMajorCopy(readMatrix(a, "qr"));
  const scales = normalizeRows(transposed(matrix));
  const reflections = factorQr(matrix);
  const inner = complete ? matrix.rows : reflections.taus.length;
  const r = upperTriangle(part(matrix, 0, 0, inner));
  scaleRows(
    transposed(r),
    scales.map((scale) => 1 / scale),
  );
  return partsResult("QR factorisation", {
    q: toRealArray(formQ(reflections, identity(matrix.rows, inner))),
    r: toRealArray(representable(r, "R")),
  });
}
