import type { ColumnType } from "@ogive/data-frame";
import { MS_PER_DAY } from "@ogive/data-frame/internal";
import { extremes } from "../univariate/order-statistics.ts";

/** The number of distinct values, and the least of the most frequent with its count. */
export interface DistinctValues {
  unique: number;
  top: number;
  freq: number;
}

function isAscending(values: Float64Array): boolean {
  for (let i = 1; i < values.length; i++) if (values[i]! < values[i - 1]!) return false;
  return true;
}

function byCounting(values: Float64Array, min: number, step: number, slots: number): DistinctValues {
  const counts = new Int32Array(slots);
  for (let i = 0; i < values.length; i++) counts[Math.round((values[i]! - min) / step)]!++;
  const found = { unique: 0, top: NaN, freq: 0 };
  for (let slot = 0; slot < slots; slot++) {
    if (counts[slot]! > 0) found.unique++;
    if (counts[slot]! > found.freq) [found.top, found.freq] = [min + slot * step, counts[slot]!];
  }
  return found;
}

/** For whole numbers, dates or times. It may sort them in place. */
export function distinctValues(values: Float64Array, type: ColumnType = "integer"): DistinctValues {
  const step = type === "date" ? MS_PER_DAY : 1;
  if (!isAscending(values)) {
    const [min, max] = extremes(values);
    const slots = Math.round((max - min) / step) + 1;
    // Times may differ by less than a millisecond.
    if (slots <= values.length && (type !== "datetime" || values.every(Number.isInteger)))
      return byCounting(values, min, step, slots);
    values.sort();
  }
  const found = { unique: 0, top: NaN, freq: 0 };
  for (let start = 0, end = 1; start < values.length; start = end++) {
    while (end < values.length && values[end] === values[start]) end++;
    found.unique++;
    if (end - start > found.freq) [found.top, found.freq] = [values[start]!, end - start];
  }
  return found;
}
