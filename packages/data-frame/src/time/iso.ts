import { MAX_TIME, timeFromCivil } from "./calendar.ts";
import { microsecondsOf, withMicroseconds } from "./microseconds.ts";

const ISO_TIME =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;

/** Milliseconds since 1970 for an ISO 8601 date or time (UTC unless it has an offset), or NaN. */
export function parseIsoTime(text: string): number {
  const match = ISO_TIME.exec(text);
  if (!match) return NaN;
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = "", zone = "Z"] = match;
  const clock = timeOfDay(+hour, +minute, +second) + fractionInMs(fraction);
  const time = timeFromCivil(+year!, +month!, +day!) + clock - parseOffset(zone);
  return Math.abs(time) <= MAX_TIME ? withMicroseconds(time, fractionPastMs(fraction)) : NaN;
}

/** Milliseconds since midnight, or NaN if a clock never shows this. */
export function timeOfDay(hour: number, minute: number, second: number): number {
  return hour < 24 && minute < 60 && second < 60 ? ((hour * 60 + minute) * 60 + second) * 1000 : NaN;
}

/** The whole milliseconds in the digits after a second's decimal point. */
export function fractionInMs(digits: string): number {
  return Number(digits.slice(0, 3).padEnd(3, "0"));
}

/** The whole microseconds that follow those milliseconds. */
export function fractionPastMs(digits: string): number {
  return fractionInMs(digits.slice(3));
}

/** Milliseconds ahead of UTC for `Z`, `+05`, `+0530` or `+05:30`. */
export function parseOffset(zone: string): number {
  if (!/^[+-]/.test(zone)) return 0;
  const offset = timeOfDay(+zone.slice(1, 3), zone.length > 3 ? +zone.slice(-2) : 0, 0);
  return zone.startsWith("-") ? -offset : offset;
}

/** `2020-01-02`. */
export function formatIsoDate(time: number): string {
  return new Date(time).toISOString().slice(0, -"T00:00:00.000Z".length);
}

/** `2020-01-02T03:04:05.678Z`, with three more digits if the time has microseconds. */
export function formatIsoTime(time: number): string {
  const text = new Date(Math.floor(time)).toISOString();
  const microseconds = microsecondsOf(time);
  return microseconds === 0 ? text : `${text.slice(0, -1)}${String(microseconds).padStart(3, "0")}Z`;
}
