import { timeOfDate } from "../time/microseconds.ts";
import { noteOf } from "./note.ts";
import { valueReader } from "./read.ts";
import { lengthOf, type Vector } from "./vector.ts";

/** Whether two columns have the same type, levels, metadata and values. Missing equals missing. */
export function vectorsEqual(a: Vector, b: Vector): boolean {
  if (a === b) return true;
  if (lengthOf(a) !== lengthOf(b) || !valuesEqual(noteOf(a), noteOf(b))) return false;
  const [readA, readB] = [valueReader(a), valueReader(b)];
  for (let row = lengthOf(a) - 1; row >= 0; row--) if (!valuesEqual(readA(row), readB(row))) return false;
  return true;
}

/** Dates, arrays, typed arrays, maps, sets and plain objects are compared by content, and other objects by identity. */
function valuesEqual(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(timeOfDate(a), timeOfDate(b));
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((part, i) => valuesEqual(part, b[i]));
  if (isCollection(a) && isCollection(b))
    return a[Symbol.toStringTag] === b[Symbol.toStringTag] && valuesEqual([...a], [...b]);
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && valuesEqual(a[key], b[key]))
  );
}

function isCollection(value: unknown): value is Iterable<unknown> & { [Symbol.toStringTag]: string } {
  return value instanceof Map || value instanceof Set || (ArrayBuffer.isView(value) && Symbol.iterator in value);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
