import { descriptionOf } from "./metadata.ts";
import { neededValidity, type ListStorage, type Validity } from "./storage.ts";
import { isMissingValue, quoted } from "./value-text.ts";
import { describedAs, intVector, type Vector } from "./vector.ts";

/** Where each list lies among the items of all. */
export interface ListBounds {
  readonly offsets: Int32Array;
  readonly valid?: Validity;
}

/** Lists of the given items. The items' metadata becomes the column's, and `itemsOf` gives it back to them. */
export function listVector({ offsets, valid }: ListBounds, items: Vector): Vector {
  const { type, storage, ordered } = items;
  return {
    type: "list",
    storage: { layout: "list", offsets, items: { type, storage, ordered }, valid: neededValidity(valid) },
    ...descriptionOf(items),
  };
}

/** The items of all the lists of a `list` column, end to end. */
export function itemsOf(lists: Vector): Vector {
  return describedAs((lists.storage as ListStorage).items, lists);
}

/** The same lists, with their items changed one for one. */
export function mapItems(lists: Vector, change: (items: Vector) => Vector): Vector {
  return listVector(lists.storage as ListStorage, change(itemsOf(lists)));
}

/** The number of items in each list. */
export function listLengths({ offsets, valid }: ListBounds): Vector {
  return intVector(
    offsets.subarray(1).map((end, row) => end - offsets[row]!),
    valid,
  );
}

/** True of an array or a typed array. */
export function isSequence(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function checkArray(value: unknown): ArrayLike<unknown> {
  if (isSequence(value)) return value;
  throw new TypeError(`Cannot convert ${quoted(value)} to list: it is not an array.`);
}

/** A `list` column of arrays, given how to make a column of all their items. */
export function listsFrom(arrays: ArrayLike<unknown>, makeItems: (items: unknown[]) => Vector): Vector {
  const offsets = new Int32Array(arrays.length + 1);
  const valid = new Uint8Array(arrays.length);
  const items: unknown[] = [];
  for (let row = 0; row < arrays.length; row++) {
    if (!isMissingValue(arrays[row])) {
      const array = checkArray(arrays[row]);
      for (let i = 0; i < array.length; i++) items.push(array[i]);
      valid[row] = 1;
    }
    offsets[row + 1] = items.length;
  }
  return listVector({ offsets, valid }, makeItems(items));
}

/** An array for each list, or null, cut from something that has a value for each item. */
export function inLists<T>({ offsets, valid }: ListBounds, items: readonly T[]): (T[] | null)[] {
  return Array.from({ length: offsets.length - 1 }, (_, row) =>
    valid && !valid[row] ? null : items.slice(offsets[row], offsets[row + 1]),
  );
}
