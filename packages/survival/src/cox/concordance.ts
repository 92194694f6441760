import { partitionRows } from "@ogive/data-frame/internal";
import { multiplyInto } from "@ogive/fit/internal";
import { orderOf, sumOf } from "@ogive/numeric/internal";
import type { EventTimes } from "../partial/event-times.ts";

export interface Concordance {
  readonly value: number;
  /** For each sorted row, its weight times the derivative of `value` by that weight. */
  readonly influence: Float64Array;
}

/** Weights by rank, in a Fenwick tree. */
class RankedWeights {
  total = 0;
  readonly #tree: Float64Array;
  readonly #own: Float64Array;

  constructor(size: number) {
    this.#tree = new Float64Array(size + 1);
    this.#own = new Float64Array(size);
  }

  add(rank: number, weight: number): void {
    const tree = this.#tree;
    for (let node = rank + 1; node < tree.length; node += node & -node) tree[node]! += weight;
    this.#own[rank]! += weight;
    this.total += weight;
  }

  /** The weight of lower ranks, and half that of this one. */
  below(rank: number): number {
    const tree = this.#tree;
    let sum = this.#own[rank]! / 2;
    for (let node = rank; node > 0; node -= node & -node) sum += tree[node]!;
    return sum;
  }

  /** The same for every rank, in one pass. */
  belowEach(): Float64Array {
    const sums = new Float64Array(this.#own.length);
    for (let rank = 0, sum = 0; rank < sums.length; sum += this.#own[rank++]!) sums[rank] = sum + this.#own[rank]! / 2;
    return sums;
  }
}

/**
 * Harrell's C: of the pairs in which one row has its event while the other is still at risk, the share in which the
 * first has the higher risk. A tie in risk counts a half, and events at one time make no pair.
 */
export function concordanceOf(events: EventTimes, predictors: Float64Array): Concordance {
  const { first, end, weights, deaths } = events;
  const { ranks, count } = ranksOf(predictors);
  const [atRisk, later] = [new RankedWeights(count), new RankedWeights(count)];
  // For each row, the weight of its partners, and of those with whom it makes a concordant pair.
  const [partners, agreeing] = [new Float64Array(ranks.length), new Float64Array(ranks.length)];
  const meetEvents = (i: number, sign: number) => {
    partners[i]! += sign * later.total;
    agreeing[i]! += sign * (later.total - later.below(ranks[i]!));
  };
  const join = (i: number) => {
    atRisk.add(ranks[i]!, weights[i]!);
    meetEvents(i, -1);
  };
  const isDeath = new Uint8Array(ranks.length);
  for (let d = 0; d < deaths.length; d++) isDeath[deaths[d]!] = 1;
  const entries = partitionRows({ ids: first, count: events.times.length + 1 });

  // Going back in time, a row joins at its end and leaves at its start, and has met the events in between.
  for (let k = events.times.length - 1, row = ranks.length - 1, d = deaths.length; k >= 0; k--) {
    for (; row >= 0 && end[row]! > k; row--) if (!isDeath[row] && first[row]! < end[row]!) join(row);
    const from = d - events.counts[k]!;
    for (let at = from; at < d; at++) {
      const i = deaths[at]!;
      partners[i]! += atRisk.total;
      agreeing[i]! += atRisk.below(ranks[i]!);
      later.add(ranks[i]!, weights[i]!);
    }
    while (d > from) join(deaths[--d]!);
    for (let at = entries.offsets[k]!; k > 0 && at < entries.offsets[k + 1]!; at++) {
      const i = entries.rows[at]!;
      if (end[i] === k) continue;
      meetEvents(i, 1);
      atRisk.add(ranks[i]!, -weights[i]!);
    }
  }
  const belowAll = later.belowEach();
  for (let i = 0; i < ranks.length; i++) {
    if (first[i]! > 0 || end[i] === 0) continue;
    partners[i]! += later.total;
    agreeing[i]! += later.total - belowAll[ranks[i]!]!;
  }
  multiplyInto(partners, partners, weights);
  multiplyInto(agreeing, agreeing, weights);
  const twicePairs = sumOf(partners);
  const value = sumOf(agreeing) / twicePairs;
  for (let i = 0; i < ranks.length; i++) agreeing[i] = (2 * (agreeing[i]! - value * partners[i]!)) / twicePairs;
  return { value, influence: agreeing };
}

/** Risks within this share of their range are tied, as those of unlike rows can be but for rounding. */
const TIED = 1e-13;

function ranksOf(values: Float64Array): { ranks: Int32Array; count: number } {
  const order = orderOf(values);
  const ranks = new Int32Array(values.length);
  const gap = TIED * (values[order.at(-1)!]! - values[order[0]!]!);
  let rank = 0;
  for (let i = 1; i < order.length; i++) {
    if (values[order[i]!]! - values[order[i - 1]!]! > gap) rank++;
    ranks[order[i]!] = rank;
  }
  return { ranks, count: rank + 1 };
}
