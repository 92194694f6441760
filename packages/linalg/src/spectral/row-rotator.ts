import { type Block, block, part } from "../dense/block.ts";
import { copyInto } from "../dense/copy.ts";
import { kernelFor } from "../kernel/choose-kernel.ts";
import { KERNEL_CAPACITY, padded } from "../kernel/kernel.ts";
import type { Givens } from "./givens.ts";

const QUEUE_LENGTH = 32_768;
export const STRIP_WIDTH = 64;

/**
 * Rotates pairs of rows of a matrix. Rotations are queued, and then run through the kernel together on one strip of
 * columns after another, each small enough to stay in cache.
 */
export class RowRotator {
  readonly #matrix: Block;
  readonly #queue: Float64Array;
  #used = 0;

  constructor(matrix: Block) {
    this.#matrix = matrix;
    this.#queue = new Float64Array(4 * Math.min(QUEUE_LENGTH, 2 * matrix.rows ** 2));
  }

  rotate(first: number, second: number, { cosine, sine }: Givens): void {
    if (this.#used === this.#queue.length) this.flush();
    const queue = this.#queue;
    queue[this.#used++] = first;
    queue[this.#used++] = second;
    queue[this.#used++] = cosine;
    queue[this.#used++] = sine;
  }

  /** Applies every queued rotation. */
  flush(): void {
    const { rows, cols } = this.#matrix;
    const used = this.#used;
    if (used === 0) return;
    const kernel = kernelFor(used * cols);
    const widest = Math.min(STRIP_WIDTH, Math.floor((KERNEL_CAPACITY - used) / rows) & ~3);
    kernel.memory.set(this.#queue.subarray(0, used));
    for (let col = 0; col < cols; col += widest) {
      const strip = part(this.#matrix, 0, col, rows, Math.min(widest, cols - col));
      const width = padded(strip.cols);
      if (width > strip.cols) kernel.memory.fill(0, used, used + rows * width);
      const staged = copyInto(strip, block(kernel.memory, rows, strip.cols, used, width, 1));
      kernel.rotateRows(used / 4, 0, used, width);
      copyInto(staged, strip);
    }
    this.#used = 0;
  }
}
