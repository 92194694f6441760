import type { SurvivalData } from "../formula/survival-data.ts";
import type { Distribution } from "./distributions.ts";

/** What is known of each row's response, on the scale of the linear predictor. The two are equal if it was observed. */
export type Bounds = Record<"lower" | "upper", Float64Array>;

export function boundsOf({ type, response, rows }: SurvivalData, { isLog, words }: Distribution): Bounds {
  const [first, second, isOpenBelow, isOpenAbove] = response as [
    Float64Array,
    Float64Array,
    Float64Array?,
    Float64Array?,
  ];
  const lower = first.map((time, i) => ((type === "left" ? !second[i] : isOpenBelow?.[i]) ? -Infinity : time));
  const upper = (isOpenAbove ? second : first).map((time, i) =>
    (type === "right" ? !second[i] : isOpenAbove?.[i]) ? Infinity : time,
  );
  const reversed = lower.findIndex((from, i) => from > upper[i]!);
  if (reversed >= 0) {
    const row = `row ${rows?.[reversed] ?? reversed} is from ${lower[reversed]} to ${upper[reversed]}`;
    throw new RangeError(`An interval must not end before it begins, but ${row}.`);
  }
  if (!isLog) return { lower, upper };
  const bad = lower.findIndex(
    (from, i) => upper[i]! <= 0 || (from <= 0 && from > -Infinity && (from < 0 || upper[i] === Infinity)),
  );
  if (bad >= 0)
    throw new RangeError(
      `The ${words} distribution needs times above 0, but row ${rows?.[bad] ?? bad} has ${first[bad]}.`,
    );
  return { lower: lower.map((time) => (time > 0 ? Math.log(time) : -Infinity)), upper: upper.map(Math.log) };
}

/** One number for each row: its finite end, or the middle of two. */
export function midpoints({ lower, upper }: Bounds): Float64Array {
  return lower.map((from, i) =>
    from === -Infinity ? upper[i]! : upper[i] === Infinity ? from : from + (upper[i]! - from) / 2,
  );
}
