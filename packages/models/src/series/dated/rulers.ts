import { instantOf, MS_PER_DAY, type Zone } from "@ogive/data-frame/internal";
import { checkNumber, showValue } from "@ogive/numeric/internal";
import { CLOCK_UNITS, clockRuler, numberRuler } from "./even-rulers.ts";
import { monthRulers, weekOfMonthRulers } from "./month-rulers.ts";
import { gapsBetween, type Ruler } from "./ruler.ts";
import { dayRuler, timetableRulers, weekdayRuler } from "./week-rulers.ts";

const MONTHS: Record<string, number> = { year: 12, quarter: 3, month: 1 };
const DAYS: Record<string, number> = { week: 7, day: 1 };
const EVERY = /^(?:([1-9]\d{0,8}) )?(year|quarter|month|week|weekday|day|hour|minute|second|millisecond)s?$/;

export function rulersForNumbers(times: Float64Array, every: unknown): Ruler[] {
  if (typeof every === "string") throw new TypeError("The times are numbers, so every must be a number too.");
  return [numberRuler(times, every === undefined ? undefined : checkNumber(every, "every", { above: 0 }))];
}

/** The ways in which sorted dates may have been kept, the likeliest first. */
export function rulersForDates(times: Float64Array, every: unknown, zone: Zone): Ruler[] {
  const local = times.map((time) => time + zone(time));
  const onLocalClock = (ruler: Ruler): Ruler => ({
    ...ruler,
    count: (time) => ruler.count(time + zone(time)),
    time: (count) => instantOf(ruler.time(count), zone),
  });
  const clocks = [clockRuler(times[0]!), onLocalClock(clockRuler(local[0]!))];
  if (every === undefined) {
    const gaps = gapsBetween(times);
    const mostAre = (days: number) => 2 * gaps.filter((gap) => gap >= days * MS_PER_DAY).length >= gaps.length;
    const calendar = mostAre(24)
      ? [...monthRulers(local), dayRuler(local), ...weekOfMonthRulers(local)]
      : [dayRuler(local), ...timetableRulers(local)];
    return mostAre(0.9) ? [...calendar.map(onLocalClock), ...clocks] : [...clocks, ...calendar.map(onLocalClock)];
  }

  const [, count = "1", unit] = (typeof every === "string" && EVERY.exec(every)) || [];
  if (unit === undefined) {
    throw new RangeError(
      `every must be a spacing such as "month", "weekday" or "15 minutes", not ${showValue(every)}.`,
    );
  }
  const by = (rulers: Ruler[], size: number) => rulers.map((ruler) => ({ ...ruler, step: Number(count) * size }));
  if (unit in MONTHS) return by([...monthRulers(local), ...weekOfMonthRulers(local)].map(onLocalClock), MONTHS[unit]!);
  if (unit in DAYS) return by([onLocalClock(dayRuler(local))], DAYS[unit]!);
  if (unit !== "weekday") return by(clocks, CLOCK_UNITS[unit as keyof typeof CLOCK_UNITS]);
  if (count !== "1") throw new RangeError('every takes "weekday" with no count.');
  return [onLocalClock(weekdayRuler(local))];
}
