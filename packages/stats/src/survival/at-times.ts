import type { Numbers } from "@ogive/numeric";
import { countAtMost, sumOf } from "@ogive/numeric/internal";
import { readList } from "../input/numbers.ts";
import { atRiskAt, type RiskSets, type Subjects } from "./risk-sets.ts";
import { snapTimes } from "./tied-times.ts";

/** The option `times`, in rising order. */
export function readTimes(times: number | Numbers | undefined): Float64Array | undefined {
  if (times === undefined) return undefined;
  const values = Float64Array.from(readList(times, "times")).sort();
  const bad = values.find((time) => !Number.isFinite(time));
  if (bad !== undefined) throw new RangeError(`times must be finite, but has ${bad}.`);
  return values;
}

/** Where a curve is read: at its own times, or at chosen ones. Its `events` are those since the time before. */
export interface Readings extends RiskSets {
  /**
   * A step function's values there, given those at the distinct times. It is `initial` before the first. After the last
   * it is unknown, and so NaN, unless it `hasEnded` because nobody is left.
   */
  read(values: Float64Array, initial: number, hasEnded?: boolean): Float64Array;
}

export function readingsAt(subjects: Subjects, sets: RiskSets, times: Float64Array | undefined): Readings {
  if (!times) return { ...sets, read: (values) => values };
  const snapped = snapTimes(times, sets.time);
  const passed = Int32Array.from(snapped, (time) => countAtMost(sets.time, time));
  return {
    time: times,
    atRisk: atRiskAt(subjects, snapped),
    events: Float64Array.from(passed, (end, k) => sumOf(sets.events.subarray(passed[k - 1] ?? 0, end))),
    read: (values, initial, hasEnded = false) =>
      snapped.map((time, k) => (time <= sets.time.at(-1)! || hasEnded ? (values[passed[k]! - 1] ?? initial) : NaN)),
  };
}
