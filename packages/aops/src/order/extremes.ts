import { missingPolicy } from "@ogive/numeric/internal";
import { isNumberArray } from "../input/read-numbers.ts";
import { elementsOf } from "../loop/elements.ts";
import { type Lanes, laneStart, planReduction, type Reduced, type ReduceOptions } from "../reduce/lanes.ts";
import type { ElementOf } from "../storage/types.ts";
import { type Data, rowMajor, type View } from "../storage/view.ts";
import { orderKeys } from "./keys.ts";

// `sign` is 1 to find the largest and -1 the smallest. `!(key <= best)` holds for a better key, and also while `best`
// is still NaN, so the usual case costs one comparison.

/** How far past `start` the first extreme key lies; NaN if all are missing. */
function findInRange(keys: Float64Array, start: number, end: number, sign: number): number {
  let best = NaN;
  let found = -1;
  for (let i = start; i < end; i++) {
    // Some way in, a new best is rare, and passing over four at a time spares most of the loop's own overhead.
    while (
      i - start > 32 &&
      i + 4 < end &&
      sign * keys[i]! <= best &&
      sign * keys[i + 1]! <= best &&
      sign * keys[i + 2]! <= best &&
      sign * keys[i + 3]! <= best
    )
      i += 4;
    const key = sign * keys[i]!;
    if (!(key <= best) && key === key) {
      best = key;
      found = i;
    }
  }
  return found < 0 ? NaN : found - start;
}

function compareRow(
  keys: Float64Array,
  start: number,
  row: number,
  sign: number,
  best: Float64Array,
  found: Float64Array,
  lane: number,
) {
  for (let j = 0; j < best.length; j++) {
    const key = sign * keys[start + j]!;
    if (!(key <= best[j]!) && key === key) {
      best[j] = key;
      found[lane + j] = row;
    }
  }
}

/** The subscript of the first extreme key in each lane. */
function findInLanes(keys: Float64Array, { blocks, length, width }: Lanes, sign: number): Float64Array {
  const found = new Float64Array(blocks * width).fill(NaN);
  const best = new Float64Array(width);
  for (let block = 0; block < blocks; block++) {
    const start = block * length * width;
    if (width === 1) {
      found[block] = findInRange(keys, start, start + length, sign);
      continue;
    }
    best.fill(NaN);
    for (let row = 0; row < length; row++) compareRow(keys, start + row * width, row, sign, best, found, block * width);
  }
  return found;
}

function propagateMissing(found: Float64Array, keys: Float64Array, { length, width }: Lanes): void {
  for (let at = 0; at < keys.length; at++) {
    if (Number.isNaN(keys[at])) found[Math.floor(at / (length * width)) * width + (at % width)] = NaN;
  }
}

/** The element at each lane's subscript. Where there is none: NaN among numbers, and null among anything else. */
function elementsAt(found: Float64Array, lanes: Lanes, view: View, keys: Float64Array): Data {
  const positionIn = (lane: number) => laneStart(lanes, lane) + found[lane]! * lanes.width;
  if (!isNumberArray(view.data)) {
    const elements = elementsOf(view);
    return Array.from(found, (_, lane) => elements[positionIn(lane)] ?? null);
  }
  for (let lane = 0; lane < found.length; lane++) if (!Number.isNaN(found[lane])) found[lane] = keys[positionIn(lane)]!;
  return found;
}

function extreme(a: unknown, options: ReduceOptions, caller: "min" | "max" | "argmin" | "argmax"): unknown {
  const { view, lanes, shape, finish } = planReduction(a, options, caller);
  const [keys] = orderKeys([view], caller) as [Float64Array];
  const policy = missingPolicy(keys, options, "The array");
  const found = findInLanes(keys, lanes, caller.endsWith("max") ? 1 : -1);
  if (policy === "propagate") propagateMissing(found, keys, lanes);
  return finish(rowMajor(caller.startsWith("arg") ? found : elementsAt(found, lanes, view, keys), shape));
}

/**
 * The smallest of all elements, or along `axis`, among numbers, text or dates. Missing values are skipped; where
 * nothing is left the result is missing.
 *
 * @example
 * aops.min([[3, 1], [4, 2]], { axis: 0 }); // => [3, 1]
 */
export function min<A, const O extends ReduceOptions = { axis?: undefined }>(
  a: A,
  options?: O,
): Reduced<ElementOf<A>, O>;
export function min(a: unknown, options: ReduceOptions = {}): unknown {
  return extreme(a, options, "min");
}

/**
 * The largest of all elements, or along `axis`, as `min`.
 *
 * @example
 * aops.max([[3, 1], [4, 2]]); // => 4
 */
export function max<A, const O extends ReduceOptions = { axis?: undefined }>(
  a: A,
  options?: O,
): Reduced<ElementOf<A>, O>;
export function max(a: unknown, options: ReduceOptions = {}): unknown {
  return extreme(a, options, "max");
}

/**
 * Where the first smallest element is: its row-major position, or its subscript along `axis`. NaN if there is none.
 *
 * @example
 * aops.argmin([[3, 1], [4, 2]]); // => 1
 */
export function argmin<const O extends ReduceOptions = { axis?: undefined }>(
  a: unknown,
  options?: O,
): Reduced<number, O>;
export function argmin(a: unknown, options: ReduceOptions = {}): unknown {
  return extreme(a, options, "argmin");
}

/**
 * Where the first largest element is, as `argmin`.
 *
 * @example
 * aops.argmax([[3, 1], [4, 2]], { axis: 0 }); // => [1, 1]
 */
export function argmax<const O extends ReduceOptions = { axis?: undefined }>(
  a: unknown,
  options?: O,
): Reduced<number, O>;
export function argmax(a: unknown, options: ReduceOptions = {}): unknown {
  return extreme(a, options, "argmax");
}
