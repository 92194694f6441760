// The blocking of Goto and van de Geijn (2008), "Anatomy of high-performance matrix multiplication".
import { type Kernel, padded } from "../kernel/kernel.ts";
import { type Block, part, position, transposed } from "./block.ts";

/** A panel of each operand fits the first cache level, a block of `a` the second, and a block of `b` the third. */
export const BLOCK_DEPTH = 512;
export const BLOCK_ROWS = 64;
export const BLOCK_COLS = 1024;

/** Interleaves each four rows of `a`. The last row stands in for those past the end, whose products go unread. */
function pack(a: Block, memory: Float64Array, write: number): void {
  const { data, rows, cols, rowStride, colStride } = a;
  for (let i = 0; i < rows; i += 4) {
    const spare = rows - 1 - i;
    const second = Math.min(1, spare) * rowStride;
    const third = Math.min(2, spare) * rowStride;
    const fourth = Math.min(3, spare) * rowStride;
    let read = position(a, i, 0);
    for (const end = write + 4 * cols; write < end; write += 4, read += colStride) {
      memory[write] = data[read]!;
      memory[write + 1] = data[read + second]!;
      memory[write + 2] = data[read + third]!;
      memory[write + 3] = data[read + fourth]!;
    }
  }
}

function addResult(c: Block, factor: number, memory: Float64Array, start: number, reach: number): void {
  const { data, rows, cols, colStride } = c;
  const width = padded(cols);
  for (let i = 0; i < rows; i++) {
    let read = start + i * width;
    let write = position(c, i, 0);
    const end = read + Math.min(cols, i + reach + 1);
    for (; read < end; read++, write += colStride) data[write]! += factor * memory[read]!;
  }
}

function isSameView(a: Block, b: Block): boolean {
  const sameLayout = a.offset === b.offset && a.rowStride === b.rowStride && a.colStride === b.colStride;
  return a.data === b.data && a.rows === b.rows && sameLayout;
}

/** `addProduct` through the kernel. */
export function addPackedProduct(kernel: Kernel, c: Block, factor: number, a: Block, b: Block, lower: boolean): void {
  const { memory } = kernel;
  const columns = transposed(b);
  const packedOnce = c.cols <= BLOCK_COLS && isSameView(a, columns);
  for (let j = 0; j < c.cols; j += BLOCK_COLS) {
    const width = Math.min(BLOCK_COLS, c.cols - j);
    for (let k = 0; k < a.cols; k += BLOCK_DEPTH) {
      const depth = Math.min(BLOCK_DEPTH, a.cols - k);
      const left = padded(width) * depth;
      const result = left + BLOCK_ROWS * depth;
      pack(part(columns, j, k, width, depth), memory, 0);
      for (let i = lower ? j : 0; i < c.rows; i += BLOCK_ROWS) {
        const rows = Math.min(BLOCK_ROWS, c.rows - i);
        const reach = lower ? i - j : width;
        const cols = Math.min(width, reach + rows);
        if (!packedOnce) pack(part(a, i, k, rows, depth), memory, left);
        kernel.multiplyPanels(padded(rows), padded(cols), depth, packedOnce ? i * depth : left, 0, result, reach);
        addResult(part(c, i, j, rows, cols), factor, memory, result, reach);
      }
    }
  }
}
