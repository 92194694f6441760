import { orderOf } from "@ogive/numeric/internal";
import { takeRows } from "../input/complete-rows.ts";

/** Visits each run of equal values in rising order, as the positions `start` to `end` of `order`. NaN is left out. */
export function forEachRun(values: Float64Array, visit: (order: Int32Array, start: number, end: number) => void): void {
  const order = orderOf(values);
  // Gathering first lets the cache misses overlap.
  const sorted = takeRows(values, order);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    const value = sorted[start]!;
    if (Number.isNaN(value)) return;
    while (end < order.length && sorted[end] === value) end++;
    visit(order, start, end);
  }
}

/** The total weight of a run, which is its length if there are no weights. */
export function runWeight(weights: Float64Array | undefined, order: Int32Array, start: number, end: number): number {
  if (!weights) return end - start;
  let total = 0;
  for (let i = start; i < end; i++) total += weights[order[i]!]!;
  return total;
}

/** Ranks from 1, with equal values sharing the mean of theirs, and the size of each group of equal values. */
export function midranks(values: Float64Array, weights?: Float64Array): { ranks: Float64Array; ties: number[] } {
  const ranks = new Float64Array(values.length).fill(NaN);
  const ties: number[] = [];
  let before = 0;
  forEachRun(values, (order, start, end) => {
    const size = runWeight(weights, order, start, end);
    for (let i = start; i < end; i++) ranks[order[i]!] = before + (size + 1) / 2;
    if (size > 1) ties.push(size);
    before += size;
  });
  return { ranks, ties };
}

/** The sum of t³ - t over groups of equal values, by which ties shrink the variance of ranks. */
export function tieCubes(ties: readonly number[]): number {
  return ties.reduce((total, size) => total + size ** 3 - size, 0);
}

export function concatenated(samples: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(samples.reduce((total, { length }) => total + length, 0));
  samples.reduce((start, values) => (all.set(values, start), start + values.length), 0);
  return all;
}
