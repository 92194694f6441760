/** The partial tables that reach a node, by rising cost, with the probability of those from each position on. */
export interface Paths {
  costs: Float64Array;
  masses: Float64Array;
  tails: Float64Array;
}

/** The paths `from` to `to` of a node, lengthened by a column of this cost and chance. */
export interface Arc {
  paths: Paths;
  from: number;
  to: number;
  cost: number;
  chance: number;
}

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
  merge(arcs: readonly Arc[], spend: (paths: number) => void): Paths {
    const count = arcs.reduce((total, { from, to }) => total + to - from, 0);
    this.#shift = Math.clz32(count + (count >> 2));
    const size = 2 ** (32 - this.#shift);
    if (this.#costs.length < size) [this.#slots, this.#costs] = [new Float64Array(2 * size), new Float64Array(size)];
    const [slots, found] = [this.#slots, this.#costs];
    let distinct = 0;
    for (const { paths, from, to, cost, chance } of arcs) {
      const { costs, masses } = paths;
      for (let i = from; i < to; i++) {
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
