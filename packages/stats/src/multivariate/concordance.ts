import { forEachRun, runWeight } from "../univariate/tie-runs.ts";

/** Weighted counts of pairs of observations. */
export interface Concordance {
  /** Concordant pairs less discordant ones: Kendall's S. */
  score: number;
  /** The pairs that differ in x, and those that differ in y. */
  untiedX: number;
  untiedY: number;
}

/** The weight at places below `end` in a binary indexed tree (Fenwick 1994). */
function weightBelow(tree: Float64Array, end: number): number {
  let total = 0;
  for (let node = end; node > 0; node &= node - 1) total += tree[node]!;
  return total;
}

function addWeight(tree: Float64Array, place: number, weight: number): void {
  for (let node = place + 1; node < tree.length; node += node & -node) tree[node]! += weight;
}

/** Counts pairs in O(n log n), sweeping along x while a tree holds the weight seen at each y. No value may be NaN. */
export function concordance(x: Float64Array, y: Float64Array, weights?: Float64Array): Concordance {
  const places = new Int32Array(y.length);
  const counts = { score: 0, untiedX: 0, untiedY: 0 };
  let distinct = 0;
  let seen = 0;
  forEachRun(y, (order, start, end) => {
    for (let i = start; i < end; i++) places[order[i]!] = distinct;
    distinct++;
    const size = runWeight(weights, order, start, end);
    counts.untiedY += seen * size;
    seen += size;
  });

  const tree = new Float64Array(distinct + 1);
  const seenAt = new Float64Array(distinct);
  seen = 0;
  forEachRun(x, (order, start, end) => {
    for (let i = start; i < end; i++) {
      const place = places[order[i]!]!;
      const below = weightBelow(tree, place);
      counts.score += (weights ? weights[order[i]!]! : 1) * (2 * below + seenAt[place]! - seen);
    }
    for (let i = start; i < end; i++) {
      const weight = weights ? weights[order[i]!]! : 1;
      addWeight(tree, places[order[i]!]!, weight);
      seenAt[places[order[i]!]!]! += weight;
    }
    const size = runWeight(weights, order, start, end);
    counts.untiedX += seen * size;
    seen += size;
  });
  return counts;
}
