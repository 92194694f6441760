import { checkSameLength } from "../arguments/checks.ts";
import { indexRange } from "../kernels/index-range.ts";
import type { Random } from "./random.ts";

/** R documents that it turns to the alias method above this many reasonably probable items. */
const ALIAS_ABOVE = 200;

function toProbabilities(weights: Float64Array, needed: number): Float64Array {
  const bad = weights.findIndex((weight) => !(weight >= 0 && weight < Infinity));
  if (bad >= 0)
    throw new RangeError(`weights must be finite and not negative, but has ${weights[bad]} at index ${bad}.`);
  const positive = weights.reduce((count, weight) => count + (weight > 0 ? 1 : 0), 0);
  if (positive < needed)
    throw new RangeError(`The sample needs ${needed} positive weights, but weights has ${positive}.`);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (total < Infinity) return weights.map((weight) => weight / total);
  return toProbabilities(
    weights.map((weight) => weight / weights.length),
    needed,
  );
}

/** Indices from the most to the least probable, by heapsort (Williams 1964), which leaves ties in R's order. */
function byFallingProbability(probabilities: Float64Array): Int32Array {
  const heap = indexRange(0, probabilities.length);
  const at = (place: number): number => probabilities[heap[place]!]!;
  const swap = (a: number, b: number): void => {
    [heap[a], heap[b]] = [heap[b]!, heap[a]!];
  };
  const sink = (top: number, end: number): void => {
    for (let parent = top, child = 2 * top + 1; child < end; parent = child, child = 2 * child + 1) {
      if (child + 1 < end && at(child + 1) < at(child)) child++;
      if (at(parent) <= at(child)) return;
      swap(parent, child);
    }
  };
  for (let top = (heap.length >> 1) - 1; top >= 0; top--) sink(top, heap.length);
  for (let end = heap.length - 1; end > 0; end--) {
    swap(0, end);
    sink(0, end);
  }
  return heap;
}

/** Inversion of the cumulative probabilities through a tree of partial sums, so that a draw takes log n steps. */
function byInversion(probabilities: Float64Array, size: number, random: Random, replace: boolean): Float64Array {
  const order = byFallingProbability(probabilities);
  const leaves = 2 ** Math.ceil(Math.log2(order.length));
  const tree = new Float64Array(2 * leaves);
  order.forEach((index, place) => (tree[leaves + place] = probabilities[index]!));
  for (let node = leaves - 1; node > 0; node--) tree[node] = tree[2 * node]! + tree[2 * node + 1]!;
  return new Float64Array(size).map(() => {
    let target = random.uniform() * tree[1]!;
    let leaf = 1;
    while (leaf < leaves) {
      leaf *= 2;
      if (tree[leaf + 1]! > 0 && (target > tree[leaf]! || tree[leaf] === 0)) target -= tree[leaf++]!;
    }
    if (!replace) {
      tree[leaf] = 0;
      for (let node = leaf >> 1; node > 0; node >>= 1) tree[node] = tree[2 * node]! + tree[2 * node + 1]!;
    }
    return order[leaf - leaves]!;
  });
}

/** Walker's alias method (Ripley 1987, algorithm 3.13): each light item is topped up from a heavy one. */
function byAlias(probabilities: Float64Array, size: number, random: Random): Float64Array {
  const n = probabilities.length;
  const shares = probabilities.map((probability) => probability * n);
  const aliases = indexRange(0, n);
  const light = [...aliases.filter((index) => shares[index]! < 1)];
  const heavy = [...aliases.filter((index) => shares[index]! >= 1)];
  for (const index of light) {
    const donor = heavy.at(-1);
    if (donor === undefined) break;
    aliases[index] = donor;
    shares[donor]! += shares[index]! - 1;
    if (shares[donor]! < 1) light.push(heavy.pop()!);
  }
  return new Float64Array(size).map(() => {
    const index = random.integer(n);
    return random.uniform() < shares[index]! ? index : aliases[index]!;
  });
}

/** `size` indices below `n`, each drawn with a chance in proportion to its weight. */
export function weightedIndices(
  n: number,
  size: number,
  random: Random,
  weights: Float64Array,
  replace: boolean,
): Float64Array {
  checkSameLength(weights.length, n, "weights", "the data");
  const probabilities = toProbabilities(weights, replace ? Math.min(size, 1) : size);
  if (size === 0) return new Float64Array(0);
  const probable = probabilities.filter((probability) => n * probability > 0.1).length;
  if (replace && probable > ALIAS_ABOVE) return byAlias(probabilities, size, random);
  return byInversion(probabilities, size, random, replace);
}
