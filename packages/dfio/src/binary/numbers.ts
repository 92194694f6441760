import {
  floatVector,
  fromValues,
  intVector,
  wholeVector,
  withMicroseconds,
  MAX_TIME,
  MS_PER_DAY,
  type Vector,
} from "@ogive/data-frame/internal";
import { partOf } from "./damage.ts";

// Parquet and Arrow both keep numbers as little-endian arrays. Each function here takes over bytes that span their buffer.

/** Tells of something that a column lost on the way in, as in "has times finer than a microsecond". */
export type Doubt = (code: string, predicate: string) => void;

const WORD = 2 ** 32;

export function integerVector(bytes: Uint8Array, bits: number, signed: boolean): Vector {
  const { buffer } = bytes;
  if (bits === 64) return signed ? int64Vector(bytes) : uint64Vector(bytes);
  if (bits === 32)
    return signed ? intVector(new Int32Array(buffer)) : wholeVector(new Float64Array(new Uint32Array(buffer)));
  if (bits === 16) return intVector(new Int32Array(signed ? new Int16Array(buffer) : new Uint16Array(buffer)));
  return intVector(new Int32Array(signed ? new Int8Array(buffer) : bytes));
}

/** The first `count` bits, the lowest first, a byte for each. */
export function flagsOf(bytes: Uint8Array, count: number): Uint8Array {
  const bits = partOf(bytes, 0, Math.ceil(count / 8));
  const flags = new Uint8Array(count);
  for (let i = 0; i < count; i++) flags[i] = (bits[i >> 3]! >> (i & 7)) & 1;
  return flags;
}

/** The low words of 64-bit integers, if those are all there is to them. */
function narrowed(words: Int32Array): Int32Array | undefined {
  const values = new Int32Array(words.length / 2);
  for (let i = 0; i < values.length; i++) if ((values[i] = words[2 * i]!) >> 31 !== words[2 * i + 1]) return undefined;
  return values;
}

/** `integer` when every value fits, and `bigint` otherwise. */
function int64Vector({ buffer }: Uint8Array): Vector {
  const words = new Int32Array(buffer);
  const narrow = narrowed(words);
  if (narrow) return intVector(narrow);
  const numbers = new Float64Array(words.length / 2);
  for (let i = 0; i < numbers.length; i++) {
    const value = words[2 * i + 1]! * WORD + (words[2 * i]! >>> 0);
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      return { type: "bigint", storage: { layout: "int64", values: new BigInt64Array(buffer) } };
    }
    numbers[i] = value;
  }
  return wholeVector(numbers);
}

/** Values from 2^63 up fit no numeric column, so they stay exact as objects. */
function uint64Vector(bytes: Uint8Array): Vector {
  const overflows = new Int32Array(bytes.buffer).some((word, i) => i % 2 === 1 && word < 0);
  return overflows ? fromValues(new BigUint64Array(bytes.buffer), "object") : int64Vector(bytes);
}

export function realVector({ buffer }: Uint8Array, bits: number): Vector {
  if (bits === 64) return floatVector(new Float64Array(buffer));
  const values = bits === 32 ? new Float32Array(buffer) : Float32Array.from(new Uint16Array(buffer), fromHalf);
  return { type: "float32", storage: { layout: "float32", values } };
}

/** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  if (exponent === 31 && fraction > 0) return NaN;
  const size =
    exponent === 31 ? Infinity : exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15);
  return bits >> 15 ? -size : size;
}

/** Takes over milliseconds since 1970. Those that no `Date` can hold, such as a database's "infinity", go missing. */
export function timeVector(times: Float64Array, type: "date" | "datetime", doubt: Doubt): Vector {
  let outside = false;
  for (let i = 0; i < times.length; i++) {
    if (Math.abs(times[i]!) > MAX_TIME) {
      times[i] = NaN;
      outside = true;
    }
  }
  if (outside) doubt("time-out-of-range", "has times that no Date can hold, which are now missing");
  return floatVector(times, type);
}

export function dateVector({ buffer }: Uint8Array, doubt: Doubt): Vector {
  const times = new Float64Array(new Int32Array(buffer));
  for (let i = 0; i < times.length; i++) times[i]! *= MS_PER_DAY;
  return timeVector(times, "date", doubt);
}

export function doubtFineTimes(doubt: Doubt): void {
  doubt("lost-precision", "has times finer than a time holds, which are cut");
}

/** 64-bit counts of `10 ** -digits` seconds since 1970. */
export function timestampVector({ buffer }: Uint8Array, digits: number, doubt: Doubt): Vector {
  const words = new Int32Array(buffer);
  const times = new Float64Array(buffer);
  const [factor, divisor] = digits < 3 ? [1000, 1] : [1, 10 ** (digits - 3)];
  let inexact = false;
  for (let i = 0; i < times.length; i++) {
    const count = words[2 * i + 1]! * WORD + (words[2 * i]! >>> 0);
    const whole = Math.floor(count / divisor);
    if (whole * divisor === count && Math.abs(count) < 2 ** 52) {
      times[i] = whole * factor;
      continue;
    }
    // Long division a word at a time: every step is exact in a double.
    const high = Math.floor(words[2 * i + 1]! / divisor);
    const rest = (words[2 * i + 1]! - high * divisor) * WORD + (words[2 * i]! >>> 0);
    const low = Math.floor(rest / divisor);
    const milliseconds = (high * WORD + low) * factor;
    const microseconds = ((rest - low * divisor) * 1000) / divisor;
    times[i] = withMicroseconds(milliseconds, Math.floor(microseconds));
    inexact ||= microseconds > 0 && (microseconds !== Math.floor(microseconds) || times[i] === milliseconds);
  }
  if (inexact) doubtFineTimes(doubt);
  return timeVector(times, "datetime", doubt);
}

/** Counts of `10 ** -digits` seconds since midnight, as text such as `09:30:00.25`. */
export function clockVector({ buffer }: Uint8Array, bits: number, digits: number): Vector {
  const counts = bits === 32 ? new Int32Array(buffer) : Array.from(new BigInt64Array(buffer), Number);
  const texts = Array.from(counts, (count) => {
    const seconds = Math.floor(count / 10 ** digits);
    const clock = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    const fraction = `.${String(count % 10 ** digits).padStart(digits, "0")}`.replace(/\.?0*$/, "");
    return clock.map((part) => String(part).padStart(2, "0")).join(":") + fraction;
  });
  return fromValues(texts, "string");
}
