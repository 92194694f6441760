import { formatIsoTime, timeOfDate } from "@ogive/data-frame/internal";
import { jsonNumber } from "@ogive/numeric/internal";
import { isFrame, isStrided } from "../input/kinds.ts";

/** A value as plain JSON: matrices as nested arrays, NaN as null, infinities and big integers as strings. */
export function toJsonValue(value: unknown): unknown {
  if (typeof value === "number") return jsonNumber(value);
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date) return Number.isNaN(+value) ? null : formatIsoTime(timeOfDate(value));
  if (isFrame(value) || isStrided(value)) return (value as { toJSON(): unknown }).toJSON();
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as unknown[], toJsonValue);
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, toJsonValue(field)]));
}

/** A plain result with a hidden `toJSON`, so that its typed arrays are written as lists. */
export function withJson<T extends object>(result: T): T {
  return Object.defineProperty(result, "toJSON", { value: () => toJsonValue(result) });
}
