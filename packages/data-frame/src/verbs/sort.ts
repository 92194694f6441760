import { checkString } from "@ogive/numeric/internal";
import { isCompoundType } from "../column/column-type.ts";
import { quoted } from "../column/value-text.ts";
import { takeRows, vectorNamed, type Table } from "../frame/table.ts";
import { sortRows, type SortKey } from "../order/sort-rows.ts";
import type { Known } from "../types/row.ts";

/** A column to sort by from greatest to least. Make one with `desc`. */
export interface Descending<K extends string = string> {
  readonly name: K;
  readonly descending: true;
}

/** A key of `sortBy` on a frame with rows `S`. */
export type SortName<K extends string, S> = Known<K, S> | Descending<Known<K, S>>;

/**
 * Marks a key of `sortBy` as descending. Missing values still come last.
 *
 * @example
 * dataFrame({ x: [1, null, 3] }).sortBy(desc("x")); // => { x: [3, 1, null] }
 */
export function desc<K extends string>(name: K): Descending<K> {
  return { name: checkString(name, "The argument of desc") as K, descending: true };
}

export function sortKeysOf(table: Table, keys: readonly (string | Descending)[]): SortKey[] {
  if (keys.length === 0) throw new TypeError("sortBy needs the name of at least one column.");
  return keys.map((key): SortKey => {
    const descending = typeof key === "object" && key?.descending === true;
    const name = descending ? key.name : (key as string);
    const vector = vectorNamed(table, name);
    if (isCompoundType(vector.type))
      throw new TypeError(`Cannot sort by ${quoted(name)}: ${vector.type}s have no order. Cast it first.`);
    return { vector, direction: descending ? "descending" : "ascending" };
  });
}

export function sortBy(table: Table, keys: readonly (string | Descending)[]): Table {
  return takeRows(table, sortRows(sortKeysOf(table, keys), table.nrow), false);
}
