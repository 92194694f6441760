import { partitionRows } from "@ogive/data-frame/internal";
import { multiplyInto } from "@ogive/fit/internal";
import { orderOf, sumOf } from "@ogive/numeric/internal";
import type { EventTimes } from "../partial/event-times.ts";
import { addWeight, weightBelow, weightsBelow } from "./ranked-weights.ts";

export interface Concordance {
  readonly value: number;
  /** For each sorted row, its weight times the derivative of `value` by that weight. */
  readonly influence: Float64Array;
}

/**
 * Harrell's C: of the pairs in which one row has its event while the other is still at risk, the share in which the
 * first has the higher risk. A tie in risk counts a half, and events at one time make no pair.
 */
export function concordanceOf(events: EventTimes, predictors: Float64Array): Concordance {
  const { weights } = events;
  const { ranks, count } = ranksOf(predictors);
  // For each row, the weight of its partners, and of those with whom it makes a concordant pair.
  const [partners, agreeing] = [new Float64Array(ranks.length), new Float64Array(ranks.length)];
  const later = goBackInTime(events, ranks, count, partners, agreeing);
  leaveAtStart(events, ranks, later[0]!, weightsBelow(later), partners, agreeing);
  multiplyInto(partners, partners, weights);
  multiplyInto(agreeing, agreeing, weights);
  const twicePairs = sumOf(partners);
  const value = sumOf(agreeing) / twicePairs;
  for (let i = 0; i < ranks.length; i++) agreeing[i] = (2 * (agreeing[i]! - value * partners[i]!)) / twicePairs;
  return { value, influence: agreeing };
}

/** A row joins those at risk at its end and leaves at its start, and has met the events in between. Gives the events. */
function goBackInTime(
  { first, end, weights, deaths, counts }: EventTimes,
  ranks: Int32Array,
  rankCount: number,
  partners: Float64Array,
  agreeing: Float64Array,
): Float64Array {
  const [atRisk, later] = [new Float64Array(rankCount + 1), new Float64Array(rankCount + 1)];
  const move = (i: number, sign: number) => {
    addWeight(atRisk, ranks[i]!, sign * weights[i]!);
    partners[i]! -= sign * later[0]!;
    agreeing[i]! -= sign * (later[0]! - weightBelow(later, ranks[i]!));
  };
  const entries = partitionRows({ ids: first, count: counts.length + 1 });
  for (let k = counts.length - 1, row = ranks.length - 1, d = deaths.length; k >= 0; k--) {
    const from = d - counts[k]!;
    for (let death = d - 1; row >= 0 && end[row]! > k; row--) {
      if (death >= from && deaths[death] === row) death--;
      else if (first[row]! < end[row]!) move(row, 1);
    }
    for (let at = from; at < d; at++) {
      const i = deaths[at]!;
      partners[i]! += atRisk[0]!;
      agreeing[i]! += weightBelow(atRisk, ranks[i]!);
      addWeight(later, ranks[i]!, weights[i]!);
    }
    while (d > from) move(deaths[--d]!, 1);
    for (let at = entries.offsets[k]!; k > 0 && at < entries.offsets[k + 1]!; at++)
      if (end[entries.rows[at]!]! > k) move(entries.rows[at]!, -1);
  }
  return later;
}

/** Those at risk at the first time need not leave the tree, since nothing more is asked of it. */
function leaveAtStart(
  { first, end }: EventTimes,
  ranks: Int32Array,
  total: number,
  below: Float64Array,
  partners: Float64Array,
  agreeing: Float64Array,
): void {
  for (let i = 0; i < ranks.length; i++) {
    if (first[i]! > 0 || end[i] === 0) continue;
    partners[i]! += total;
    agreeing[i]! += total - below[ranks[i]!]!;
  }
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
