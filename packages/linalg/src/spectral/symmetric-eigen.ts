import { type Block, identity, part, rowMajor, transposed } from "../dense/block.ts";
import { descendingOrder, diagonalOf, inversePermutation, mirrorLower, rowMajorCopy, takeRows } from "../dense/copy.ts";
import { normalize, scaleRows } from "../dense/magnitude.ts";
import { formQ, type Reflections } from "../factor/qr.ts";
import { RowRotator } from "./row-rotator.ts";
import { leadingSigns } from "./signs.ts";
import { diagonalizeTridiagonal } from "./tridiagonal-qr.ts";
import { tridiagonalize } from "./tridiagonalize.ts";

/** Q', row-major, for reflections that leave the first axis alone. */
export function formTrailingBasis(reflections: Reflections): Block {
  const basis = identity(reflections.vectors.rows + 1);
  formQ(reflections, part(transposed(basis), 1, 1));
  return basis;
}

/** Large variables go first: the reduction then keeps more digits of the small eigenvalues when scales differ. */
export function reduceSymmetric(a: Block): {
  order: number[];
  scale: number;
  tridiagonal: ReturnType<typeof tridiagonalize>;
} {
  const order = descendingOrder(diagonalOf(a).map(Math.abs));
  const sorted = takeRows(transposed(takeRows(mirrorLower(rowMajorCopy(a)), order)), order);
  const scale = normalize(sorted);
  return { order, scale, tridiagonal: tridiagonalize(transposed(sorted)) };
}

/** The eigenvalues, descending, of the finite symmetric matrix with this lower triangle. */
export function symmetricEigenvalues(a: Block): Float64Array {
  if (a.rows === 0) return new Float64Array(0);
  const { scale, tridiagonal } = reduceSymmetric(a);
  diagonalizeTridiagonal(tridiagonal);
  return tridiagonal.main
    .map((value) => value / scale)
    .sort()
    .reverse();
}

/** The same, with the eigenvectors as the columns of a row-major matrix, each with its largest entry positive. */
export function symmetricEigen(a: Block): { values: Float64Array; vectors: Block } {
  if (a.rows === 0) return { values: new Float64Array(0), vectors: rowMajor(0, 0) };
  const { order, scale, tridiagonal } = reduceSymmetric(a);
  const basis = formTrailingBasis(tridiagonal.reflections);
  diagonalizeTridiagonal(tridiagonal, new RowRotator(basis));

  const ranking = descendingOrder(tridiagonal.main);
  const vectors = takeRows(transposed(takeRows(basis, ranking)), inversePermutation(order));
  scaleRows(transposed(vectors), leadingSigns(transposed(vectors)));
  return { values: Float64Array.from(ranking, (i) => tridiagonal.main[i]! / scale), vectors };
}
