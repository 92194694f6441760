// Scaled rotations (Gentleman, 1973). Each row has a scale of its own, which takes up the cosines. What is left of a
// rotation is a shear, with two multiplications in place of four.
import { type Block, part, position } from "../dense/block.ts";
import { kernelWithRoom } from "../kernel/choose-kernel.ts";
import { STRIP_WIDTH } from "../kernel/kernel.ts";
import type { Givens } from "./givens.ts";

const QUEUE_LENGTH = 196_608;
/** Below this cosine the two rows change places, and their scales take up the sine. */
const LEAST_COSINE = 2 ** -10;
/** The scales are multiplied out before their ratios come near overflow. */
const LEAST_SCALE = 1e-120;

/**
 * Rotates pairs of rows of a matrix. Rotations are queued, and then run through the kernel together on one strip of
 * columns after another, each small enough to stay in cache.
 */
export class RowRotator {
  readonly #matrix: Block;
  /** The shears, as the kernel takes them. */
  readonly #queue: Float64Array;
  readonly #queuedRows: Int32Array;
  #used = 0;
  /** After the queued shears, row i is `scales[i]` times row `places[i]` of a strip. */
  readonly #scales: Float64Array;
  readonly #places: Int32Array;

  constructor(matrix: Block) {
    this.#matrix = matrix;
    this.#queue = new Float64Array(3 * Math.min(QUEUE_LENGTH, 2 * matrix.rows ** 2));
    this.#queuedRows = new Int32Array(this.#queue.buffer);
    this.#scales = new Float64Array(matrix.rows);
    this.#places = new Int32Array(matrix.rows);
    this.#reset();
  }

  /** Replaces the rows x and y by c x + s y and c y - s x. */
  rotate(first: number, second: number, { cosine, sine }: Givens): void {
    const scales = this.#scales;
    const places = this.#places;
    const queue = this.#queue;
    const at = this.#used;
    const x = scales[first]!;
    const y = scales[second]!;
    this.#queuedRows[2 * at] = places[first]!;
    this.#queuedRows[2 * at + 1] = places[second]!;
    if (Math.abs(cosine) >= LEAST_COSINE) {
      queue[at + 1] = (sine * y) / (scales[first] = cosine * x);
      queue[at + 2] = (-sine * x) / (scales[second] = cosine * y);
    } else {
      queue[at + 1] = (cosine * y) / (scales[second] = -sine * x);
      queue[at + 2] = (cosine * x) / (scales[first] = sine * y);
      [places[first], places[second]] = [places[second]!, places[first]!];
    }
    this.#used += 3;
    if (this.#used === queue.length || Math.min(Math.abs(x), Math.abs(y)) < LEAST_SCALE) this.flush();
  }

  /** Applies every queued rotation. */
  flush(): void {
    const { rows, cols } = this.#matrix;
    const used = this.#used;
    if (used === 0) return;
    // The strip comes first, where its rows lie along cache lines.
    const shears = rows * STRIP_WIDTH;
    const kernel = kernelWithRoom(shears + used, used * cols);
    new Int32Array(kernel.memory.buffer).set(this.#queuedRows.subarray(0, 2 * used), 2 * shears);
    for (let col = 0; col < cols; col += STRIP_WIDTH) {
      const strip = part(this.#matrix, 0, col, rows, Math.min(STRIP_WIDTH, cols - col));
      if (strip.cols < STRIP_WIDTH) kernel.memory.fill(0, 0, shears);
      stage(strip, kernel.memory);
      kernel.shearRows(used / 3, shears, 0);
      unstage(kernel.memory, this.#places, this.#scales, strip);
    }
    this.#reset();
  }

  #reset(): void {
    this.#used = 0;
    this.#scales.fill(1);
    for (let i = 0; i < this.#places.length; i++) this.#places[i] = i;
  }
}

function stage(strip: Block, memory: Float64Array): void {
  const { data, rows, cols, colStride } = strip;
  for (let i = 0; i < rows; i++) {
    const from = position(strip, i, 0);
    for (let j = 0; j < cols; j++) memory[i * STRIP_WIDTH + j] = data[from + j * colStride]!;
  }
}

function unstage(memory: Float64Array, places: Int32Array, scales: Float64Array, strip: Block): void {
  const { data, rows, cols, colStride } = strip;
  for (let i = 0; i < rows; i++) {
    const from = places[i]! * STRIP_WIDTH;
    const to = position(strip, i, 0);
    const scale = scales[i]!;
    for (let j = 0; j < cols; j++) data[to + j * colStride] = scale * memory[from + j]!;
  }
}
