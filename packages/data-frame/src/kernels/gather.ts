import type { ColumnType } from "../column/column-type.ts";
import { fromValues } from "../column/from-values.ts";
import { listVector } from "../column/list.ts";
import { validityOf, valueReader } from "../column/read.ts";
import { take } from "../column/take.ts";
import type { Vector } from "../column/vector.ts";
import { offsetsFromSizes, partitionRows } from "../order/group-rows.ts";
import type { Slots } from "../order/slots.ts";
import { countPresent } from "./aggregates.ts";

/** A list of each group's values, in the order of their rows. */
export function gathered(vector: Vector, slots: Slots, keepMissing = false): Vector {
  const valid = keepMissing ? undefined : validityOf(vector.storage);
  const { rows } = partitionRows(slots);
  const items = take(vector, valid ? rows.filter((row) => valid[row]) : rows, false);
  return listVector({ offsets: offsetsFromSizes(countPresent(valid, slots)) }, items);
}

/** Calls `fn` with the values that are present in each group, in the order of the groups. */
export function mapGroups(vector: Vector, slots: Slots, fn: (values: never[]) => unknown, type?: ColumnType): Vector {
  const read = valueReader(gathered(vector, slots));
  const results = Array<unknown>(slots.count).fill(null);
  for (const slot of slots.order ?? results.keys()) results[slot] = fn(read(slot) as never[]);
  const result = fromValues(results, type);
  // Instants that happen to be at midnight in UTC are not days, which no time zone would move.
  return !type && result.type === "date" && vector.type === "datetime" ? fromValues(results, "datetime") : result;
}
