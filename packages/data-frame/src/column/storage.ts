import type { ColumnType } from "./column-type.ts";
import type { Dictionary } from "./dictionary.ts";

/** One byte a row, 1 where the value is present. Undefined when nothing is missing. */
export type Validity = Uint8Array | undefined;

/** `float64`; `date` and `datetime` as milliseconds since 1970; `integer` past 32 bits. NaN is missing. */
export interface Float64Storage {
  readonly layout: "float64";
  readonly values: Float64Array;
}

/** `float32`. NaN is missing. */
export interface Float32Storage {
  readonly layout: "float32";
  readonly values: Float32Array;
}

/** `integer` within 32 bits. */
export interface Int32Storage {
  readonly layout: "int32";
  readonly values: Int32Array;
  readonly valid?: Validity;
}

/** `bigint`. */
export interface Int64Storage {
  readonly layout: "int64";
  readonly values: BigInt64Array;
  readonly valid?: Validity;
}

/** `boolean`, as 0 and 1. */
export interface BooleanStorage {
  readonly layout: "boolean";
  readonly values: Uint8Array;
  readonly valid?: Validity;
}

/** `string` and `categorical`, as positions in a dictionary that may have unused entries. -1 is missing. */
export interface CodeStorage {
  readonly layout: "codes";
  readonly values: Int32Array;
  readonly dictionary: Dictionary;
}

/** `object`. Null is missing. */
export interface ObjectStorage {
  readonly layout: "object";
  readonly values: readonly unknown[];
}

/** `list`. Row `i` has the items from `offsets[i]` to `offsets[i + 1]`. Each item is in a row, and none in a missing one. */
export interface ListStorage {
  readonly layout: "list";
  readonly offsets: Int32Array;
  readonly items: TypedValues;
  readonly valid?: Validity;
}

/** The values of a column. Storage is shared between columns, so it is never written to once made. */
export type Storage =
  | Float64Storage
  | Float32Storage
  | Int32Storage
  | Int64Storage
  | BooleanStorage
  | CodeStorage
  | ListStorage
  | ObjectStorage;

/** A column without its metadata. */
export interface TypedValues {
  readonly type: ColumnType;
  readonly storage: Storage;
  /** Whether a categorical's levels can be compared as less and greater. */
  readonly ordered?: boolean | undefined;
}

/** The mask, or undefined when it marks nothing as missing. */
export function neededValidity(valid: Validity): Validity {
  return valid?.includes(0) ? valid : undefined;
}

/** The most rows that a frame holds: row positions are 32-bit integers. */
export const MAX_ROWS: number = 2 ** 31 - 1;

/** Refuses, before any of it is made, a result of more than 2^31 values, counting two row positions for each row. */
export function checkSize(rows: number, columns: number, verb: string, advice = "", atLeast = ""): void {
  if (rows * (columns + 2) <= MAX_ROWS) return;
  throw new RangeError(
    `${verb} would give ${atLeast}${rows} rows of ${columns} columns, which is too large to hold.${advice}`,
  );
}

/** However short it is, each column takes a few hundred bytes of the JavaScript heap. */
const MAX_COLUMNS = 2 ** 22;

/** `checkSize` for a verb whose columns come from the data. */
export function checkWideSize(rows: number, columns: number, verb: string): void {
  checkSize(rows, columns, verb);
  if (columns > MAX_COLUMNS) throw new RangeError(`${verb} would give ${columns} columns, which is too large to hold.`);
}

/** The offsets of lists are 32-bit integers too. */
export function checkItemCount(count: number): number {
  if (count <= MAX_ROWS) return count;
  throw new RangeError(`A column of lists would have ${count} items, which is too many to hold.`);
}
