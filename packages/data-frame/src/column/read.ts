import { dateOfTime } from "../time/microseconds.ts";
import { neededValidity, type Storage, type Validity } from "./storage.ts";
import { lengthOf, type Vector } from "./vector.ts";

/** A function from a row's position to its value as users see it: null if missing, a new `Date` for a time. */
export function valueReader({ type, storage }: Vector): (row: number) => unknown {
  switch (storage.layout) {
    case "float64": {
      const { values } = storage;
      if (type === "date" || type === "datetime")
        return (row) => (Number.isNaN(values[row]) ? null : dateOfTime(values[row]!));
      return (row) => (Number.isNaN(values[row]) ? null : values[row]);
    }
    case "float32": {
      const { values } = storage;
      return (row) => (Number.isNaN(values[row]) ? null : values[row]);
    }
    case "int32":
    case "int64": {
      const { values, valid } = storage;
      return valid ? (row) => (valid[row] ? values[row] : null) : (row) => values[row];
    }
    case "boolean": {
      const { values, valid } = storage;
      return (row) => (valid && !valid[row] ? null : values[row] === 1);
    }
    case "codes": {
      const { values, dictionary } = storage;
      return (row) => (values[row]! < 0 ? null : dictionary.get(values[row]!));
    }
    case "list": {
      const { offsets, valid } = storage;
      const readItem = valueReader(storage.items);
      return (row) => {
        if (valid && !valid[row]) return null;
        const items: unknown[] = [];
        for (let item = offsets[row]!; item < offsets[row + 1]!; item++) items.push(readItem(item));
        return items;
      };
    }
    case "object":
      return (row) => storage.values[row];
  }
}

export function valuesOf(vector: Vector): unknown[] {
  const read = valueReader(vector);
  const values: unknown[] = [];
  for (let row = 0, length = lengthOf(vector); row < length; row++) values.push(read(row));
  return values;
}

/** Numbers, booleans (0, 1) or times (milliseconds) with NaN for missing. It may be the storage itself: never write to it. */
export function numbersOf({ type, storage }: Vector): Float64Array {
  if (storage.layout === "float64") return storage.values;
  if (storage.layout === "float32") return new Float64Array(storage.values);
  if (storage.layout === "codes" || storage.layout === "list" || storage.layout === "object") {
    throw new TypeError(`Expected numbers, but the column's type is ${type}.`);
  }
  const numbers =
    storage.layout === "int64" ? Float64Array.from(storage.values, Number) : new Float64Array(storage.values);
  const { valid } = storage;
  if (valid) for (let i = 0; i < valid.length; i++) if (!valid[i]) numbers[i] = NaN;
  return numbers;
}

/** Which values are present, whatever the layout; undefined when all are. Never write to it. */
export function validityOf(storage: Storage): Validity {
  switch (storage.layout) {
    case "float64":
      return notNaN(storage.values);
    case "float32":
      return notNaN(new Float64Array(storage.values));
    case "codes":
      return notNegative(storage.values);
    case "object":
      return neededValidity(Uint8Array.from(storage.values, (value) => (value === null ? 0 : 1)));
    default:
      return storage.valid;
  }
}

function notNaN(values: Float64Array): Validity {
  let valid: Validity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] !== values[i]) (valid ??= new Uint8Array(values.length).fill(1))[i] = 0;
  }
  return valid;
}

/** The validity of codes, or of rows to take, where -1 is missing. */
export function notNegative(codes: Int32Array): Validity {
  if (!codes.includes(-1)) return undefined;
  const valid = new Uint8Array(codes.length);
  for (let i = 0; i < codes.length; i++) valid[i] = ~codes[i]! >>> 31;
  return valid;
}

export function countMissing({ storage }: Vector): number {
  const valid = validityOf(storage);
  let missing = 0;
  if (valid) for (let i = 0; i < valid.length; i++) missing += 1 - valid[i]!;
  return missing;
}

/** True of a column with no value at all, whose type is then no evidence of anything. */
export function isAllMissing(vector: Vector): boolean {
  const read = valueReader(vector);
  for (let row = 0, length = lengthOf(vector); row < length; row++) if (read(row) !== null) return false;
  return true;
}

/** A categorical's levels in order, or undefined for another type. */
export function levelsOf({ type, storage }: Vector): string[] | undefined {
  return type === "categorical" && storage.layout === "codes" ? storage.dictionary.toArray() : undefined;
}
