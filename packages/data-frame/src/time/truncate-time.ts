import { civilFromDays, daysFromCivil, MS_PER_DAY, startOfDay, weekdayFromDays } from "./calendar.ts";
import type { Span } from "./time-span.ts";
import { CLOCK_UNITS, MONTHS_IN, type TimeUnit } from "./time-units.ts";
import { instantOf, type Zone } from "./time-zone.ts";

// As in lubridate, periods of several units are counted afresh from the start of the next longer unit.

const MOST: Partial<Record<TimeUnit, number>> = { quarter: 4, month: 12, week: 1, day: 31 };

/** Throws for a period that has no longer unit to be counted from. */
export function checkPeriod(span: Span): Span {
  const { amount, unit } = span;
  const most = MOST[unit] ?? MS_PER_DAY / (CLOCK_UNITS[unit] ?? 0);
  if (amount <= most) return span;
  throw new RangeError(
    `truncate takes at most "${most} ${unit}${most > 1 ? "s" : ""}": periods of ${amount} ${unit}s have no natural start. ` +
      `Count them from a time of your own, as in c.t.since(start, "${unit}").div(${amount}).floor().`,
  );
}

/** The second, minute, hour or day within which periods of this many milliseconds are counted. */
export function cycleOf(length: number): number {
  return length <= 1000 ? 1000 : length <= 60_000 ? 60_000 : length <= 3_600_000 ? 3_600_000 : MS_PER_DAY;
}

/** The instant at which the period that holds `time` begins in the zone, for a unit of the clock. */
export function truncateTime(time: number, { amount, unit }: Span, zone: Zone): number {
  const offset = zone(time);
  const local = Math.floor(time) + offset;
  const length = CLOCK_UNITS[unit]!;
  if (amount === 1) return Math.floor(time) - ((local - startOfDay(local)) % length);
  const start = local - (((local - startOfDay(local)) % cycleOf(amount * length)) % (amount * length));
  return zone(start - offset) === offset ? start - offset : firstInstantFrom(start, offset, zone);
}

/** The same for a unit of the calendar, from the day in the zone. */
export function truncateDay(days: number, { amount, unit }: Span, zone: Zone): number {
  if (unit === "week") days -= weekdayFromDays(days) - 1;
  else if (unit !== "day" || amount > 1) {
    const { year, month, day } = civilFromDays(days);
    if (unit === "day") days -= (day - 1) % amount;
    else if (unit === "year") days = daysFromCivil(Math.floor(year / amount) * amount, 1, 1);
    else days = daysFromCivil(year, month - ((month - 1) % (amount * MONTHS_IN[unit]!)), 1);
  }
  return instantOf(days * MS_PER_DAY, zone);
}

/** When the clocks read `local`, or else when they jumped over it to be `offset` ahead. */
function firstInstantFrom(local: number, offset: number, zone: Zone): number {
  let [early, late] = [local - offset, instantOf(local, zone)];
  while (late - early > 1 && zone(late) === offset) {
    const middle = Math.floor((early + late) / 2);
    if (zone(middle) === offset) late = middle;
    else early = middle;
  }
  return late;
}
