import { MAX_TIME, startOfDay } from "../time/calendar.ts";
import { parseIsoTime } from "../time/iso.ts";
import type { ColumnType } from "./column-type.ts";
import { quoted } from "./value-text.ts";

// Each converter takes a value that is present, and throws rather than lose or invent anything.

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITE = /^[+-]?inf(?:inity)?$/i;

function refuse(value: unknown, type: ColumnType, reason = ""): never {
  throw new TypeError(`Cannot convert ${quoted(value)} to ${type}${reason && `: ${reason}`}.`);
}

export function toNumber(value: unknown, type: ColumnType): number {
  if (typeof value === "number") return value;
  if (typeof value === "boolean" || typeof value === "bigint" || value instanceof Date) return Number(value);
  const text = typeof value === "string" ? value.trim() : "";
  if (DECIMAL.test(text)) return Number(text);
  if (INFINITE.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return refuse(value, type);
}

export function toInteger(value: unknown): number {
  const number = toNumber(value, "integer");
  if (Number.isSafeInteger(number)) return number;
  return refuse(value, "integer", Number.isInteger(number) ? "it is past 2^53" : "it is not a whole number");
}

export function toBigInt(value: unknown): bigint {
  const exact = typeof value === "bigint" || (typeof value === "string" && /^[+-]?\d+$/.test(value.trim()));
  const whole = exact ? value : toNumber(value, "bigint");
  if (typeof whole === "number" && !Number.isInteger(whole)) refuse(value, "bigint", "it is not a whole number");
  const big = BigInt(whole);
  return BigInt.asIntN(64, big) === big ? big : refuse(value, "bigint", "it does not fit in 64 bits");
}

export function toBoolean(value: unknown): boolean {
  if (typeof value === "boolean" || typeof value === "number" || typeof value === "bigint") return Boolean(value);
  const text = typeof value === "string" ? value.trim().toLowerCase() : "";
  if (text === "true" || text === "t" || text === "1") return true;
  if (text === "false" || text === "f" || text === "0") return false;
  return refuse(value, "boolean");
}

/** Milliseconds since 1970, from a `Date`, ISO 8601 text or a number of milliseconds. */
export function toTime(value: unknown, type: ColumnType): number {
  const isText = typeof value === "string";
  const time = isText ? parseIsoTime(value.trim()) : typeof value === "boolean" ? NaN : toNumber(value, type);
  if (!(Math.abs(time) <= MAX_TIME)) refuse(value, type, isText ? "it is not an ISO 8601 date such as 2024-01-31" : "");
  return type === "date" ? startOfDay(time) : Math.floor(time);
}
