import { type Block, columnMajor, entry, part, position, rowMajor, runsByRows, transposed } from "./block.ts";

/** A transposing copy goes by bands this wide, so that each cache line is used up before it is dropped. */
const BAND = 32;

function copyEntries(source: Block, target: Block): void {
  const { data: from, colStride: fromStep, rows, cols } = source;
  const { data: to, colStride: toStep } = target;
  for (let i = 0; i < rows; i++) {
    let read = position(source, i, 0);
    let write = position(target, i, 0);
    for (let j = 0; j < cols; j++, read += fromStep, write += toStep) to[write] = from[read]!;
  }
}

/** Copies into the top left corner of `target`, which it returns. */
export function copyInto(source: Block, target: Block): Block {
  const { rows, cols } = source;
  if (!runsByRows(target)) {
    copyRows(transposed(source), transposed(part(target, 0, 0, rows, cols)));
  } else copyRows(source, target);
  return target;
}

function copyRows(source: Block, target: Block): void {
  const { rows, cols } = source;
  if (source.colStride === 1 && target.colStride === 1 && cols >= 2 * BAND) {
    for (let i = 0; i < rows; i++) {
      const start = position(source, i, 0);
      target.data.set(source.data.subarray(start, start + cols), position(target, i, 0));
    }
    return;
  }
  for (let j = 0; j < cols; j += BAND) {
    copyEntries(part(source, 0, j, rows, Math.min(BAND, cols - j)), part(target, 0, j));
  }
}

export function rowMajorCopy(a: Block): Block {
  return copyInto(a, rowMajor(a.rows, a.cols));
}

export function columnMajorCopy(a: Block): Block {
  return copyInto(a, columnMajor(a.rows, a.cols));
}

/** A row-major matrix whose row i is row `order[i]` of `a`. */
export function takeRows(a: Block, order: ArrayLike<number>): Block {
  const result = rowMajor(order.length, a.cols);
  const { data, cols, colStride } = a;
  const band = runsByRows(a) ? cols : BAND;
  for (let first = 0; first < cols; first += band) {
    for (let i = 0; i < order.length; i++) {
      let read = position(a, order[i]!, first);
      const end = i * cols + Math.min(cols, first + band);
      for (let write = i * cols + first; write < end; write++, read += colStride) result.data[write] = data[read]!;
    }
  }
  return result;
}

/** The permutation that undoes `order`. */
export function inversePermutation(order: ArrayLike<number>): Int32Array {
  const inverse = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) inverse[order[i]!] = i;
  return inverse;
}

/** The positions of `values` from the largest value to the smallest; ties keep their order. */
export function descendingOrder(values: ArrayLike<number>): number[] {
  return Array.from(values, (_, i) => i).sort((i, j) => values[j]! - values[i]!);
}

export function diagonalOf(a: Block): Float64Array {
  return new Float64Array(Math.min(a.rows, a.cols)).map((_, i) => entry(a, i, i));
}

/** A row-major copy with zeros below the diagonal. */
export function upperTriangle(a: Block): Block {
  const result = rowMajorCopy(a);
  for (let i = 1; i < a.rows; i++) result.data.fill(0, i * a.cols, i * a.cols + Math.min(i, a.cols));
  return result;
}

/** Zeroes a row-major matrix above its diagonal, and returns it. */
export function clearUpper(a: Block): Block {
  for (let i = 0; i < Math.min(a.rows, a.cols); i++) a.data.fill(0, position(a, i, i + 1), position(a, i, a.cols));
  return a;
}

/** Completes a symmetric matrix from its lower triangle, and returns it. */
export function mirrorLower(a: Block): Block {
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < i; j++) a.data[position(a, j, i)] = entry(a, i, j);
  }
  return a;
}
