import { MS_PER_DAY, WEEKDAY_NAMES } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { commonest, gapsBetween, modulo, type Ruler, stepsIn, tally } from "./ruler.ts";

const WEEK = 7 * MS_PER_DAY;
/** 1970 began on a Thursday. */
const FIRST_MONDAY = 4;
const MONDAY_TO_FRIDAY = [0, 1, 2, 3, 4];
const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];
/** A day of the week, or an hour, is taken as closed only when it has been so this often. */
const REPEATS = 3;

/** From 0 for Monday. */
export function weekdayOf(day: number): number {
  return modulo(day - FIRST_MONDAY, 7);
}

const clockOf = (time: number) => modulo(time, MS_PER_DAY);

export function dayRuler(times: Float64Array): Ruler {
  const clock = commonest(times.map(clockOf));
  return {
    count: (time) => (clockOf(time) === clock ? (time - clock) / MS_PER_DAY : NaN),
    time: (day) => day * MS_PER_DAY + clock,
    describe: (step) =>
      step % 7 === 0
        ? { spacing: counted(step / 7, "week"), period: stepsIn(52, step / 7) }
        : { spacing: counted(step, "day"), period: stepsIn(7, step) },
  };
}

export function weekdayRuler(times: Float64Array): Ruler {
  return timetable(MONDAY_TO_FRIDAY, [commonest(times.map(clockOf))]);
}

/** Rulers that pass over the days of the week, and the hours of the day, at which there is never a value. */
export function timetableRulers(times: Float64Array): Ruler[] {
  const days = Float64Array.from(new Set(times.map((time) => Math.floor(time / MS_PER_DAY))));
  const span = days.at(-1)! - days[0]! + 1;
  const isWorkingWeek = days.every((day) => weekdayOf(day) < 5) && commonest(gapsBetween(days)) === 1;
  const short = isWorkingWeek && weekdayOf(days[0]!) + span > 7 ? MONDAY_TO_FRIDAY : EVERY_DAY;
  const open = span >= 7 * REPEATS ? usualAmong(days.map(weekdayOf)) : short;
  const hours = usualAmong(times.map(clockOf));
  if (hours.length === 1) return open.length > 1 && open.length < 7 ? [timetable(open, hours)] : [];
  return days.length >= REPEATS ? [timetable(open, hours)] : [];
}

/** In order, those that are at least half as common as the commonest. */
function usualAmong(values: Float64Array): number[] {
  const counts = [...tally(values)];
  const most = counts.reduce((largest, [, count]) => Math.max(largest, count), 0);
  return counts.flatMap(([value, count]) => (2 * count >= most ? [value] : [])).sort((a, b) => a - b);
}

function timetable(days: readonly number[], hours: readonly number[]): Ruler {
  const places = new Map(hours.map((hour, i) => [hour, i]));
  const perWeek = days.length * hours.length;
  const names = days.map((day) => WEEKDAY_NAMES[day]!.slice(0, 3)).join(", ");
  const isWeekdays = String(days) === String(MONDAY_TO_FRIDAY);
  const which = days.length === 7 ? "" : isWeekdays ? ", on weekdays" : `, on ${names}`;
  return {
    step: 1,
    leastFilled: 3 / 4,
    count(time) {
      const day = Math.floor(time / MS_PER_DAY);
      const place = days.indexOf(weekdayOf(day));
      if (place < 0) return NaN;
      return Math.floor((day - FIRST_MONDAY) / 7) * perWeek + place * hours.length + (places.get(clockOf(time)) ?? NaN);
    },
    time(count) {
      const day = days[Math.floor(modulo(count, perWeek) / hours.length)]!;
      return (
        Math.floor(count / perWeek) * WEEK + (FIRST_MONDAY + day) * MS_PER_DAY + hours[modulo(count, hours.length)]!
      );
    },
    describe: () =>
      hours.length > 1
        ? { spacing: `${hours.length} times a day${which}`, period: hours.length }
        : { spacing: isWeekdays ? "1 weekday" : `1 day${which}`, period: days.length },
  };
}
