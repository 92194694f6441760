const DIGIT_BITS = 11;
const INSERTION_UP_TO = 64;

function insertionSort(keys: Uint32Array, order: Int32Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const key = keys[i]!;
    const index = order[i]!;
    let j = i;
    for (; j > start && keys[j - 1]! > key; j--) {
      keys[j] = keys[j - 1]!;
      order[j] = order[j - 1]!;
    }
    keys[j] = key;
    order[j] = index;
  }
}

/** The bits in which any two of the keys differ. */
function varyingBits(keys: Uint32Array, start: number, end: number): number {
  const first = keys[start]!;
  let varying = 0;
  for (let i = start + 1; i < end; i++) varying |= keys[i]! ^ first;
  return varying;
}

/** Sorts runs of keys, carrying an index along with each, and keeps its working space between runs. */
class RadixSorter {
  private readonly starts = new Int32Array(1 << DIGIT_BITS);
  private spareKeys = new Uint32Array(0);
  private spareOrder = new Int32Array(0);

  /** Stable, least significant digit first, over only the bits that vary. */
  sort(keys: Uint32Array, order: Int32Array, start: number, end: number): void {
    const n = end - start;
    if (n <= INSERTION_UP_TO) return insertionSort(keys, order, start, end);
    const varying = varyingBits(keys, start, end);
    if (varying === 0) return;
    if (this.spareKeys.length < n) [this.spareKeys, this.spareOrder] = [new Uint32Array(n), new Int32Array(n)];
    const lowest = 31 - Math.clz32(varying & -varying);
    const width = 32 - Math.clz32(varying) - lowest;
    const passes = Math.ceil(width / (n < 2048 ? 8 : DIGIT_BITS));
    const bits = Math.ceil(width / passes);
    let from: [Uint32Array, Int32Array] = [keys.subarray(start, end), order.subarray(start, end)];
    let to: [Uint32Array, Int32Array] = [this.spareKeys.subarray(0, n), this.spareOrder.subarray(0, n)];
    for (let shift = lowest; shift < lowest + width; shift += bits) {
      this.distribute(from[0], from[1], to[0], to[1], shift, (1 << bits) - 1);
      [from, to] = [to, from];
    }
    if (from[0].buffer === keys.buffer) return;
    keys.set(from[0], start);
    order.set(from[1], start);
  }

  private distribute(
    keys: Uint32Array,
    order: Int32Array,
    toKeys: Uint32Array,
    toOrder: Int32Array,
    shift: number,
    mask: number,
  ): void {
    const starts = this.starts.fill(0, 0, mask + 1);
    for (let i = 0; i < keys.length; i++) starts[(keys[i]! >>> shift) & mask]!++;
    for (let digit = 0, total = 0; digit <= mask; digit++) {
      const count = starts[digit]!;
      starts[digit] = total;
      total += count;
    }
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i]!;
      const at = starts[(key >>> shift) & mask]!++;
      toKeys[at] = key;
      toOrder[at] = order[i]!;
    }
  }
}

/** The indices from 0 to `n - 1`. */
export function identityOrder(n: number): Int32Array {
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) order[i] = i;
  return order;
}

/** Sorts `keys` in place, stably, moving `order[i]` along with `keys[i]`; returns `order`. */
export function sortByKeys(keys: Uint32Array, order: Int32Array = identityOrder(keys.length)): Int32Array {
  new RadixSorter().sort(keys, order, 0, keys.length);
  return order;
}

/**
 * The stable permutation that sorts 64-bit keys given as halves; `high` is overwritten. Most keys differ in their
 * high half, so the low half is consulted only within runs that tie.
 */
export function orderOfWideKeys(high: Uint32Array, low: Uint32Array): Int32Array {
  const n = high.length;
  const order = identityOrder(n);
  const sorter = new RadixSorter();
  sorter.sort(high, order, 0, n);
  for (let start = 0, end = 1; start < n; start = end++) {
    while (end < n && high[end] === high[start]) end++;
    if (end - start === 1) continue;
    for (let i = start; i < end; i++) high[i] = low[order[i]!]!;
    sorter.sort(high, order, start, end);
  }
  return order;
}
