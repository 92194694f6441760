// The R of a tall matrix from one pass over its rows: each band of rows is reflected into the triangle so far
// (sequential TSQR: Demmel, Grigori, Hoemmen and Langou, 2012). As stable as Householder QR of the whole.
import { columnMajor, part, rowMajor } from "../dense/block.ts";
import { isSafeSquare, scaleInPlace } from "../dense/magnitude.ts";
import { kernelFor } from "../kernel/choose-kernel.ts";
import { type Kernel, KERNEL_CAPACITY, padded } from "../kernel/kernel.ts";
import { makeReflector } from "./reflector.ts";

export const BAND_ROWS = 512;

/** Writes rows `start` to `start + count` of each column j to the start of `columns[j]`. */
export type FillBand = (columns: readonly Float64Array[], start: number, count: number) => void;

/** Turns the diagonal entry and the band's column under it into a reflection I - tau v v' with v = (1, factor x). */
function reflectionAt(kernel: Kernel, r: Float64Array, diagonal: number, x: number, height: number): [number, number] {
  const head = r[diagonal]!;
  const tailSquares = kernel.dot(height, x, x);
  // The narrower range leaves room for the unscaled x to be multiplied by any other column.
  if (tailSquares > 1e-40 && tailSquares < 1e40 && isSafeSquare(head * head + tailSquares)) {
    const image = (head < 0 ? 1 : -1) * Math.sqrt(head * head + tailSquares);
    r[diagonal] = image;
    return [(image - head) / image, 1 / (head - image)];
  }
  // The slot before x is free: it is spare, or ends a column that is done with.
  kernel.memory[x - 1] = head;
  const tau = makeReflector(part(columnMajor(x + height, 1, kernel.memory), x - 1, 0));
  r[diagonal] = kernel.memory[x - 1]!;
  return [tau, 1];
}

function absorbBand(kernel: Kernel, r: Float64Array, cols: number, first: number, height: number): void {
  for (let k = 0, x = first; k < cols; k++, x += height) {
    const [tau, factor] = reflectionAt(kernel, r, k * cols + k, x, height);
    if (tau === 0) continue;
    for (let j = k + 1, y = x + height; j < cols; j++, y += height) {
      const weight = tau * (r[k * cols + j]! + factor * kernel.dot(height, x, y));
      r[k * cols + j]! -= weight;
      kernel.addScaled(height, -weight * factor, x, y);
    }
  }
}

/**
 * The `cols` x `cols` row-major upper triangle R, with no negative entry on its diagonal, such that X = Q R. X is
 * asked for a band of rows at a time, in order. Columns are not pivoted. With the response as the last column, the
 * last column of R holds Q'y, and its last entry is the root of the residual sum of squares.
 */
export function tallTriangle(rows: number, cols: number, fill: FillBand): Float64Array {
  const r = rowMajor(cols, cols);
  const kernel = kernelFor(rows * cols * cols);
  const first = 4;
  const band = Math.min(padded(rows), BAND_ROWS, Math.floor((KERNEL_CAPACITY - first) / cols) & ~3);
  // `fill` may itself use the kernel, so it is not handed the kernel's memory.
  const staged = new Float64Array(band * cols);
  const columns = Array.from({ length: cols }, (_, j) => staged.subarray(j * band, (j + 1) * band));
  for (let start = 0; start < rows && cols > 0; start += band) {
    const count = Math.min(band, rows - start);
    fill(columns, start, count);
    if (count < band) for (const column of columns) column.fill(0, count);
    kernel.memory.set(staged, first);
    absorbBand(kernel, r.data, cols, first, band);
  }
  for (let k = 0; k < cols; k++) if (r.data[k * cols + k]! < 0) scaleInPlace(part(r, k, k, 1), -1);
  return r.data;
}

function multiplyBy(target: Float64Array, factors: Float64Array, start: number, count: number): void {
  for (let i = 0; i < count; i++) target[i]! *= factors[start + i]!;
}

/** `tallTriangle` of the matrix with these columns, with row i first multiplied by `rowFactors[i]`. */
export function triangleOfColumns(columns: readonly Float64Array[], rowFactors?: Float64Array): Float64Array {
  return tallTriangle(columns[0]?.length ?? 0, columns.length, (band, start, count) => {
    band.forEach((target, j) => {
      target.set(columns[j]!.subarray(start, start + count));
      if (rowFactors) multiplyBy(target, rowFactors, start, count);
    });
  });
}
