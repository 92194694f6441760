// Four rows or columns go at once, which share the loads of the vector and do not wait for one another's sums.
import { type Block, part, position, runsByRows } from "./block.ts";
import { addDirectProduct } from "./direct-product.ts";

function addFourRows(c: Block, factor: number, a: Block, b: Block, row: number): void {
  const { data, rowStride, colStride, cols } = a;
  const { data: vector, rowStride: step } = b;
  let [sum0, sum1, sum2, sum3] = [0, 0, 0, 0];
  for (let k = 0, at = position(a, row, 0), from = b.offset; k < cols; k++, at += colStride, from += step) {
    const value = vector[from]!;
    sum0 += data[at]! * value;
    sum1 += data[at + rowStride]! * value;
    sum2 += data[at + 2 * rowStride]! * value;
    sum3 += data[at + 3 * rowStride]! * value;
  }
  c.data[position(c, row, 0)]! += factor * sum0;
  c.data[position(c, row + 1, 0)]! += factor * sum1;
  c.data[position(c, row + 2, 0)]! += factor * sum2;
  c.data[position(c, row + 3, 0)]! += factor * sum3;
}

function addFourColumns(c: Block, factor: number, a: Block, b: Block, col: number): void {
  const { data, rowStride, colStride, rows } = a;
  const { data: target, rowStride: step } = c;
  const weight0 = factor * b.data[position(b, col, 0)]!;
  const weight1 = factor * b.data[position(b, col + 1, 0)]!;
  const weight2 = factor * b.data[position(b, col + 2, 0)]!;
  const weight3 = factor * b.data[position(b, col + 3, 0)]!;
  for (let i = 0, at = position(a, 0, col), to = c.offset; i < rows; i++, at += rowStride, to += step) {
    const half = target[to]! + weight0 * data[at]! + weight1 * data[at + colStride]!;
    target[to] = half + weight2 * data[at + 2 * colStride]! + weight3 * data[at + 3 * colStride]!;
  }
}

/** `addProduct` for a `b` of one column, which would not repay packing. */
export function addTimesVector(c: Block, factor: number, a: Block, b: Block): void {
  let done = 0;
  if (a.rows < 8 || runsByRows(a)) {
    for (; done + 4 <= a.rows; done += 4) addFourRows(c, factor, a, b, done);
    addDirectProduct(part(c, done, 0), factor, part(a, done, 0), b, false);
  } else {
    for (; done + 4 <= a.cols; done += 4) addFourColumns(c, factor, a, b, done);
    addDirectProduct(c, factor, part(a, 0, done), part(b, done, 0), false);
  }
}
