import { orderOf } from "@ogive/numeric/internal";
import { takeRows } from "../input/complete-rows.ts";
import { concatenated } from "../univariate/tie-runs.ts";

/** The root of the machine's epsilon, which allows for a time that is the difference of two far larger ones. */
const HALF_THE_DIGITS = 2 ** -26;
const LAST_DIGITS = 16 * Number.EPSILON;

/** How far above `time` another may lie and yet be the same, among times with this range and median. */
function rounding(time: number, range: number, median: number): number {
  const size = Math.abs(time);
  return Math.max(HALF_THE_DIGITS * Math.min(size, range), LAST_DIGITS * Math.max(size, Math.abs(median)));
}

/**
 * The lists of times, in which those that differ only by rounding error, as 0.1 + 0.2 and 0.3 do, are all the least of
 * them. No unit or origin of time ties more than another, and two whole numbers are never tied.
 */
export function tieTimes<const Lists extends readonly Float64Array[]>(...lists: Lists): Lists {
  if (lists.every(areWhole)) return lists;
  const all = concatenated(lists);
  tieInOrder(all, orderOf(all));
  let end = 0;
  return lists.map(({ length }) => all.subarray(end, (end += length))) as unknown as Lists;
}

/** The same for stops and any starts, with the order of the stops, which the search for ties finds on its way. */
export function tiedAndOrdered(
  stops: Float64Array,
  starts: Float64Array | undefined,
): { time: Float64Array; start: Float64Array | undefined; order: Int32Array } {
  const { length } = stops;
  const lists = starts ? [stops, starts] : [stops];
  if (lists.every(areWhole)) return { time: stops, start: starts, order: orderOf(stops) };
  const all = concatenated(lists);
  const order = orderOf(all);
  tieInOrder(all, order);
  for (let i = 0, kept = 0; i < order.length; i++) if (order[i]! < length) order[kept++] = order[i]!;
  return { time: all.subarray(0, length), start: starts && all.subarray(length), order: order.subarray(0, length) };
}

function tieInOrder(times: Float64Array, order: Int32Array): void {
  const sorted = takeRows(times, order);
  const [from, to] = [sorted.findIndex(Number.isFinite), sorted.findLastIndex(Number.isFinite)];
  const [range, median] = [sorted[to]! - sorted[from]!, sorted[(from + to) >> 1]!];
  for (let i = from + 1, first = sorted[from]!; i <= to; i++) {
    const time = sorted[i]!;
    if (time - first > rounding(first, range, median) || time - first >= 1) first = time;
    else times[order[i]!] = first;
  }
}

function areWhole(times: Float64Array): boolean {
  for (let i = 0; i < times.length; i++) if (Math.floor(times[i]!) !== times[i]) return false;
  return true;
}

/** Each of the `wanted` times, or the one among the rising `known` times that it differs from only by rounding error. */
export function snapTimes(wanted: Float64Array, known: Float64Array): Float64Array {
  const [range, median] = [known.at(-1)! - known[0]!, known[known.length >> 1]!];
  let next = 0;
  return wanted.map((time) => {
    while (known[next]! < time) next++;
    const isSame = (other = NaN) => Math.abs(other - time) <= Math.min(0.5, rounding(time, range, median));
    return [known[next], known[next - 1]].find(isSame) ?? time;
  });
}
