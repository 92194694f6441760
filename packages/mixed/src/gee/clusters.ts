import {
  groupRows,
  isCompoundType,
  isNumericType,
  isTemporalType,
  numbersOf,
  partitionRows,
  tableOf,
  take,
  takeInt32,
  valueReader,
  valueText,
  type Vector,
  vectorNamed,
} from "@ogive/data-frame/internal";
import type { ModelData } from "@ogive/formula/internal";
import { indexRange, quoted } from "@ogive/numeric/internal";
import { categorize } from "@ogive/stats/internal";
import type { GeeSettings } from "./options.ts";

/** The rows that have weight, cluster by cluster and in order of time. */
export interface Clusters {
  /** Their positions among the model's rows. */
  readonly order: Int32Array;
  /** Where each cluster starts in `order`, and where the last ends. */
  readonly starts: Int32Array;
  readonly count: number;
  readonly largest: number;
  /** The occasion of each row of `order`, counted from 0. Empty if the correlation does not depend on time. */
  readonly occasions: Int32Array;
  /** The time of each occasion. */
  readonly times: Vector | undefined;
}

export function clustersOf(data: ModelData, { id, time, correlation }: GeeSettings): Clusters {
  const used = indexRange(0, data.length).filter((i) => data.weights?.[i] !== 0);
  const rows = data.rows ? takeInt32(data.rows, used) : used;
  const read = (name: string) => {
    const vector = vectorNamed(tableOf(data.frame), name);
    if (!isCompoundType(vector.type)) return take(vector, rows, false);
    throw new TypeError(`The column ${quoted(name)} holds lists or records, and so names no clusters or times.`);
  };
  const ids = read(id);
  const groups = groupRows([ids], used.length, "any");
  if (groups.count < 2) throw new RangeError(`gee needs at least two clusters, but ${quoted(id)} has ${groups.count}.`);
  const timed = time === undefined ? undefined : categorize(read(time));
  if (correlation === "ar1" && timed?.levels.type === "string") {
    const advice = "Make it numbers, dates, or a categorical with its levels in order.";
    throw new TypeError(`The times in ${quoted(time!)} are text, which gives them no order. ${advice}`);
  }

  // A counting sort is stable, so the order of time survives the sort by cluster.
  const byTime = timed ? orderByCode(timed.ids) : indexRange(0, used.length);
  const { rows: places, offsets: starts } = partitionRows({ ids: takeInt32(groups.ids, byTime), count: groups.count });
  const sorted = takeInt32(byTime, places);
  const occasions = timed ? takeInt32(timed.ids, sorted) : new Int32Array(0);
  let largest = 0;
  for (let k = 0; k < groups.count; k++) {
    largest = Math.max(largest, starts[k + 1]! - starts[k]!);
    for (let i = starts[k]! + 1; timed && i < starts[k + 1]!; i++) {
      if (occasions[i] !== occasions[i - 1]) continue;
      const both = `${id} ${textAt(ids, sorted[i]!)} and ${time} ${textAt(timed.levels, occasions[i]!)}`;
      const problem = `Rows ${rows[sorted[i - 1]!]} and ${rows[sorted[i]!]} both have ${both}`;
      throw new RangeError(
        `${problem}. A cluster may have one row at each time, unless the correlation is "exchangeable".`,
      );
    }
  }
  return { order: takeInt32(used, sorted), starts, count: groups.count, largest, occasions, times: timed?.levels };
}

function orderByCode(ids: Int32Array): Int32Array {
  return partitionRows({ ids, count: ids.reduce((most, id) => Math.max(most, id), 0) + 1 }).rows;
}

export function textAt(vector: Vector, row: number): string {
  return valueText(valueReader(vector)(row), vector.type);
}

/** Whether some steps between the times are clearly longer than others. Months and years count as even. */
export function isUneven(times: Vector): boolean {
  if (!isNumericType(times.type) && !isTemporalType(times.type)) return false;
  const values = numbersOf(times);
  const steps = values
    .subarray(1)
    .map((value, i) => value - values[i]!)
    .sort();
  return steps.at(-1)! > 1.15 * steps[0]!;
}
