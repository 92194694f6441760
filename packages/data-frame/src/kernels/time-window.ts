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
import { rollingKernel, type RollingStatistic } from "./rolling.ts";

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

/** Whether every time is present, and none is before the one above it. */
function isAscending(times: Float64Array): boolean {
  for (let row = 1; row < times.length; row++) if (!(times[row]! >= times[row - 1]!)) return false;
  return !Number.isNaN(times[0]);
}

/** The rows by group and then by time, with missing times last. Undefined if the rows are so already. */
function timeOrder(time: Vector, groups: Groups): Int32Array | undefined {
  if (isAscending(numbersOf(time))) return groups.isWhole ? undefined : groups.partition.rows;
  const keys = groups.isWhole ? [time] : [intVector(groups.ids), time];
  return sortRows(
    keys.map((vector) => ({ vector, direction: "ascending" })),
    groups.nrow,
  );
}

/** Writes the open end of the window at each time. That of a missing time is past all times. */
function writeOpenings(times: Float64Array, span: Span, timeZone: string | undefined, out: Float64Array): void {
  const [length, zone] = [fixedLength(span, timeZone) ?? 0, zoneNamed(timeZone)];
  for (let row = 0; row < times.length; row++) {
    const time = times[row]!;
    if (length > 0 && Math.floor(time) === time) out[row] = time - length;
    else out[row] = time === time ? shiftTime(time, -span.amount, span.unit, zone) : Infinity;
  }
}

/** Sets the starts of the windows of one group's sorted times, and gives the most rows in one. A row with no time is alone. */
function findStarts(times: Float64Array, openings: Float64Array, from: number, to: number, starts: Int32Array): number {
  let reach = 0;
  for (let row = from, start = from; row < to; row++) {
    const open = openings[row]!;
    // Few windows lose more than three rows, and counting those spares branches that cannot be predicted.
    if (start + 3 < row)
      start += +(times[start]! <= open) + +(times[start + 1]! <= open) + +(times[start + 2]! <= open);
    while (!(times[start]! > open) && start < row) start++;
    // A month before 31 March at 01:00 is earlier than a month before 30 March at 23:00.
    while (start > from && times[start - 1]! > open) start--;
    starts[row] = start;
    if (row - start > reach) reach = row - start;
  }
  return reach + 1;
}

/** Gives the rows of one group that share a time the result of the last of them, whose window holds them all. */
function shareAmongTies(times: Float64Array, from: number, to: number, results: Float64Array): void {
  for (let row = to - 2; row >= from; row--) if (times[row] === times[row + 1]) results[row] = results[row + 1]!;
}

/** A rolling statistic over a span of time, for rows in any order. Rows with the same time have the same window. */
export function rollOverTime(values: Float64Array, time: Vector, groups: Groups, window: TimeWindow): Float64Array {
  const order = timeOrder(time, groups);
  const inOrder = (numbers: Float64Array) => (order ? takeFloat64(numbers, order, false) : numbers);
  const [times, sorted] = [inOrder(numbersOf(time)), inOrder(values)];
  const offsets = groups.isWhole ? [0, times.length] : offsetsFromSizes(groups.sizes);

  // One array holds the openings, and then the results.
  const results = new Float64Array(times.length);
  writeOpenings(times, window, time.type === "datetime" ? window.timeZone : undefined, results);
  const starts = new Int32Array(times.length);
  let widest = 1;
  for (let i = 1; i < offsets.length; i++)
    widest = Math.max(widest, findStarts(times, results, offsets[i - 1]!, offsets[i]!, starts));

  const { statistic, minCount } = window;
  rollingKernel({ statistic, before: widest - 1, after: 0, minCount }, widest, starts)(sorted, results);
  for (let i = 1; i < offsets.length; i++) shareAmongTies(times, offsets[i - 1]!, offsets[i]!, results);
  if (!order) return results;
  for (let i = 0; i < order.length; i++) sorted[order[i]!] = times[i] === times[i] ? results[i]! : NaN;
  return sorted;
}
