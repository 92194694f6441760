import { floatVector, fromValues, wholeVector, type Vector } from "@ogive/data-frame/internal";
import type { Doubt } from "./numbers.ts";

/** The largest power of ten that a double holds exactly. */
const EXACT_POWER = 22;
/** A decimal of this many digits always comes back from the nearest double. */
const SAFE_DIGITS = 15;

type ByteOrder = "big" | "little";

/** The two's complement integer of the `width` bytes at `start`, which is exact if it is below 2^52. */
function roundedInteger(bytes: Uint8Array, start: number, width: number, order: ByteOrder): number {
  const step = order === "big" ? 1 : -1;
  const first = order === "big" ? start : start + width - 1;
  let value = (bytes[first]! << 24) >> 24;
  for (let i = 1; i < width; i++) value = value * 256 + bytes[first + i * step]!;
  return value;
}

/** A two's complement integer of any width: a number if it is safe. */
export function signedInteger(bytes: Uint8Array, order: ByteOrder): number | bigint {
  if (bytes.length === 0) return 0;
  const value = roundedInteger(bytes, 0, bytes.length, order);
  // Rounding may have happened in the last step alone, just inside 2^53.
  if (Math.abs(value) < 2 ** 52) return value;
  const [first, step] = order === "big" ? [0, 1] : [bytes.length - 1, -1];
  let big = BigInt((bytes[first]! << 24) >> 24);
  for (let i = 1; i < bytes.length; i++) big = (big << 8n) + BigInt(bytes[first + i * step]!);
  return Number.isSafeInteger(Number(big)) ? Number(big) : big;
}

/** `unscaled * 10 ** -scale`: integers when the scale is 0, as objects past 64 bits, and otherwise the nearest doubles. */
export function decimalVector(unscaled: readonly (number | bigint)[], scale: number, doubt: Doubt): Vector {
  if (scale === 0 && unscaled.every((value) => typeof value === "number")) return fromValues(unscaled, "integer");
  if (scale === 0) {
    const fits = unscaled.every((value) => typeof value === "number" || BigInt.asIntN(64, value) === value);
    return fromValues(unscaled.map(BigInt), fits ? "bigint" : "object");
  }
  let rounded = false;
  const values = Float64Array.from(unscaled, (value) => {
    const isShort = typeof value === "number" && Math.abs(value) < 10 ** SAFE_DIGITS;
    if (isShort && scale >= 0 && scale <= EXACT_POWER) return value / 10 ** scale;
    const nearest = Number(`${value}e${-scale}`);
    rounded ||= significantDigits(String(value)) !== significantDigits(nearest.toExponential());
    return nearest;
  });
  if (rounded) doubt("lost-precision", "has decimals with more digits than a float64 holds, which are rounded");
  return floatVector(values);
}

/** `decimalVector` of integers that lie end to end. */
export function fixedDecimalVector(
  bytes: Uint8Array,
  width: number,
  order: ByteOrder,
  scale: number,
  doubt: Doubt,
): Vector {
  const values = new Float64Array(bytes.length / width);
  const power = 10 ** scale;
  let areShort = scale >= 0 && scale <= EXACT_POWER;
  for (let i = 0; areShort && i < values.length; i++) {
    const value = roundedInteger(bytes, i * width, width, order);
    areShort = Math.abs(value) < 10 ** SAFE_DIGITS;
    values[i] = value / power;
  }
  if (areShort) return scale === 0 ? wholeVector(values) : floatVector(values);
  const unscaled = splitEvery(bytes, width).map((value) => signedInteger(value, order));
  return decimalVector(unscaled, scale, doubt);
}

/** Little-endian integers of 128 bits, as Polars writes them. */
export function wideIntegerVector(values: readonly Uint8Array[], signed: boolean): Vector {
  const integers = values.map((bytes) => {
    const value = signedInteger(bytes, "little");
    return signed || value >= 0 ? value : BigInt.asUintN(128, BigInt(value));
  });
  return decimalVector(integers, 0, () => {});
}

function significantDigits(number: string): string {
  return number.replace(/e.*|[-.]/g, "").replace(/0+$/, "");
}

/** Each `width` bytes as a view of its own. */
export function splitEvery(bytes: Uint8Array, width: number): Uint8Array[] {
  return Array.from({ length: bytes.length / width }, (_, i) => bytes.subarray(i * width, (i + 1) * width));
}
