import { fromValues, valueText, type Vector } from "@ogive/data-frame/internal";
import { END, JsonCursor } from "./json-cursor.ts";

export const DEFAULT_MAX_DEPTH = 200;

/** A value as JSON. Big integers keep every digit, infinities are strings, and a `Map` is an object. */
export function jsonText(value: unknown, depth = 0): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return numberText(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  if (depth >= DEFAULT_MAX_DEPTH)
    throw new RangeError(`A value holds itself, or is nested more than ${DEFAULT_MAX_DEPTH} levels deep.`);
  if (value instanceof Date && !Number.isNaN(value.getTime())) return `"${valueText(value, "datetime")}"`;
  if ("toJSON" in value && typeof value.toJSON === "function") return jsonText(value.toJSON(), depth + 1);
  if (Symbol.iterator in value && !(value instanceof Map)) {
    return `[${Array.from(value as Iterable<unknown>, (item) => jsonText(item, depth + 1)).join(",")}]`;
  }
  const members = value instanceof Map ? [...value] : Object.entries(value);
  return `{${members.map(([key, item]) => `${JSON.stringify(valueText(key))}:${jsonText(item, depth + 1)}`).join(",")}}`;
}

function numberText(value: number): string {
  if (Number.isNaN(value)) return "null";
  if (!Number.isFinite(value)) return `"${value}"`;
  if (Object.is(value, -0)) return "-0.0";
  // Plain digits past 2^53 would claim to be exact.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

/** The values that JSON texts stand for, as an `object` column. An empty text is missing. */
export function jsonTextVector(texts: readonly string[]): Vector {
  const encoder = new TextEncoder();
  const limits = { maxDepth: DEFAULT_MAX_DEPTH, maxFieldBytes: Infinity };
  const parse = (text: string): unknown => {
    const cursor = new JsonCursor(encoder.encode(text), undefined, limits);
    try {
      const value = cursor.peek() === END ? null : cursor.value();
      if (cursor.peek() === END) return value;
    } catch {
      // The file that holds the text reports it, since a line within one value would mislead.
    }
    throw new Error("a value of a JSON column is not JSON");
  };
  return fromValues(texts.map(parse), "object");
}
