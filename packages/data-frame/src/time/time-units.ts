import { checkChoice } from "@ogive/numeric/internal";
import { civilFromDays, daysFromCivil, daysInMonth, MS_PER_DAY, startOfDay, weekdayFromDays } from "./calendar.ts";
import { microsecondsOf, withMicroseconds } from "./microseconds.ts";
import { instantOf, type Zone } from "./time-zone.ts";

/** From the longest to the shortest. */
export const TIME_UNITS: readonly TimeUnit[] = [
  "year",
  "quarter",
  "month",
  "week",
  "day",
  "hour",
  "minute",
  "second",
  "millisecond",
];

/** A period of the calendar or the clock. A week begins on Monday. */
export type TimeUnit = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second" | "millisecond";

/** A field of a time. */
export type TimePart =
  "year" | "quarter" | "month" | "day" | "weekday" | "dayOfYear" | "isoYear" | "isoWeek" | "hour" | "minute" | "second";

/** The length of each unit that is the same on every day. */
export const CLOCK_UNITS: Partial<Record<TimeUnit, number>> = {
  hour: 3_600_000,
  minute: 60_000,
  second: 1000,
  millisecond: 1,
};

export const MONTHS_IN: Partial<Record<TimeUnit, number>> = { year: 12, quarter: 3, month: 1 };

export const DAYS_IN: Partial<Record<TimeUnit, number>> = { week: 7, day: 1 };

/** A unit named in the singular or the plural. */
export function checkTimeUnit(unit: unknown): TimeUnit {
  return checkChoice(typeof unit === "string" ? unit.replace(/s$/, "") : unit, TIME_UNITS, "unit");
}

/** A field of a clock reading, which is given as if it were in UTC. */
export function timePart(local: number, part: TimePart): number {
  const days = Math.floor(local / MS_PER_DAY);
  switch (part) {
    case "weekday":
      return weekdayFromDays(days);
    case "hour":
      return Math.floor((local - days * MS_PER_DAY) / 3_600_000);
    case "minute":
      return Math.floor((local - days * MS_PER_DAY) / 60_000) % 60;
    case "second":
      return Math.floor((local - days * MS_PER_DAY) / 1000) % 60;
    case "quarter":
      return Math.ceil(civilFromDays(days).month / 3);
    case "dayOfYear":
      return days - daysFromCivil(civilFromDays(days).year, 1, 0);
    case "isoYear":
    case "isoWeek": {
      // An ISO week belongs to the year of its Thursday.
      const thursday = (days + 4 - weekdayFromDays(days)) * MS_PER_DAY;
      return part === "isoYear" ? timePart(thursday, "year") : Math.ceil(timePart(thursday, "dayOfYear") / 7);
    }
    default:
      return civilFromDays(days)[part];
  }
}

/** Days and longer units keep the time on the zone's clocks, and months stop at the last day that the month has. */
export function shiftTime(time: number, amount: number, unit: TimeUnit, zone: Zone): number {
  const length = CLOCK_UNITS[unit];
  if (!length) return withMicroseconds(shiftDays(Math.floor(time), amount, unit, zone), microsecondsOf(time));
  const shift = amount * length;
  if (!Number.isFinite(shift)) return shift;
  const microseconds = microsecondsOf(time) + Math.round((shift - Math.floor(shift)) * 1000);
  return withMicroseconds(Math.floor(time) + Math.floor(shift) + Math.floor(microseconds / 1000), microseconds % 1000);
}

function shiftDays(time: number, amount: number, unit: TimeUnit, zone: Zone): number {
  if (!Number.isInteger(amount)) throw new RangeError(`plus takes a whole number of ${unit}s, not ${amount}.`);
  if (amount === 0) return time;
  const local = time + zone(time);
  const months = MONTHS_IN[unit];
  if (!months) return instantOf(local + amount * DAYS_IN[unit]! * MS_PER_DAY, zone);
  const from = civilFromDays(Math.floor(local / MS_PER_DAY));
  const total = from.year * 12 + from.month - 1 + amount * months;
  const year = Math.floor(total / 12);
  const month = total - year * 12 + 1;
  const days = daysFromCivil(year, month, Math.min(from.day, daysInMonth(year, month)));
  return instantOf(days * MS_PER_DAY + local - startOfDay(local), zone);
}
