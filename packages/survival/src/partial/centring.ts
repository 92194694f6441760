import { takeFloat64 } from "@ogive/data-frame/internal";
import type { Runs } from "./arms.ts";
import type { EventTimes } from "./event-times.ts";

/**
 * Runs of times that no row links to another. A constant added to a column within one changes no comparison, so a
 * column is aliased just when it is aliased after centring within each. A stratum is one period or more.
 */
export interface Periods {
  readonly ofTime: Int32Array;
  /** -1 for a row that is never at risk at an event. */
  readonly ofRow: Int32Array;
  readonly count: number;
}

export function periodsOf({ times, rows }: EventTimes, runs: readonly Runs[]): Periods {
  const [from, to] = [new Int32Array(rows.length).fill(times.length), new Int32Array(rows.length)];
  for (const { first, end } of runs) {
    for (let i = 0; i < rows.length; i++) {
      if (first[i]! >= end[i]!) continue;
      from[i] = Math.min(from[i]!, first[i]!);
      to[i] = Math.max(to[i]!, end[i]!);
    }
  }
  const reaches = new Int32Array(times.length + 1);
  for (let i = 0; i < rows.length; i++) reaches[from[i]!] = Math.max(reaches[from[i]!]!, to[i]!);
  const ofTime = new Int32Array(times.length);
  let count = 0;
  for (let k = 0, reach = 0; k < times.length; k++) {
    if (k >= reach) count++;
    reach = Math.max(reach, reaches[k]!);
    ofTime[k] = count - 1;
  }
  for (let i = 0; i < rows.length; i++) from[i] = to[i] === 0 ? -1 : ofTime[from[i]!]!;
  return { ofTime, ofRow: from, count };
}

/** Each group's weighted mean, as a deviation from one of its values, so that it is exact if they are all equal. */
export function groupMeans(
  values: Float64Array,
  weights: Float64Array | undefined,
  ids: Int32Array,
  count: number,
): Float64Array {
  const [anchors, sums, totals] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  for (let i = 0; i < ids.length; i++) {
    const id = ids[i]!;
    const weight = weights ? weights[i]! : 1;
    if (id < 0 || weight === 0) continue;
    if (totals[id] === 0) anchors[id] = values[i]!;
    sums[id]! += weight * (values[i]! - anchors[id]!);
    totals[id]! += weight;
  }
  return anchors.map((anchor, id) => anchor + sums[id]! / totals[id]!);
}

/** `values` has one for each sorted row, and `centres` one for each period. */
export type Centred = Record<"values" | "centres", Float64Array>;

/** A column of the fit for the sorted rows, less the mean of each period; 0 in a row that is in none. */
export function centred(column: Float64Array, { rows, weights }: EventTimes, { ofRow, count }: Periods): Centred {
  const values = takeFloat64(column, rows, false);
  const centres = groupMeans(values, weights, ofRow, count);
  for (let i = 0; i < rows.length; i++) values[i] = ofRow[i]! < 0 ? 0 : values[i]! - centres[ofRow[i]!]!;
  return { values, centres };
}
