import { orderOf } from "@ogive/numeric/internal";
import { takeRows } from "../input/complete-rows.ts";

/** Weighted counts of pairs of observations. */
export interface Concordance {
  /** Concordant pairs less discordant ones: Kendall's S. */
  score: number;
  /** The pairs that differ in x, and those that differ in y. */
  untiedX: number;
  untiedY: number;
  /** The pairs that differ in both, and so are concordant or discordant. */
  untiedBoth: number;
}

interface Weighted {
  values: Float64Array;
  weights: Float64Array;
}

/** The weight of the pairs that differ in `first` or `second`, which are in an order that keeps equal rows together. */
function untiedPairs(weights: Float64Array, first: Float64Array, second = first): number {
  let [pairs, before, seen] = [0, 0, 0];
  for (let i = 0; i < weights.length; i++) {
    if (i > 0 && (first[i] !== first[i - 1] || second[i] !== second[i - 1])) before = seen;
    pairs += weights[i]! * before;
    seen += weights[i]!;
  }
  return pairs;
}

/** Merges two sorted stretches, and gives the weight of the pairs that change order. */
function merge({ values, weights }: Weighted, target: Weighted, start: number, middle: number, end: number): number {
  let inversions = 0;
  let overtaking = 0;
  for (let left = start, right = middle, at = start; at < end; at++) {
    const fromRight = left === middle ? 1 : right === end ? 0 : +(values[right]! < values[left]!);
    const source = left + fromRight * (right - left);
    const weight = weights[source]!;
    target.values[at] = values[source]!;
    target.weights[at] = weight;
    inversions += (1 - fromRight) * weight * overtaking;
    overtaking += fromRight * weight;
    left += 1 - fromRight;
    right += fromRight;
  }
  return inversions;
}

/** A merge sort, which overwrites its input and counts the inversions that it undoes. */
function sortCounting(source: Weighted): Weighted & { inversions: number } {
  const n = source.values.length;
  let target: Weighted = { values: new Float64Array(n), weights: new Float64Array(n) };
  let inversions = 0;
  for (let width = 1; width < n; width *= 2) {
    for (let start = 0; start < n; start += 2 * width) {
      inversions += merge(source, target, start, Math.min(n, start + width), Math.min(n, start + 2 * width));
    }
    [source, target] = [target, source];
  }
  return { ...source, inversions };
}

/** Counts pairs in O(n log n): once sorted by x and then y, the discordant ones are y's inversions (Knight 1966). */
export function concordance(x: Float64Array, y: Float64Array, rowWeights?: Float64Array): Concordance {
  const byY = orderOf(y);
  const order = orderOf(takeRows(x, byY)).map((row) => byY[row]!);
  const [sortedX, values] = [takeRows(x, order), takeRows(y, order)];
  const weights = rowWeights ? takeRows(rowWeights, order) : new Float64Array(x.length).fill(1);
  const untiedX = untiedPairs(weights, sortedX);
  const untiedEither = untiedPairs(weights, sortedX, values);
  const sorted = sortCounting({ values, weights });
  const untiedY = untiedPairs(sorted.weights, sorted.values);
  const untiedBoth = untiedX + untiedY - untiedEither;
  return { score: untiedBoth - 2 * sorted.inversions, untiedX, untiedY, untiedBoth };
}
