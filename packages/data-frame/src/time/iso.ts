import { MAX_TIME, timeFromCivil } from "./calendar.ts";

const ISO_TIME =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;

/** Milliseconds since 1970 for an ISO 8601 date or time (UTC unless it has an offset), or NaN. */
export function parseIsoTime(text: string): number {
  const match = ISO_TIME.exec(text);
  if (!match) return NaN;
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = "", zone = "Z"] = match;
  const clock = timeOfDay(+hour, +minute, +second) + fractionInMs(fraction);
  const time = timeFromCivil(+year!, +month!, +day!) + clock - parseOffset(zone);
  return Math.abs(time) <= MAX_TIME ? time : NaN;
}

/** Milliseconds since midnight, or NaN if a clock never shows this. */
export function timeOfDay(hour: number, minute: number, second: number): number {
  return hour < 24 && minute < 60 && second < 60 ? ((hour * 60 + minute) * 60 + second) * 1000 : NaN;
}

/** The whole milliseconds in the digits after a second's decimal point. */
export function fractionInMs(digits: string): number {
  return Number(digits.slice(0, 3).padEnd(3, "0"));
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
