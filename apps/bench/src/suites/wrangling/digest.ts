import type { Digest } from "../../harness/types.ts";

/** A column's length, its sum, and a sum that depends on the order of its rows. Text counts as its length. */
export function digestOf(values: ArrayLike<unknown>): Digest {
  let [sum, weighted] = [0, 0];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    const size = typeof value === "string" ? value.length : Number(value);
    sum += size;
    weighted += size * row;
  }
  return [values.length, sum, weighted];
}
