import { type Block, identity, part, position, transposed, upsideDown } from "../dense/block.ts";
import { addProduct } from "../dense/product.ts";

/** Triangles up to this order are solved by substitution; larger ones are halved. */
export const TRIANGLE_BLOCK = 16;

/** Where a recursive algorithm splits `length`: near the middle, on a multiple of the kernel's tile. */
export function half(length: number): number {
  return ((length + 7) >> 3) << 2;
}

function substituteFourColumns(l: Block, b: Block, col: number, unitDiagonal: boolean): void {
  const { data: triangle, colStride: step } = l;
  const { data, rows, rowStride, colStride } = b;
  const [second, third, fourth] = [colStride, 2 * colStride, 3 * colStride];
  const top = position(b, 0, col);
  for (let i = 0, row = top; i < rows; i++, row += rowStride) {
    let x0 = data[row]!;
    let x1 = data[row + second]!;
    let x2 = data[row + third]!;
    let x3 = data[row + fourth]!;
    let at = position(l, i, 0);
    for (let k = 0, known = top; k < i; k++, at += step, known += rowStride) {
      const weight = triangle[at]!;
      x0 -= weight * data[known]!;
      x1 -= weight * data[known + second]!;
      x2 -= weight * data[known + third]!;
      x3 -= weight * data[known + fourth]!;
    }
    const pivot = unitDiagonal ? 1 : triangle[at]!;
    data[row] = x0 / pivot;
    data[row + second] = x1 / pivot;
    data[row + third] = x2 / pivot;
    data[row + fourth] = x3 / pivot;
  }
}

function substituteColumn(l: Block, b: Block, col: number, unitDiagonal: boolean): void {
  const { data, rows, rowStride } = b;
  const top = position(b, 0, col);
  for (let i = 0, row = top; i < rows; i++, row += rowStride) {
    let x = data[row]!;
    let at = position(l, i, 0);
    for (let k = 0, known = top; k < i; k++, at += l.colStride, known += rowStride) x -= l.data[at]! * data[known]!;
    data[row] = unitDiagonal ? x : x / l.data[at]!;
  }
}

/** Overwrites `b` with the solution of L X = B, and returns it. Reads only the lower triangle, and checks nothing. */
export function solveLower(l: Block, b: Block, unitDiagonal: boolean = false): Block {
  if (b.rows <= TRIANGLE_BLOCK) {
    let col = 0;
    for (; col + 4 <= b.cols; col += 4) substituteFourColumns(l, b, col, unitDiagonal);
    for (; col < b.cols; col++) substituteColumn(l, b, col, unitDiagonal);
    return b;
  }
  const split = half(b.rows);
  const [top, bottom] = [part(b, 0, 0, split), part(b, split, 0)];
  solveLower(l, top, unitDiagonal);
  addProduct(bottom, -1, part(l, split, 0, bottom.rows, split), top);
  solveLower(part(l, split, split), bottom, unitDiagonal);
  return b;
}

/** Overwrites `b` with the solution of U X = B, and returns it. Reads only the upper triangle, and checks nothing. */
export function solveUpper(u: Block, b: Block, unitDiagonal: boolean = false): Block {
  const backwards = transposed(upsideDown(transposed(upsideDown(part(u, 0, 0, b.rows, b.rows)))));
  solveLower(backwards, upsideDown(b), unitDiagonal);
  return b;
}

/** The inverse of an upper triangle, row-major. */
export function invertUpper(u: Block): Block {
  return solveUpper(u, identity(u.rows));
}
