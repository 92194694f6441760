import type { Feed, Task } from "./feed.ts";

type Values = Int32Array | Float64Array | Uint8Array;

interface Kind<T> {
  new (length: number): T;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

const SHORT_BYTES = 256;
const SLAB_BYTES = 1 << 16;
/** An array is at most this many times as large as the input so far, whatever length the file declares. */
const TRUST = 8;

/** Makes the arrays of a file's vectors. The short ones share buffers, since a list may have a million of them. */
export class ArrayStore {
  readonly #feed: Feed;
  #slab = new ArrayBuffer(0);
  #used = 0;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  *read<T extends Values>(Kind: Kind<T>, length: number, fill: (part: T) => Task<void>): Task<T> {
    const width = Kind.BYTES_PER_ELEMENT;
    const room = () => Math.min(length, Math.floor((SLAB_BYTES + TRUST * this.#feed.received) / width));
    let values = length * width <= SHORT_BYTES ? this.#short(Kind, length) : new Kind(room());
    yield* fill(values);
    while (values.length < length) {
      const longer = new Kind(room());
      longer.set(values);
      yield* fill(longer.subarray(values.length) as T);
      values = longer;
    }
    return values;
  }

  #short<T>(Kind: Kind<T>, length: number): T {
    const size = 8 * Math.ceil((length * Kind.BYTES_PER_ELEMENT) / 8);
    if (this.#used + size > this.#slab.byteLength) [this.#slab, this.#used] = [new ArrayBuffer(SLAB_BYTES), 0];
    return new Kind(this.#slab, (this.#used += size) - size, length);
  }
}

/** The values in a buffer of their own, as a column needs them. */
export function unshared<T extends Values>(values: T): T {
  return values.byteLength === values.buffer.byteLength ? values : (values.slice() as T);
}
