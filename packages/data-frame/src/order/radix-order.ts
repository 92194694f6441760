import { rowRange } from "../column/take.ts";

const INSERTION_LIMIT = 24;
/** A pass over more rows than the cache holds writes to few enough places to keep each of them cached. */
const MAX_RADIX_BITS = 11;

/**
 * A stable most-significant-digit radix sort of row positions. Each call of `refine` brings the next 32-bit word of
 * the key, and sorts only the rows that are still tied.
 */
export class RadixOrder {
  /** The rows, sorted by the words so far. */
  readonly order: Int32Array;
  /** 1 at each position in `order` whose key differs from the one before. */
  readonly starts: Uint8Array;
  readonly #keys: Int32Array;
  #spareKeys: Int32Array = new Int32Array(0);
  #spareRows: Int32Array = new Int32Array(0);
  readonly #bucketEnds: Int32Array[] = [];

  constructor(length: number) {
    this.order = rowRange(0, length);
    this.starts = new Uint8Array(length).fill(1, 0, 1);
    this.#keys = new Int32Array(length);
  }

  hasTies(): boolean {
    return this.starts.includes(0);
  }

  /** Visits each range of two or more rows that the words so far do not tell apart. */
  forEachTie(visit: (start: number, end: number) => void): void {
    const { starts } = this;
    for (let start = 0, end = 1; start < starts.length; start = end++) {
      while (end < starts.length && starts[end] === 0) end++;
      if (end - start > 1) visit(start, end);
    }
  }

  refine(word: Int32Array): void {
    this.forEachTie((start, end) => {
      gatherKeys(word, this.order, this.#keys, start, end);
      this.#sort(start, end, 0);
    });
  }

  #sort(start: number, end: number, depth: number): void {
    const keys = this.#keys;
    if (end - start <= INSERTION_LIMIT) return insertionSort(keys, this.order, this.starts, start, end);
    let min = keys[start]!;
    let max = min;
    for (let i = start + 1; i < end; i++) {
      if (keys[i]! < min) min = keys[i]!;
      if (keys[i]! > max) max = keys[i]!;
    }
    if (min === max) return;
    const keyBits = 32 - Math.clz32(max - min);
    const shift = Math.max(0, keyBits - Math.min(MAX_RADIX_BITS, 31 - Math.clz32(end - start)));
    const buckets = ((max - min) >>> shift) + 1;
    const ends = (this.#bucketEnds[depth] ??= new Int32Array(1 << MAX_RADIX_BITS));
    this.#distribute(start, end, min, shift, ends.fill(0, 0, buckets), buckets);
    for (let bucket = 0, from = start; bucket < buckets; bucket++) {
      const to = start + ends[bucket]!;
      if (to > from) this.starts[from] = 1;
      if (shift > 0 && to - from > 1) this.#sort(from, to, depth + 1);
      from = to;
    }
  }

  /** One counting-sort pass. It leaves in `ends` where each bucket ends, counted from `start`. */
  #distribute(start: number, end: number, min: number, shift: number, ends: Int32Array, buckets: number): void {
    const length = end - start;
    if (this.#spareKeys.length < length) {
      this.#spareKeys = new Int32Array(Math.min(2 * length, this.order.length));
      this.#spareRows = new Int32Array(this.#spareKeys.length);
    }
    const keys = this.#keys;
    const { order } = this;
    const spareKeys = this.#spareKeys;
    const spareRows = this.#spareRows;
    for (let i = start; i < end; i++) {
      ends[(keys[i]! - min) >>> shift]!++;
      spareKeys[i - start] = keys[i]!;
      spareRows[i - start] = order[i]!;
    }
    for (let bucket = 0, total = 0; bucket < buckets; bucket++) {
      const count = ends[bucket]!;
      ends[bucket] = total;
      total += count;
    }
    for (let i = 0; i < length; i++) {
      const to = start + ends[(spareKeys[i]! - min) >>> shift]!++;
      keys[to] = spareKeys[i]!;
      order[to] = spareRows[i]!;
    }
  }
}

function gatherKeys(word: Int32Array, order: Int32Array, keys: Int32Array, start: number, end: number): void {
  for (let i = start; i < end; i++) keys[i] = word[order[i]!]!;
}

function insertionSort(keys: Int32Array, order: Int32Array, starts: Uint8Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const key = keys[i]!;
    const row = order[i]!;
    let to = i;
    for (; to > start && keys[to - 1]! > key; to--) {
      keys[to] = keys[to - 1]!;
      order[to] = order[to - 1]!;
    }
    keys[to] = key;
    order[to] = row;
  }
  for (let i = start + 1; i < end; i++) starts[i] = +(keys[i] !== keys[i - 1]);
}
