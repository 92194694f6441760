import { shortestFloat32, showValue } from "@ogive/numeric/internal";
import { formatIsoDate, formatIsoTime } from "../time/iso.ts";
import { timeOfDate } from "../time/microseconds.ts";
import type { ColumnType } from "./column-type.ts";

/** Null, undefined, NaN and an invalid `Date` are missing going in. */
export function isMissingValue(value: unknown): boolean {
  return value == null || value !== value || (value instanceof Date && Number.isNaN(value.getTime()));
}

/** A value as text that loses nothing: every digit of a number, ISO 8601 for a time. */
export function valueText(value: unknown, type?: ColumnType): string {
  if (value instanceof Date) return (type === "date" ? formatIsoDate : formatIsoTime)(timeOfDate(value));
  if (type === "float32" && typeof value === "number") return String(shortestFloat32(value));
  if (typeof value !== "object" || value === null) return String(value);
  try {
    return JSON.stringify(value, losslessPart) ?? "[object]";
  } catch {
    return "[object]";
  }
}

/** `JSON.stringify` would refuse a big integer, write an infinity as null, and cut a time's microseconds. */
function losslessPart(this: Record<string, unknown>, key: string, part: unknown): unknown {
  if (typeof part === "bigint" || part === Infinity || part === -Infinity) return String(part);
  return part !== null && this[key] instanceof Date ? valueText(this[key]) : part;
}

/** A value as an error message shows it. */
export function quoted(value: unknown): string {
  return value instanceof Date && !isMissingValue(value) ? valueText(value) : showValue(value);
}

/** The first few values, for an error message. */
export function quotedList(values: readonly unknown[]): string {
  const shown = values.slice(0, 8).map(quoted).join(", ");
  return values.length > 8 ? `${shown} and ${values.length - 8} more` : shown;
}
