import { isComplexValue } from "./complex-storage.ts";
import type { Complex } from "./types.ts";

/** A value as an error message names it. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (isComplexValue(value)) return "a complex number";
  if (value instanceof Date) return "a date";
  return Array.isArray(value) ? "an array" : "an object";
}

/** One value as a double. Missing becomes NaN; whatever a double can't hold is an error. */
export function toReal(value: unknown, name: string): number {
  if (typeof value === "number") return value;
  if (value == null) return NaN;
  if (typeof value === "boolean") return value ? 1 : 0;
  if (typeof value !== "bigint") {
    throw new TypeError(`${name} must hold real numbers, but it holds ${describeValue(value)}.`);
  }
  const rounded = Number(value);
  if (Number.isFinite(rounded) && BigInt(rounded) === value) return rounded;
  throw new RangeError(`${name} holds ${value}n, which a float64 can't hold exactly. Convert it with Number() first.`);
}

export function toComplex(value: unknown, name: string): Complex {
  return isComplexValue(value) ? value : { re: toReal(value, name), im: 0 };
}
