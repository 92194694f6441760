import { showValue } from "@ogive/numeric/internal";
import { isComplexValue } from "./complex-storage.ts";
import type { Complex } from "./types.ts";

/** One value as a double. Missing becomes NaN; whatever a double can't hold is an error. */
export function toReal(value: unknown, name: string): number {
  if (typeof value === "number") return value;
  if (value == null) return NaN;
  if (typeof value === "boolean") return value ? 1 : 0;
  if (typeof value !== "bigint") {
    const found = isComplexValue(value) ? "a complex number" : showValue(value);
    throw new TypeError(`${name} must hold real numbers, but it holds ${found}.`);
  }
  const rounded = Number(value);
  if (Number.isFinite(rounded) && BigInt(rounded) === value) return rounded;
  throw new RangeError(`${name} holds ${value}n, which a float64 can't hold exactly. Convert it with Number() first.`);
}

export function toComplex(value: unknown, name: string): Complex {
  return isComplexValue(value) ? value : { re: toReal(value, name), im: 0 };
}
