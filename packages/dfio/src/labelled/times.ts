import { Dictionary, MS_PER_DAY, nearestMicrosecond, textVector, type Vector } from "@ogive/data-frame/internal";
import { DistinctNumbers } from "../binary/distinct-numbers.ts";
import { timeVector, type Doubt } from "../binary/numbers.ts";

/** Where SAS and Stata count from, in milliseconds since 1970. */
export const EPOCH_1960: number = -3653 * MS_PER_DAY;

/**
 * Takes over counts of `unit` milliseconds since `epoch`. A `date` that has a time of day in some row is a `datetime`,
 * so that nothing is cut.
 */
export function timesFromCounts(
  counts: Float64Array,
  { unit, epoch, type }: { unit: number; epoch: number; type: "date" | "datetime" },
  doubt: Doubt,
): Vector {
  let midnights = type === "date";
  for (let row = 0; row < counts.length; row++) {
    const count = counts[row]!;
    if (count !== count) continue;
    const time = (counts[row] = Number.isInteger(count) ? count * unit + epoch : fineTime(count, unit, epoch));
    if (midnights && Number.isFinite(time) && !Number.isInteger(time / MS_PER_DAY)) midnights = false;
  }
  return timeVector(counts, midnights ? "date" : "datetime", doubt);
}

/** The whole millisecond that is stored as this count, if there is one, since a large count blurs microseconds. */
function fineTime(count: number, unit: number, epoch: number): number {
  const milliseconds = Math.round(count * unit);
  if (Math.abs(milliseconds / unit - count) <= Math.abs(count) * Number.EPSILON) return milliseconds + epoch;
  const whole = Math.floor(count);
  return nearestMicrosecond(whole * unit + epoch + (count - whole) * unit);
}

/** Seconds as text such as `09:30:00.25`. A duration may be negative, or pass 24 hours. */
export function clockTexts(seconds: Float64Array): Vector {
  const distinct = new DistinctNumbers();
  const codes = new Int32Array(seconds.length);
  for (let row = 0; row < codes.length; row++) {
    const microseconds = Math.round(seconds[row]! * 1e6);
    codes[row] = Number.isFinite(microseconds) ? distinct.codeOf(microseconds) : -1;
  }
  const times = distinct.values();
  return textVector(codes, new Dictionary(times.length, (code) => clockText(times[code]!)));
}

function clockText(microseconds: number): string {
  const size = BigInt(Math.abs(microseconds));
  const seconds = size / 1_000_000n;
  const clock = [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n];
  const fraction = `.${String(size % 1_000_000n).padStart(6, "0")}`.replace(/\.?0*$/, "");
  return (microseconds < 0 ? "-" : "") + clock.map((part) => String(part).padStart(2, "0")).join(":") + fraction;
}
