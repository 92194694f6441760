import { checkedSize } from "../input/to-shape.ts";
import { inferStorage } from "../storage/infer.ts";
import { rowMajor, type View } from "../storage/view.ts";

/** Gathers a callback's results in row-major order: as doubles for as long as they are all numbers. */
export class Collector {
  readonly #shape: readonly number[];
  readonly #numbers: Float64Array;
  #others: unknown[] | undefined;
  #count = 0;

  constructor(shape: readonly number[]) {
    this.#shape = shape;
    this.#numbers = new Float64Array(checkedSize(shape));
  }

  push(value: unknown): void {
    if (this.#others) this.#others.push(value);
    else if (typeof value === "number") this.#numbers[this.#count++] = value;
    else this.#others = [...this.#numbers.subarray(0, this.#count), value];
  }

  /** The results as they were given. */
  raw(): View {
    return rowMajor(this.#others ?? this.#numbers, this.#shape);
  }

  /** The results in their natural storage. */
  inferred(): View {
    return rowMajor(this.#others ? inferStorage(this.#others) : this.#numbers, this.#shape);
  }
}
