import { showValue } from "../arguments/show-value.ts";
import { toFloat64, type Numbers } from "../arguments/numbers.ts";

/** How many of the ascending values are at most `value`. */
export function countAtMost(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The index of the last of the ascending values that is at most `value`, or -1 if there is none: R's
 * `findInterval` less 1. The order is trusted, not checked. A missing `value` gives NaN.
 *
 * @example
 * binarySearch([0, 10, 20], 15); // => 1
 */
export function binarySearch(sorted: Numbers, value: number): number {
  if (value == null || Number.isNaN(value)) return NaN;
  if (typeof value !== "number") throw new TypeError(`value must be a number, not ${showValue(value)}.`);
  const indexable =
    (Array.isArray(sorted) || ArrayBuffer.isView(sorted)) && typeof (sorted as number[])[0] === "number";
  return countAtMost(indexable ? (sorted as number[]) : toFloat64(sorted, "sorted"), value) - 1;
}
