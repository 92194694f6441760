import { MS_PER_DAY } from "../time/calendar.ts";
import { timeOfDate } from "../time/microseconds.ts";
import { commonType, type ColumnType } from "./column-type.ts";
import { toBigInt, toBoolean, toFloat32, toInteger, toNumber, toTime } from "./convert-value.ts";
import { Interner } from "./interner.ts";
import { listsFrom } from "./list.ts";
import { neededValidity } from "./storage.ts";
import { take } from "./take.ts";
import { isMissingValue, valueText } from "./value-text.ts";
import { booleanVector, floatVector, intVector, textVector, wholeVector, type Vector } from "./vector.ts";

export function typeOfValue(value: unknown): ColumnType {
  switch (typeof value) {
    case "number":
      return Number.isSafeInteger(value) && !Object.is(value, -0) ? "integer" : "float64";
    case "bigint":
      return BigInt.asIntN(64, value) === value ? "bigint" : "object";
    case "string":
      return "string";
    case "boolean":
      return "boolean";
    default:
      return value instanceof Date ? (timeOfDate(value) % MS_PER_DAY === 0 ? "date" : "datetime") : "object";
  }
}

/** The narrowest type that holds every value; `object` for a mixture, and `float64` when there is no value. */
export function inferType(values: ArrayLike<unknown>): ColumnType {
  let type: ColumnType | undefined;
  let anyBigInt = false;
  for (let i = 0; i < values.length && type !== "object"; i++) {
    if (isMissingValue(values[i])) continue;
    const next = typeOfValue(values[i]);
    anyBigInt ||= next === "bigint";
    if (next !== type) type = type ? (commonType(type, next) ?? "object") : next;
  }
  return anyBigInt && type === "float64" ? "object" : (type ?? "float64");
}

/** Copies values into a column's storage. A categorical's levels come out in order of first appearance. */
export function fromValues(values: ArrayLike<unknown>, type: ColumnType = inferType(values)): Vector {
  switch (type) {
    case "float64":
      return floatVector(numbersFrom(values, (value) => toNumber(value, type)));
    case "float32":
      return {
        type,
        storage: { layout: "float32", values: new Float32Array(numbersFrom(values, toFloat32)) },
      };
    case "integer":
      return wholeVector(numbersFrom(values, toInteger));
    case "date":
    case "datetime":
      return floatVector(
        numbersFrom(values, (value) => toTime(value, type)),
        type,
      );
    case "bigint": {
      const bigs = BigInt64Array.from(values, (value) => (isMissingValue(value) ? 0n : toBigInt(value)));
      return { type, storage: { layout: "int64", values: bigs, valid: neededValidity(presence(values)) } };
    }
    case "boolean": {
      const flags = new Uint8Array(values.length);
      const valid = presence(values);
      for (let i = 0; i < flags.length; i++) if (valid[i] && toBoolean(values[i])) flags[i] = 1;
      return booleanVector(flags, valid);
    }
    case "string":
    case "categorical":
      return textFrom(values, type);
    case "list":
      return inferredLists(values, 1);
    case "object":
      return {
        type,
        storage: { layout: "object", values: Array.from(values, (value) => (isMissingValue(value) ? null : value)) },
      };
  }
}

/** Arrays deeper than this stay objects, which also ends the descent into one that holds itself. */
const MAX_INFERRED_DEPTH = 8;

/** Lists whose items have the narrowest type that fits, and are lists in turn if all are arrays. */
function inferredLists(arrays: ArrayLike<unknown>, depth: number): Vector {
  return listsFrom(arrays, (items) => {
    const areArrays = items.some(Array.isArray) && items.every((item) => Array.isArray(item) || isMissingValue(item));
    return areArrays && depth < MAX_INFERRED_DEPTH ? inferredLists(items, depth + 1) : fromValues(items);
  });
}

/** Copies a typed array, whose kind decides the column's type. */
export function fromTypedArray(values: ArrayBufferView & ArrayLike<number | bigint>): Vector {
  const numbers = values as ArrayLike<number>;
  if (values instanceof Float64Array) return floatVector(values.slice());
  if (values instanceof Float32Array)
    return { type: "float32", storage: { layout: "float32", values: values.slice() } };
  if (values instanceof BigInt64Array || values instanceof BigUint64Array) return fromValues(values, "bigint");
  return values instanceof Uint32Array ? wholeVector(new Float64Array(numbers)) : intVector(new Int32Array(numbers));
}

function numbersFrom(values: ArrayLike<unknown>, convert: (value: unknown) => number): Float64Array {
  const numbers = new Float64Array(values.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = isMissingValue(values[i]) ? NaN : convert(values[i]);
  return numbers;
}

function presence(values: ArrayLike<unknown>): Uint8Array {
  const valid = new Uint8Array(values.length);
  for (let i = 0; i < valid.length; i++) valid[i] = isMissingValue(values[i]) ? 0 : 1;
  return valid;
}

function textFrom(values: ArrayLike<unknown>, type: ColumnType): Vector {
  const strings = new Interner<string>();
  const codes = new Int32Array(values.length);
  for (let i = 0; i < codes.length; i++) {
    const value = values[i];
    if (typeof value === "string") codes[i] = strings.add(value);
    else codes[i] = isMissingValue(value) ? -1 : strings.add(valueText(value));
  }
  return textVector(codes, strings.values, type);
}

/** `length` missing values with the type, levels and metadata of `model`. */
export function missingLike(model: Vector, length: number): Vector {
  return take(model, new Int32Array(length).fill(-1), true);
}
