import { chooseSome, type ColumnChoice } from "../choose/selector.ts";
import { toVector, type HeldColumn } from "../column/late-column.ts";
import { rowsWhere } from "../column/take.ts";
import { columnNamed, keepRows, type Table } from "../frame/table.ts";
import { groupRows } from "../order/group-rows.ts";
import { fewSlots } from "../order/slots.ts";

/** The first row of each distinct combination of the keys, in order. */
export function distinctRows(keys: readonly HeldColumn[], length: number): Int32Array {
  const { firstRows } = fewSlots(keys, length) ?? groupRows(keys.map(toVector), length, "any");
  return inRowOrder(firstRows, length);
}

/** Distinct rows below `length`, sorted, and without any -1. */
export function inRowOrder(rows: Int32Array, length: number): Int32Array {
  const chosen = new Uint8Array(length);
  for (let i = 0; i < rows.length; i++) if (rows[i]! >= 0) chosen[rows[i]!] = 1;
  return rowsWhere(chosen);
}

export function distinct(table: Table, names: readonly ColumnChoice[]): Table {
  const keys =
    names.length > 0
      ? chooseSome(table.columns, names, "distinct").map((name) => columnNamed(table, name))
      : [...table.columns.values()];
  return keepRows(table, distinctRows(keys, table.nrow));
}
