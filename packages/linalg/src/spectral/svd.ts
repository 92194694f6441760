import { type Block, identity, part, rowMajor, transposed } from "../dense/block.ts";
import {
  columnMajorCopy,
  copyInto,
  descendingOrder,
  inversePermutation,
  rowMajorCopy,
  takeRows,
  upperTriangle,
} from "../dense/copy.ts";
import { frobeniusNorm, normalize, scaleRows } from "../dense/magnitude.ts";
import { applyQ, factorQr, formQ } from "../factor/qr.ts";
import { diagonalizeBidiagonal } from "./bidiagonal-qr.ts";
import { bidiagonalize } from "./bidiagonalize.ts";
import { RowRotator } from "./row-rotator.ts";
import { leadingSigns } from "./signs.ts";
import { formTrailingBasis } from "./symmetric-eigen.ts";

/** A = U diag(s) V', thin, with s descending. */
export interface SingularFactors {
  readonly u: Block;
  readonly s: Float64Array;
  readonly vt: Block;
}

/**
 * Reduces a matrix with no more columns than rows, through its R if it is tall (Chan, 1982). Long columns go first,
 * which keeps more digits of the small singular values when scales differ.
 */
function reduce(a: Block) {
  const order = descendingOrder(Array.from({ length: a.cols }, (_, j) => frobeniusNorm(part(a, 0, j, a.rows, 1))));
  const sorted = transposed(takeRows(transposed(a), order));
  const scale = normalize(sorted);
  const q = a.rows > a.cols ? factorQr(sorted) : undefined;
  const square = q ? columnMajorCopy(upperTriangle(part(sorted, 0, 0, a.cols))) : sorted;
  return { order, scale, q, bidiagonal: bidiagonalize(square) };
}

function decomposeTall(a: Block): SingularFactors {
  const { order, scale, q, bidiagonal } = reduce(a);
  const ut = transposed(formQ(bidiagonal.left, transposed(identity(a.cols))));
  const vt = formTrailingBasis(bidiagonal.right);
  diagonalizeBidiagonal(bidiagonal, new RowRotator(ut), new RowRotator(vt));

  scaleRows(
    vt,
    bidiagonal.main.map((value) => (value < 0 ? -1 : 1)),
  );
  const sizes = bidiagonal.main.map(Math.abs);
  const ranking = descendingOrder(sizes);
  const u = copyInto(transposed(takeRows(ut, ranking)), rowMajor(a.rows, a.cols));
  return {
    u: q ? applyQ(q, u) : u,
    s: Float64Array.from(ranking, (i) => sizes[i]! / scale),
    vt: transposed(takeRows(transposed(takeRows(vt, ranking)), inversePermutation(order))),
  };
}

/** The SVD of a finite matrix. Both factors are row-major, and each row of V' has its largest entry positive. */
export function singularFactors(a: Block): SingularFactors {
  if (a.rows === 0 || a.cols === 0) return { u: rowMajor(a.rows, 0), s: new Float64Array(0), vt: rowMajor(0, a.cols) };
  const isWide = a.rows < a.cols;
  const tall = decomposeTall(isWide ? transposed(a) : a);
  const u = isWide ? transposed(tall.vt) : tall.u;
  const vt = rowMajorCopy(isWide ? transposed(tall.u) : tall.vt);
  const signs = leadingSigns(vt);
  scaleRows(transposed(u), signs);
  return { u, s: tall.s, vt: scaleRows(vt, signs) };
}

/** The singular values of a finite matrix, descending. */
export function singularValues(a: Block): Float64Array {
  if (a.rows === 0 || a.cols === 0) return new Float64Array(0);
  const { scale, bidiagonal } = reduce(a.rows < a.cols ? transposed(a) : a);
  diagonalizeBidiagonal(bidiagonal);
  return bidiagonal.main
    .map((value) => Math.abs(value) / scale)
    .sort()
    .reverse();
}
