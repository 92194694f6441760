import { chooseSome, type ColumnChoice } from "../choose/selector.ts";
import { rowsWhere } from "../column/take.ts";
import type { Vector } from "../column/vector.ts";
import { keepRows, vectorNamed, vectorsOf, type Table } from "../frame/table.ts";
import { groupRows } from "../order/group-rows.ts";

/** The first row of each distinct combination of the keys, in order. */
export function distinctRows(keys: readonly Vector[], length: number): Int32Array {
  return inRowOrder(groupRows(keys, length, "any").firstRows, length);
}

/** Distinct rows below `length`, sorted. */
export function inRowOrder(rows: Int32Array, length: number): Int32Array {
  const chosen = new Uint8Array(length);
  for (let i = 0; i < rows.length; i++) chosen[rows[i]!] = 1;
  return rowsWhere(chosen);
}

export function distinct(table: Table, names: readonly ColumnChoice[]): Table {
  const keys =
    names.length > 0
      ? chooseSome(table.columns, names, "distinct").map((name) => vectorNamed(table, name))
      : [...vectorsOf(table).values()];
  return keepRows(table, distinctRows(keys, table.nrow));
}
