import { checkOptions } from "@ogive/numeric/internal";
import type { ColumnType } from "./column-type.ts";
import { Dictionary } from "./dictionary.ts";
import { changedMetadata, descriptionOf, METADATA_KEYS, type Description, type Metadata } from "./metadata.ts";
import { neededValidity, type TypedValues, type Validity } from "./storage.ts";

/** The plain data behind a `Column`, on which the verbs work. */
export interface Vector extends TypedValues, Description {}

export function lengthOf({ storage }: Vector): number {
  return storage.layout === "list" ? storage.offsets.length - 1 : storage.values.length;
}

/** The type that a column's metadata describes: its own, or that of the items inside its lists. */
function innermostType({ type, storage }: Vector): ColumnType {
  return storage.layout === "list" ? innermostType(storage.items) : type;
}

/** The values of `vector` with the metadata of `source`. */
export function describedAs(vector: Vector, source: Description): Vector {
  const { type, storage, ordered } = vector;
  return Object.assign(descriptionOf(source), { type, storage, ordered });
}

/** Sets metadata. A piece that is null or empty is removed, and one that is left out is kept. */
export function withMetadata(vector: Vector, metadata: Metadata): Vector {
  checkOptions(metadata, METADATA_KEYS, "withMetadata");
  const formerUnit = metadata.unit === undefined ? vector.formerUnit : undefined;
  return { ...vector, ...changedMetadata(vector, metadata, innermostType(vector)), formerUnit };
}

export function floatVector(values: Float64Array, type: ColumnType = "float64"): Vector {
  return { type, storage: { layout: "float64", values } };
}

export function intVector(values: Int32Array, valid?: Validity): Vector {
  return { type: "integer", storage: { layout: "int32", values, valid: neededValidity(valid) } };
}

export function booleanVector(values: Uint8Array, valid?: Validity): Vector {
  return { type: "boolean", storage: { layout: "boolean", values, valid: neededValidity(valid) } };
}

export function textVector(
  codes: Int32Array,
  strings: Dictionary | readonly string[],
  type: ColumnType = "string",
): Vector {
  const dictionary = strings instanceof Dictionary ? strings : Dictionary.of(strings);
  return { type, storage: { layout: "codes", values: codes, dictionary } };
}

/** Whole numbers in the narrowest storage that holds them: `float64` if any is past 2^53 and so may be inexact. */
export function wholeVector(numbers: Float64Array): Vector {
  const values = new Int32Array(numbers.length);
  let valid: Validity;
  for (let i = 0; i < numbers.length; i++) {
    const value = numbers[i]!;
    if ((value | 0) === value) values[i] = value;
    else if (value !== value) (valid ??= new Uint8Array(numbers.length).fill(1))[i] = 0;
    else return wideVector(numbers);
  }
  return intVector(values, valid);
}

function wideVector(numbers: Float64Array): Vector {
  const values = new Float64Array(numbers.length);
  for (let i = 0; i < numbers.length; i++) {
    if (Math.abs(numbers[i]!) > Number.MAX_SAFE_INTEGER) return floatVector(numbers);
    // Adding zero turns -0, which is no integer, into 0.
    values[i] = numbers[i]! + 0;
  }
  return floatVector(values, "integer");
}
