import {
  formatIsoDate,
  formatIsoTime,
  inColumn,
  isCompoundType,
  taggedJsonText,
  valueReader,
  type Vector,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { SqlValue } from "../engine/database.ts";

/** A time as SQLite's `date()` and `datetime()` spell it, with a fraction of a second only if there is one. */
export function timeText(time: number, type: "date" | "datetime"): string {
  if (type === "date") return formatIsoDate(time);
  const iso = formatIsoTime(time);
  return iso.slice(0, time % 1000 === 0 ? -".000Z".length : -1).replace("T", " ");
}

/** SQLite's text functions and drivers stop at a NUL, which would silently cut the text short. */
export function checkedText(text: string, owner: string): string {
  if (!text.includes("\0")) return text;
  throw new RangeError(`${owner} holds a NUL character, which SQLite's text cannot: ${quoted(text)}.`);
}

/** A function from a row's position to the value that SQLite stores for it. */
export function sqlReader(vector: Vector, name: string): (row: number) => SqlValue {
  const { type, storage } = vector;
  if ((type === "date" || type === "datetime") && storage.layout === "float64") {
    return (row) => (Number.isNaN(storage.values[row]) ? null : timeText(storage.values[row]!, type));
  }
  const read = valueReader(vector);
  const present = (convert: (value: never) => SqlValue) => (row: number) => {
    const value = read(row);
    return value === null ? null : convert(value as never);
  };
  const owner = `Column ${quoted(name)}`;
  if (type === "boolean") return present(Number);
  if (storage.layout === "codes") return present((text: string) => checkedText(text, owner));
  if (isCompoundType(type)) return present((value: unknown) => inColumn(name, () => objectValue(value)));
  return read as (row: number) => SqlValue;
}

function objectValue(value: unknown): SqlValue {
  return value instanceof Uint8Array ? value : taggedJsonText(value);
}
