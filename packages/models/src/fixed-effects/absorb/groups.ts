/** A group for each row, from 0. */
export interface Groups {
  readonly ids: Int32Array;
  readonly count: number;
}

export type Weights = Float64Array | undefined;

/** The sum in each group of the values times the weights. Either is 1 where it is not given. */
export function groupSums({ ids, count }: Groups, values: Weights, weights: Weights): Float64Array {
  const sums = new Float64Array(count);
  for (let i = 0; i < ids.length; i++) sums[ids[i]!]! += (values ? values[i]! : 1) * (weights ? weights[i]! : 1);
  return sums;
}

/** Adds to each row `sign` times its group's value, which is NaN if its id is -1. */
export function addByGroup(target: Float64Array, ids: Int32Array, values: Float64Array, sign: number): void {
  for (let i = 0; i < target.length; i++) target[i]! += ids[i]! < 0 ? NaN : sign * values[ids[i]!]!;
}

export function weightedSquares(values: Float64Array, weights: Weights): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i]! * values[i]! * (weights ? weights[i]! : 1);
  return total;
}
