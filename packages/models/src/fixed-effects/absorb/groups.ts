import { groupSizes } from "@ogive/data-frame/internal";
import { sumOfSquares } from "@ogive/fit/internal";

/** A group for each row, from 0. */
export interface Groups {
  readonly ids: Int32Array;
  readonly count: number;
}

export type Weights = Float64Array | undefined;

/** The sum in each group of the values times the weights. Either is 1 where it is not given. */
export function groupSums({ ids, count }: Groups, values: Weights, weights: Weights): Float64Array {
  const sums = new Float64Array(count);
  const single = values ?? weights;
  if (values && weights) addProducts(sums, ids, values, weights);
  else if (single) addValues(sums, ids, single);
  else sums.set(groupSizes(ids, count));
  return sums;
}

function addProducts(sums: Float64Array, ids: Int32Array, a: Float64Array, b: Float64Array): void {
  for (let i = 0; i < ids.length; i++) sums[ids[i]!]! += a[i]! * b[i]!;
}

function addValues(sums: Float64Array, ids: Int32Array, values: Float64Array): void {
  let i = 0;
  for (; i + 3 < ids.length; i += 4) {
    sums[ids[i]!]! += values[i]!;
    sums[ids[i + 1]!]! += values[i + 1]!;
    sums[ids[i + 2]!]! += values[i + 2]!;
    sums[ids[i + 3]!]! += values[i + 3]!;
  }
  for (; i < ids.length; i++) sums[ids[i]!]! += values[i]!;
}

/** Adds to each row `sign` times its group's value, which is NaN if its id is -1. */
export function addByGroup(target: Float64Array, ids: Int32Array, values: Float64Array, sign: number): void {
  const padded = new Float64Array(values.length + 1).fill(NaN, 0, 1);
  for (let g = 0; g < values.length; g++) padded[g + 1] = sign * values[g]!;
  addPadded(target, ids, padded);
}

function addPadded(target: Float64Array, ids: Int32Array, padded: Float64Array): void {
  let i = 0;
  for (; i + 3 < ids.length; i += 4) {
    target[i]! += padded[ids[i]! + 1]!;
    target[i + 1]! += padded[ids[i + 1]! + 1]!;
    target[i + 2]! += padded[ids[i + 2]! + 1]!;
    target[i + 3]! += padded[ids[i + 3]! + 1]!;
  }
  for (; i < ids.length; i++) target[i]! += padded[ids[i]! + 1]!;
}

/** Takes each row's group's value from it, and gives the weighted sum of the squares that remain. */
export function subtractByGroup(target: Float64Array, ids: Int32Array, values: Float64Array, weights: Weights): number {
  let total = 0;
  for (let i = 0; i < ids.length; i++) {
    const rest = (target[i]! -= values[ids[i]!]!);
    total += weights ? rest * rest * weights[i]! : rest * rest;
  }
  return total;
}

export function weightedSquares(values: Float64Array, weights: Weights): number {
  if (!weights) return sumOfSquares(values);
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i]! * values[i]! * weights[i]!;
  return total;
}
