import { indexRange } from "./index-range.ts";

const INSERTION_LIMIT = 24;
/** A pass over more rows than the cache holds writes to few enough places to keep each of them cached. */
const CACHED_ROWS = 1 << 16;
const STREAMING_BITS = 11;
const CACHED_BITS = 14;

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
  readonly #spare: Int32Array;
  readonly #ends: Int32Array;

  constructor(length: number) {
    this.order = indexRange(0, length);
    this.starts = new Uint8Array(length).fill(1, 0, 1);
    this.#keys = new Int32Array(length);
    this.#spare = new Int32Array(2 * length);
    // The passes in progress share 32 bits between them, and each has at most two buckets a row.
    this.#ends = new Int32Array(Math.min(16 * length, 3 << CACHED_BITS));
  }

  hasTies(): boolean {
    return this.starts.includes(0);
  }

  /** Visits each range of two or more rows that the words so far do not tell apart. */
  forEachTie(visit: (start: number, end: number) => void): void {
    for (let start = 0, end; start < this.starts.length; start = end) {
      end = endOfTie(this.starts, start);
      if (end - start > 1) visit(start, end);
    }
  }

  refine(word: Int32Array): void {
    sortTies(word, this.starts, this.#keys, this.order, this.#spare, this.#ends);
  }
}

// The loops see only typed arrays: V8 discards code that knows an object's shape whenever the last such object dies.
// Those that count and distribute find four buckets before they write to any, so that reads do not wait on writes.

function endOfTie(starts: Uint8Array, start: number): number {
  let end = start + 1;
  while (end < starts.length && starts[end] === 0) end++;
  return end;
}

function sortTies(
  word: Int32Array,
  starts: Uint8Array,
  keys: Int32Array,
  order: Int32Array,
  spare: Int32Array,
  ends: Int32Array,
): void {
  for (let start = 0, end; start < starts.length; start = end) {
    end = endOfTie(starts, start);
    if (end - start === 1) continue;
    for (let i = start; i < end; i++) keys[i] = word[order[i]!]!;
    if (end - start > INSERTION_LIMIT) sortRange(keys, order, spare, ends, start, end);
    else insertionSort(keys, order, start, end);
    for (let i = start + 1; i < end; i++) starts[i] = +(keys[i] !== keys[i - 1]);
  }
}

function sortRange(
  keys: Int32Array,
  order: Int32Array,
  spare: Int32Array,
  ends: Int32Array,
  start: number,
  end: number,
): void {
  let min = keys[start]!;
  let max = min;
  for (let i = start + 1; i < end; i++) {
    if (keys[i]! < min) min = keys[i]!;
    if (keys[i]! > max) max = keys[i]!;
  }
  if (min === max) return;
  const bits = end - start > CACHED_ROWS ? STREAMING_BITS : Math.min(CACHED_BITS, 32 - Math.clz32(end - start));
  const shift = Math.max(0, 32 - Math.clz32(max - min) - bits);
  const buckets = ((max - min) >>> shift) + 1;
  findBucketStarts(keys, ends.fill(0, 0, buckets), buckets, start, end, min, shift);
  spare.set(keys.subarray(start, end));
  spare.set(order.subarray(start, end), end - start);
  distribute(spare, end - start, keys, order, ends, min, shift);
  if (shift === 0) return;
  // Small buckets are sorted a stretch at a time, since no key moves out of its own.
  let unsorted = start;
  for (let bucket = 0, from = start; bucket < buckets; from = ends[bucket++]!) {
    if (ends[bucket]! - from <= INSERTION_LIMIT) continue;
    insertionSort(keys, order, unsorted, from);
    unsorted = ends[bucket]!;
    sortRange(keys, order, spare, ends.subarray(buckets), from, unsorted);
  }
  insertionSort(keys, order, unsorted, end);
}

function findBucketStarts(
  keys: Int32Array,
  places: Int32Array,
  buckets: number,
  start: number,
  end: number,
  min: number,
  shift: number,
): void {
  let i = start;
  for (; i < end - 3; i += 4) {
    const a = (keys[i]! - min) >>> shift;
    const b = (keys[i + 1]! - min) >>> shift;
    const c = (keys[i + 2]! - min) >>> shift;
    const d = (keys[i + 3]! - min) >>> shift;
    places[a]!++;
    places[b]!++;
    places[c]!++;
    places[d]!++;
  }
  for (; i < end; i++) places[(keys[i]! - min) >>> shift]!++;
  for (let bucket = 0, total = start; bucket < buckets; bucket++) {
    const count = places[bucket]!;
    places[bucket] = total;
    total += count;
  }
}

/** `source` has `length` keys and then their rows. Each bucket's place moves from its start to its end. */
function distribute(
  source: Int32Array,
  length: number,
  keys: Int32Array,
  order: Int32Array,
  places: Int32Array,
  min: number,
  shift: number,
): void {
  let i = 0;
  for (; i < length - 3; i += 4) {
    const a = (source[i]! - min) >>> shift;
    const b = (source[i + 1]! - min) >>> shift;
    const c = (source[i + 2]! - min) >>> shift;
    const d = (source[i + 3]! - min) >>> shift;
    const toA = places[a]!++;
    const toB = places[b]!++;
    const toC = places[c]!++;
    const toD = places[d]!++;
    keys[toA] = source[i]!;
    keys[toB] = source[i + 1]!;
    keys[toC] = source[i + 2]!;
    keys[toD] = source[i + 3]!;
    order[toA] = source[length + i]!;
    order[toB] = source[length + i + 1]!;
    order[toC] = source[length + i + 2]!;
    order[toD] = source[length + i + 3]!;
  }
  for (; i < length; i++) {
    const key = source[i]!;
    const to = places[(key - min) >>> shift]!++;
    keys[to] = key;
    order[to] = source[length + i]!;
  }
}

function insertionSort(keys: Int32Array, order: Int32Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const key = keys[i]!;
    if (keys[i - 1]! <= key) continue;
    const row = order[i]!;
    let to = i;
    for (; to > start && keys[to - 1]! > key; to--) {
      keys[to] = keys[to - 1]!;
      order[to] = order[to - 1]!;
    }
    keys[to] = key;
    order[to] = row;
  }
}
