import { civilFromDays, daysFromCivil, MS_PER_DAY, startOfDay } from "./calendar.ts";
import { CLOCK_UNITS, DAYS_IN, MONTHS_IN, type TimeUnit } from "./time-units.ts";

/**
 * The units from one reading of a clock to another, each in whole milliseconds and the microseconds past them. Only
 * the division rounds, so a whole number of units is exact.
 */
export function unitsBetween(from: number, fromMicro: number, to: number, toMicro: number, unit: TimeUnit): number {
  const step = MONTHS_IN[unit];
  if (!step) {
    const length = CLOCK_UNITS[unit] ?? DAYS_IN[unit]! * MS_PER_DAY;
    return toMicro === fromMicro ? (to - from) / length : ((to - from) * 1000 + toMicro - fromMicro) / (length * 1000);
  }
  const first = civilFromDays(Math.floor(from / MS_PER_DAY));
  const last = civilFromDays(Math.floor(to / MS_PER_DAY));
  const intoMonth = (first.day - 1) * MS_PER_DAY + from - startOfDay(from);
  const sinceStartOf = (months: number) => {
    const years = Math.floor(months / 12);
    return (to - daysFromCivil(first.year + years, months - 12 * years + 1, 1) * MS_PER_DAY) * 1000 + toMicro;
  };
  // As in lubridate, an anniversary that its month lacks comes as the next month begins.
  const sinceAnniversary = (n: number) => {
    const months = first.month - 1 + n * step;
    return Math.max(sinceStartOf(months) - intoMonth * 1000 - fromMicro, sinceStartOf(months + 1));
  };
  let whole = Math.floor(((last.year - first.year) * 12 + last.month - first.month) / step);
  if (sinceAnniversary(whole) < 0) whole--;
  const elapsed = sinceAnniversary(whole);
  return whole + elapsed / (elapsed - sinceAnniversary(whole + 1));
}
