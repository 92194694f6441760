import { civilFromDays, daysFromCivil, daysInMonth, MS_PER_DAY, startOfDay } from "./calendar.ts";
import { CLOCK_UNITS, DAYS_IN, MONTHS_IN, type TimeUnit } from "./time-units.ts";

/**
 * The units from one reading of a clock to another. Both are in whole milliseconds, and the second is a further
 * `microseconds` ahead, which may be negative. Only the last division rounds, so a whole number of units is exact.
 */
export function unitsBetween(from: number, to: number, microseconds: number, unit: TimeUnit): number {
  const step = MONTHS_IN[unit];
  if (!step) return share(to - from, microseconds, CLOCK_UNITS[unit] ?? DAYS_IN[unit]! * MS_PER_DAY);
  const first = civilFromDays(Math.floor(from / MS_PER_DAY));
  const last = civilFromDays(Math.floor(to / MS_PER_DAY));
  // As in lubridate, an anniversary that its month lacks falls on the first day of the next.
  const anniversary = (n: number) => {
    const months = first.year * 12 + first.month - 1 + n * step;
    const year = Math.floor(months / 12);
    const month = months - year * 12 + 1;
    const day = Math.min(first.day, daysInMonth(year, month) + 1);
    return daysFromCivil(year, month, day) * MS_PER_DAY + from - startOfDay(from);
  };
  let whole = Math.floor(((last.year - first.year) * 12 + last.month - first.month) / step);
  while (to - anniversary(whole) + microseconds / 1000 < 0) whole--;
  const start = anniversary(whole);
  return whole + share(to - start, microseconds, anniversary(whole + 1) - start);
}

function share(milliseconds: number, microseconds: number, length: number): number {
  return microseconds === 0 ? milliseconds / length : (milliseconds * 1000 + microseconds) / (length * 1000);
}
