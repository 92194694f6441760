import { formatIsoTime, timeOfDate } from "@ogive/data-frame/internal";
import { inspectCustom, jsonNumber } from "@ogive/numeric/internal";
import { isFrame, isStrided } from "../input/kinds.ts";

/** A value as plain JSON: matrices as nested arrays, NaN as null, infinities and big integers as strings. */
export function toJsonValue(value: unknown): unknown {
  if (typeof value === "number") return jsonNumber(value);
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date) return Number.isNaN(+value) ? null : formatIsoTime(timeOfDate(value));
  if (isFrame(value)) return value.toJSON();
  if (isStrided(value)) {
    const nest = (at: number[]): unknown =>
      at.length === value.shape.length
        ? toJsonValue(value.get(...at))
        : Array.from({ length: value.shape[at.length]! }, (_, i) => nest([...at, i]));
    return nest([]);
  }
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as unknown[], toJsonValue);
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, toJsonValue(field)]));
}

/** A result that prints as a report in `console.log`, and whose fields are its JSON. */
export abstract class Printable {
  /** The printed report. */
  abstract toString(): string;

  /** The fields as plain JSON: matrices as nested arrays, NaN as null, infinities and big integers as strings. */
  toJSON(): Record<string, unknown> {
    return toJsonValue(this) as Record<string, unknown>;
  }

  /** @internal */
  [inspectCustom](): string {
    return this.toString();
  }
}

/** A plain result with a hidden `toJSON`, so that its typed arrays are written as lists. */
export function withJson<Result extends object>(result: Result): Result {
  return Object.defineProperty(result, "toJSON", { value: () => toJsonValue(result) });
}
