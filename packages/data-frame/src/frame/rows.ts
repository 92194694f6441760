import { valueReader } from "../column/read.ts";
import type { AnyRow } from "../types/row.ts";
import { namesOf, type Table } from "./table.ts";

/** A function from a row's position to a new plain object of its values. */
export function rowReader(table: Table): (row: number) => AnyRow {
  const names = namesOf(table);
  const readers = Array.from(table.columns.values(), valueReader);
  // Copying a template gives every row one shape, and makes "__proto__" an ordinary property.
  const template = Object.fromEntries(names.map((name) => [name, null]));
  return (row) => {
    const values: AnyRow = { ...template };
    for (let i = 0; i < names.length; i++) values[names[i]!] = readers[i]!(row);
    return values;
  };
}

/** A position that may count from the end, checked against `length`. */
export function resolveIndex(index: number, length: number, noun: string): number {
  if (!Number.isInteger(index))
    throw new TypeError(`A ${noun}'s position must be a whole number, not ${String(index)}.`);
  if (index < -length || index >= length)
    throw new RangeError(`No ${noun} ${index}: there are ${length}, counted from 0.`);
  return index < 0 ? index + length : index;
}
