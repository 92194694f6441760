import { valueReader } from "../column/read.ts";
import type { AnyRow } from "../types/row.ts";
import { namesOf, type Table } from "./table.ts";

/** A function from a row's position to a new object of its values, which is plain unless given a `prototype`. */
export function rowReader(table: Table, prototype?: object): (row: number) => AnyRow {
  const names = namesOf(table);
  const readers = Array.from(table.columns.values(), valueReader);
  // A template gives every row one shape, and makes "__proto__" an ordinary property.
  const template = Object.fromEntries(names.map((name) => [name, null]));
  // It also ends the search for a setter, which would be slow if it reached a proxy.
  const parent = prototype && (Object.create(prototype, Object.getOwnPropertyDescriptors(template)) as object);
  return (row) => {
    const values: AnyRow = parent ? (Object.create(parent) as AnyRow) : { ...template };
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
