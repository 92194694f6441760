import { MAX_TIME, startOfDay } from "../time/calendar.ts";
import { parseIsoTime } from "../time/iso.ts";
import { nearestMicrosecond, timeOfDate } from "../time/microseconds.ts";
import { isTemporalType, type ColumnType } from "./column-type.ts";
import { quoted } from "./value-text.ts";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITE = /^[+-]?inf(?:inity)?$/i;

/** The number, bigint, boolean or milliseconds that text spells for a type, or null if it spells none. */
export function readText(padded: string, type: ColumnType): number | bigint | boolean | null {
  const text = padded.trim();
  if (type === "boolean") return /^(t|true|1)$/i.test(text) ? true : /^(f|false|0)$/i.test(text) ? false : null;
  // Far more digits than fit would only take long to convert.
  if (type === "bigint" && /^[+-]?0*\d{1,40}$/.test(text)) return BigInt(text);
  const infinity = INFINITE.test(text) ? (text.startsWith("-") ? -Infinity : Infinity) : NaN;
  const number = isTemporalType(type) ? parseIsoTime(text) : DECIMAL.test(text) ? Number(text) : infinity;
  return Number.isNaN(number) ? null : number;
}

// Each converter takes a value that is present, and throws rather than lose or invent anything.

function refuse(value: unknown, type: ColumnType, reason = ""): never {
  throw new TypeError(`Cannot convert ${quoted(value)} to ${type}${reason && `: ${reason}`}.`);
}

function primitive(value: unknown, type: ColumnType): number | bigint | boolean {
  if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint") return value;
  if (value instanceof Date) return timeOfDate(value);
  const hint = isTemporalType(type) ? "it is not an ISO 8601 date such as 2024-01-31" : "";
  return (typeof value === "string" ? readText(value, type) : null) ?? refuse(value, type, hint);
}

export function toNumber(value: unknown, type: ColumnType): number {
  return typeof value === "number" ? value : Number(primitive(value, type));
}

export function toFloat32(value: unknown): number {
  const number = toNumber(value, "float32");
  const overflows = Number.isFinite(number) && !Number.isFinite(Math.fround(number));
  return overflows ? refuse(value, "float32", "it is too large, so keep float64") : number;
}

export function toInteger(value: unknown): number {
  const number = toNumber(value, "integer");
  if (Number.isSafeInteger(number)) return number;
  return refuse(value, "integer", Number.isInteger(number) ? "it is past 2^53" : "it is not a whole number");
}

export function toBigInt(value: unknown): bigint {
  const whole = primitive(value, "bigint");
  if (typeof whole === "number" && !Number.isInteger(whole)) refuse(value, "bigint", "it is not a whole number");
  const big = BigInt(whole);
  return BigInt.asIntN(64, big) === big ? big : refuse(value, "bigint", "it does not fit in 64 bits");
}

export function toBoolean(value: unknown): boolean {
  return Boolean(primitive(value, "boolean"));
}

/** Milliseconds since 1970, from a `Date`, ISO 8601 text or a number of milliseconds. */
export function toTime(value: unknown, type: ColumnType): number {
  const time = typeof value === "boolean" ? NaN : toNumber(value, type);
  if (!(Math.abs(time) <= MAX_TIME)) refuse(value, type);
  return type === "date" ? startOfDay(time) : nearestMicrosecond(time);
}
