import type { MatrixInput, NdArray } from "@ogive/aops";
import { part, transposed } from "../dense/block.ts";
import { rowMajorCopy } from "../dense/copy.ts";
import { normalize, representable, scaleInPlace, scaleRows } from "../dense/magnitude.ts";
import { multiply } from "../dense/product.ts";
import { countSignificant, type RankOptions, readTolerance } from "../measures/rank.ts";
import { toRealArray } from "../operand/operand.ts";
import { readMatrix } from "../operand/read.ts";
import { singularFactors } from "../spectral/svd.ts";

/**
 * The Moore-Penrose pseudoinverse of any matrix, from the singular values that `rank` counts.
 *
 * @example
 * pinv([[1, 1], [1, 1]]); // => [[0.25, 0.25], [0.25, 0.25]]
 */
export function pinv(a: MatrixInput, options: RankOptions = {}): NdArray {
  const matrix = rowMajorCopy(readMatrix(a, "pinv"));
  const scale = normalize(matrix);
  const tolerance = readTolerance(options, matrix, "pinv");
  const { u, s, vt } = singularFactors(matrix);
  const kept = countSignificant(s, tolerance);
  const shrunk = scaleRows(
    part(vt, 0, 0, kept),
    s.map((value) => 1 / value),
  );
  const result = multiply(transposed(shrunk), part(transposed(u), 0, 0, kept));
  return toRealArray(representable(scaleInPlace(result, scale), "The pseudoinverse"));
}
