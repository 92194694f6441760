import { checkOptions } from "@ogive/numeric/internal";
import { cast, type TypeOptions } from "./cast.ts";
import { checkColumnType, type ColumnType } from "./column-type.ts";
import { ColumnView, vectorOf } from "./column-view.ts";
import { fromTypedArray, fromValues } from "./from-values.ts";
import { castDescription, METADATA_KEYS, type Metadata } from "./metadata.ts";
import { valuesOf } from "./read.ts";
import { quoted } from "./value-text.ts";
import { describedAs, withMetadata, type Vector } from "./vector.ts";

/** Values for a column: an array, a typed array, a column, any other iterable, or a one-dimensional ndarray. */
export type ColumnInput<T = unknown> =
  | (Iterable<T> & object)
  | { readonly shape: readonly number[]; readonly stride: readonly number[]; get(...indices: number[]): T };

/** The options of `column`. */
export interface ColumnOptions extends TypeOptions, Metadata {
  /** Default: `categorical` if `levels` or `ordered` is given, `list` if `items` is, and otherwise the narrowest type that fits. */
  readonly type?: ColumnType | undefined;
}

export function isColumnInput(input: unknown): input is ColumnInput {
  return (
    typeof input === "object" && input !== null && (Symbol.iterator in input || ("stride" in input && "shape" in input))
  );
}

function listOf(input: ColumnInput): unknown[] {
  if (Symbol.iterator in input) return Array.isArray(input) ? input : [...input];
  if (input.shape.length !== 1) throw new TypeError(`A column has one axis, but the array has ${input.shape.length}.`);
  return Array.from({ length: input.shape[0]! }, (_, i) => input.get(i));
}

function inOwnType(input: ColumnInput): Vector {
  if (input instanceof ColumnView) return vectorOf(input);
  return ArrayBuffer.isView(input) ? fromTypedArray(input as Float64Array) : fromValues(listOf(input));
}

/** A user's values as a column. Unlike `cast`, it refuses to cut a fraction to fit an integer type. */
export function vectorFrom(input: unknown, options: ColumnOptions = {}): Vector {
  checkOptions(options, ["type", "levels", "ordered", "items", ...METADATA_KEYS], "column");
  if (!isColumnInput(input)) throw new TypeError(`Expected an array of values, not ${quoted(input)}.`);
  const {
    levels,
    ordered,
    items,
    type = items ? "list" : levels || ordered ? "categorical" : undefined,
    ...metadata
  } = options;
  let vector: Vector;
  if (type === undefined || type === "categorical") vector = inOwnType(input);
  else if (input instanceof ColumnView || ArrayBuffer.isView(input)) {
    vector = inOwnType(input);
    const whole = type !== vector.type && (type === "integer" || type === "bigint");
    if (whole) vector = describedAs(fromValues(valuesOf(vector), type), castDescription(vector, vector.type, type));
  } else vector = fromValues(listOf(input), checkColumnType(type));
  if (type) vector = cast(vector, type, { levels, ordered, items });
  return Object.keys(metadata).length === 0 ? vector : withMetadata(vector, metadata);
}
