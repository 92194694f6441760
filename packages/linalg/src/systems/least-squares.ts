import type { MatrixInput, NdArray, Strided, VectorInput } from "@ogive/aops";
import { type RealValue, wrapReal } from "@ogive/aops/internal";
import { type PartsResult, partsResult } from "../decompositions/parts-result.ts";
import { type Block, part, rowMajor, transposed } from "../dense/block.ts";
import {
  columnMajorCopy,
  copyInto,
  descendingOrder,
  inversePermutation,
  rowMajorCopy,
  takeRows,
  upperTriangle,
} from "../dense/copy.ts";
import { frobeniusNorm, normalizeRows, representable, scaleRows } from "../dense/magnitude.ts";
import { multiply } from "../dense/product.ts";
import { applyQ, applyQTransposed, factorQr } from "../factor/qr.ts";
import { solveLower, solveUpper } from "../factor/triangular.ts";
import { countSignificant, type RankOptions, readTolerance } from "../measures/rank.ts";
import { toRealArray } from "../operand/operand.ts";
import { readMatrix, readRightSide } from "../operand/read.ts";
import type { RealOperand } from "../operand/types.ts";
import { singularFactors, singularValues } from "../spectral/svd.ts";

/** The result of `leastSquares`. */
export interface LeastSquares<Rss = number> extends PartsResult {
  /** One for each column of x; a column of them for each column of y, if y is a matrix. */
  coefficients: NdArray;
  /** The residual sum of squares; a vector of them, if y is a matrix. */
  rss: Rss;
  /** The numerical rank of x, whatever the units of its columns. */
  rank: number;
}

/** The shortest X with W' X = Z, for a tall W of full rank. Long rows go first (Cox and Higham, 1998). */
function shortestSolution(w: Block, z: Block): Block {
  const order = descendingOrder(Array.from({ length: w.rows }, (_, i) => frobeniusNorm(part(w, i, 0, 1))));
  const q = factorQr(columnMajorCopy(takeRows(w, order)));
  const x = copyInto(solveLower(transposed(q.vectors), z), rowMajor(w.rows, z.cols));
  return takeRows(applyQ(q, x), inversePermutation(order));
}

/**
 * The shortest minimiser when the scaled R has only `rank` singular values that count. Turns `effects` into the basis
 * of singular vectors, so that its rows from `rank` on hold the residual.
 */
function solveDeficient(r: Block, scales: Float64Array, effects: Block, rank: number): Block {
  const { u, s, vt } = singularFactors(r);
  copyInto(multiply(transposed(u), effects), effects);
  const z = scaleRows(
    rowMajorCopy(part(effects, 0, 0, rank)),
    s.map((value) => 1 / value),
  );
  return shortestSolution(
    scaleRows(
      transposed(part(vt, 0, 0, rank)),
      scales.map((scale) => 1 / scale),
    ),
    z,
  );
}

/**
 * The coefficients b that minimise the length of y - X b, by Householder QR. X is used as it is: add a column of ones
 * for an intercept. If its columns are dependent, or it is wide, the result is the shortest such b.
 *
 * @example
 * const { coefficients, rss } = leastSquares([[1, 0], [1, 1], [1, 2]], [1, 2, 4]);
 * coefficients; // => [0.8333, 1.5]
 * rss; // => 0.1667
 */
export function leastSquares(
  x: MatrixInput,
  y: Exclude<VectorInput, Strided<RealValue>>,
  options?: RankOptions,
): LeastSquares;
export function leastSquares(
  x: MatrixInput,
  y: Exclude<MatrixInput, Strided<RealValue>>,
  options?: RankOptions,
): LeastSquares<NdArray>;
export function leastSquares(x: MatrixInput, y: RealOperand, options?: RankOptions): LeastSquares<number | NdArray>;
export function leastSquares(
  x: MatrixInput,
  y: RealOperand,
  options: RankOptions = {},
): LeastSquares<number | NdArray> {
  const design = columnMajorCopy(readMatrix(x, "leastSquares"));
  const response = readRightSide(y, design, "leastSquares");
  const tolerance = readTolerance(options, design, "leastSquares");

  const scales = normalizeRows(transposed(design));
  const q = factorQr(design);
  const effects = applyQTransposed(q, rowMajorCopy(response.re));
  const [r, leading] = [upperTriangle(part(design, 0, 0, q.taus.length)), part(effects, 0, 0, q.taus.length)];
  const rank = countSignificant(singularValues(r), tolerance);
  const coefficients =
    rank === design.cols
      ? scaleRows(solveUpper(r, rowMajorCopy(leading)), scales)
      : solveDeficient(r, scales, leading, rank);

  const rss = new Float64Array(effects.cols).map(
    (_, j) => frobeniusNorm(part(effects, rank, j, effects.rows - rank, 1)) ** 2,
  );
  return partsResult("Least squares", {
    coefficients: toRealArray(representable(coefficients, "The solution"), response.isVector),
    rss: response.isVector ? rss[0]! : wrapReal(rss),
    rank,
  });
}
