import { valueReader } from "../column/read.ts";
import type { AnyRow } from "../types/row.ts";
import { namesOf, vectorsOf, type Table } from "./table.ts";

/** Makes empty objects that inherit from `prototype`, and are quick to fill with the template's names. */
function inheritorOf(prototype: object, template: object): () => AnyRow {
  const fields = Object.getOwnPropertyDescriptors(template);
  function Row() {}
  // These fields end the search for a setter, which would be slow if it reached a proxy.
  Row.prototype = Object.create(prototype, fields) as object;
  const create = () => new (Row as unknown as new () => AnyRow)();
  // A first object that has every field lays out the shape of the rest. Otherwise V8 makes wide rows into hash tables.
  Object.defineProperties(create(), fields);
  return create;
}

/** A function from a row's position to a new object of its values, which is plain unless given a `prototype`. */
export function rowReader(table: Table, prototype?: object): (row: number) => AnyRow {
  const names = namesOf(table);
  const readers = Array.from(vectorsOf(table).values(), valueReader);
  // A template gives every row one shape, and makes "__proto__" an ordinary property.
  const template = Object.fromEntries(names.map((name) => [name, null]));
  const create = prototype ? inheritorOf(prototype, template) : () => ({ ...template });
  return (row) => {
    const values: AnyRow = create();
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
