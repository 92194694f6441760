import { numbersOf } from "../column/read.ts";
import { takeFloat64 } from "../column/take.ts";
import { intVector, type Vector } from "../column/vector.ts";
import { offsetsFromSizes } from "../order/group-rows.ts";
import type { Groups } from "../order/groups.ts";
import { sortRows } from "../order/sort-rows.ts";
import { MS_PER_DAY } from "../time/calendar.ts";
import type { Span } from "../time/time-span.ts";
import { CLOCK_UNITS, DAYS_IN, shiftTime } from "../time/time-units.ts";
import { zoneNamed, type TimeZoneOptions } from "../time/time-zone.ts";
import { rollingKernel, type Bounds, type RollingStatistic } from "./rolling.ts";

/** The rows whose times are in (t - span, t]. Its statistic is missing unless it has `minCount` values that are present. */
export interface TimeWindow extends Span, TimeZoneOptions {
  readonly statistic: RollingStatistic;
  readonly minCount: number;
}

/** The span in milliseconds, if it is the same at every time. */
export function fixedLength({ amount, unit }: Span, timeZone: string | undefined): number | undefined {
  const days = timeZone === undefined || /^(UTC$|[+-])/.test(timeZone) ? DAYS_IN[unit] : undefined;
  const length = CLOCK_UNITS[unit] ?? (days && days * MS_PER_DAY);
  return length && amount * length;
}

/** Whether every time is present, and none is before the last one of its group. */
function isAscending(times: Float64Array, { ids, count }: Groups): boolean {
  const latest = new Float64Array(count).fill(-Infinity);
  for (let row = 0; row < times.length; row++) {
    if (!(times[row]! >= latest[ids[row]!]!)) return false;
    latest[ids[row]!] = times[row]!;
  }
  return true;
}

/** The rows by group and then by time, with missing times last. Undefined if the rows are so already. */
function timeOrder(time: Vector, groups: Groups): Int32Array | undefined {
  if (isAscending(numbersOf(time), groups)) return groups.isWhole ? undefined : groups.partition.rows;
  const keys = groups.isWhole ? [time] : [intVector(groups.ids), time];
  return sortRows(
    keys.map((vector) => ({ vector, direction: "ascending" })),
    groups.nrow,
  );
}

/** Sets the bounds of one group's sorted times, and gives the most rows in a window. A row with no time is alone. */
function findBounds(
  times: Float64Array,
  from: number,
  to: number,
  opening: (time: number) => number,
  { starts, ends }: Bounds,
): number {
  let widest = 1;
  for (let row = from, start = from, end = from; row < to; row++) {
    if (row === end) {
      const time = times[end++]!;
      const open = time === time ? opening(time) : Infinity;
      while (end < to && times[end] === time) end++;
      while (start < row && !(times[start]! > open)) start++;
      // A month before 31 March at 01:00 is earlier than a month before 30 March at 23:00.
      while (start > from && times[start - 1]! > open) start--;
      if (end - start > widest) widest = end - start;
    }
    starts[row] = start;
    ends[row] = end;
  }
  return widest;
}

/** A rolling statistic over a span of time, for rows in any order. Rows with the same time have the same window. */
export function rollOverTime(values: Float64Array, time: Vector, groups: Groups, window: TimeWindow): Float64Array {
  const order = timeOrder(time, groups);
  const inOrder = (numbers: Float64Array) => (order ? takeFloat64(numbers, order, false) : numbers);
  const [times, sorted] = [inOrder(numbersOf(time)), inOrder(values)];
  const timeZone = time.type === "datetime" ? window.timeZone : undefined;
  const [length, zone] = [fixedLength(window, timeZone), zoneNamed(timeZone)];
  const opening = (t: number) =>
    length && Math.floor(t) === t ? t - length : shiftTime(t, -window.amount, window.unit, zone);

  const bounds = { starts: new Int32Array(times.length), ends: new Int32Array(times.length) };
  const offsets = offsetsFromSizes(groups.sizes);
  let widest = 1;
  for (let group = 0; group < groups.count; group++)
    widest = Math.max(widest, findBounds(times, offsets[group]!, offsets[group + 1]!, opening, bounds));

  const results = new Float64Array(times.length);
  const { statistic, minCount } = window;
  rollingKernel({ statistic, before: widest - 1, after: 0, minCount }, widest, bounds)(sorted, results);
  if (!order) return results;
  for (let i = 0; i < order.length; i++) sorted[order[i]!] = times[i] === times[i] ? results[i]! : NaN;
  return sorted;
}
