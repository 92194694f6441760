/** The partial tables that reach a node, by rising cost, with the probability of those from each position on. */
export interface Paths {
  costs: Float64Array;
  masses: Float64Array;
  tails: Float64Array;
}

/**
 * Five numbers for each arc into a node: its source, the first of that source's paths and the one after the last, and the
 * cost and chance of the column that lengthens them. Objects would double the time, in collecting garbage.
 */
export type Arcs = number[];

/** Costs that agree to about one part in this many are merged. */
const GRAIN = 2 ** 32;

/** The first position below `high` whose value is at least `value`, or else `high`. */
export function firstAtLeast(sorted: Float64Array, value: number, high: number = sorted.length): number {
  let low = 0;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Merges the paths of one node after another, in a hash table that it keeps. */
export class PathMerger {
  /** Each slot has a key, which is 0 while it is free, and a mass. */
  #slots = new Float64Array(0);
  #costs = new Float64Array(0);
  #shift = 0;

  #slotOf(key: number): number {
    const slots = this.#slots;
    const mask = (-1 >>> this.#shift) | 0;
    let slot = Math.imul(key | 0, 0x9e3779b1) >>> this.#shift;
    while (slots[2 * slot] !== 0 && slots[2 * slot] !== key) slot = (slot + 1) & mask;
    return 2 * slot;
  }

  /** `spend` is told how many distinct paths there are, before they are sorted. */
  merge(arcs: Arcs, sources: readonly Paths[], spend: (paths: number) => void): Paths {
    let count = 0;
    for (let at = 0; at < arcs.length; at += 5) count += arcs[at + 2]! - arcs[at + 1]!;
    this.#shift = Math.clz32(count + (count >> 2));
    const size = 2 ** (32 - this.#shift);
    if (this.#costs.length < size) [this.#slots, this.#costs] = [new Float64Array(2 * size), new Float64Array(size)];
    const [slots, found] = [this.#slots, this.#costs];
    let distinct = 0;
    for (let at = 0; at < arcs.length; at += 5) {
      const { costs, masses } = sources[arcs[at]!]!;
      const to = arcs[at + 2]! | 0;
      const cost = arcs[at + 3]!;
      const chance = arcs[at + 4]!;
      for (let i = arcs[at + 1]! | 0; i < to; i++) {
        const key = keyOf(costs[i]! + cost);
        const slot = this.#slotOf(key);
        if (slots[slot] === 0) found[distinct++] = costs[i]! + cost;
        slots[slot] = key;
        slots[slot + 1]! += masses[i]! * chance;
      }
    }
    spend(distinct);
    const costs = found.slice(0, distinct).sort();
    const [masses, tails] = [new Float64Array(distinct), new Float64Array(distinct + 1)];
    for (let i = distinct - 1; i >= 0; i--) {
      masses[i] = slots[this.#slotOf(keyOf(costs[i]!)) + 1]!;
      tails[i] = tails[i + 1]! + masses[i]!;
    }
    slots.fill(0, 0, 2 * size);
    return { costs, masses, tails };
  }
}

function keyOf(cost: number): number {
  return Math.floor(cost * GRAIN + 1.5);
}
