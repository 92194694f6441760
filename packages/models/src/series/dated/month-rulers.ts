import { civilFromDays, daysFromCivil, MS_PER_DAY } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { commonest, modulo, type Ruler, stepsIn } from "./ruler.ts";
import { weekdayOf } from "./week-rulers.ts";

/** The day that stands for a month, from the month's first and last. All are days since 1970. */
type Anchor = (first: number, last: number) => number;

const FRIDAY = 4;
/** A holiday moves a month's first or last working day by no more than this. */
const LONGEST_HOLIDAY = 4;
const MOST_MOVED = 1 / 4;

const isWeekday = (day: number) => weekdayOf(day) <= FRIDAY;
const monthEnd: Anchor = (_, last) => last;
const lastWeekday: Anchor = (_, last) => last - Math.max(0, weekdayOf(last) - FRIDAY);
const firstWeekday: Anchor = (first) => (isWeekday(first) ? first : first + 7 - weekdayOf(first));

/** Rulers for months that are dated by a day of the month, by their end, or by their first or last working day. */
export function monthRulers(times: Float64Array): Ruler[] {
  const days = times.map((time) => Math.floor(time / MS_PER_DAY));
  const dates = days.map((day) => civilFromDays(day).day);
  const usual = commonest(dates);
  // The 30th falls on the 28th in February.
  const date = usual >= 28 ? dates.reduce((a, b) => Math.max(a, b)) : usual;
  const ruler = rulerFor(times);
  const working = (anchor: Anchor, words: string) => {
    const moved = days.filter((day) => day !== dayOf(monthOf(day), anchor)).length;
    return ruler(anchor, words, moved <= MOST_MOVED * days.length && days.length >= 12 ? LONGEST_HOLIDAY : 0);
  };
  return [
    ruler(monthEnd, ", at month ends"),
    ruler((first, last) => Math.min(first + date - 1, last), ""),
    working(lastWeekday, ", on the last weekday"),
    working(firstWeekday, ", on the first weekday"),
  ];
}

/** Rulers for months that are dated by such a day as their third Friday, or their last. */
export function weekOfMonthRulers(times: Float64Array): Ruler[] {
  const day = Math.floor(times[0]! / MS_PER_DAY);
  const weeks = Math.floor((civilFromDays(day).day - 1) / 7);
  const ruler = rulerFor(times);
  const words = ", on one day of the week";
  return [
    ...(weeks < 4 ? [ruler((first) => first + modulo(day - first, 7) + 7 * weeks, words)] : []),
    ruler((_, last) => last - modulo(last - day, 7), words),
  ];
}

function rulerFor(times: Float64Array): (anchor: Anchor, words: string, holiday?: number) => Ruler {
  const clock = commonest(times.map((time) => modulo(time, MS_PER_DAY)));
  return (anchor, words, holiday = 0) => ({
    count(time) {
      const day = (time - clock) / MS_PER_DAY;
      if (!Number.isInteger(day)) return NaN;
      const month = monthOf(day);
      const shift = Math.abs(day - dayOf(month, anchor));
      return shift === 0 || (shift <= holiday && isWeekday(day)) ? month : NaN;
    },
    time: (month) => dayOf(month, anchor) * MS_PER_DAY + clock,
    describe: (step) => ({
      spacing: step % 12 === 0 ? counted(step / 12, "year") : counted(step, "month") + words,
      period: stepsIn(12, step),
    }),
  });
}

function monthOf(day: number): number {
  const { year, month } = civilFromDays(day);
  return 12 * year + month - 1;
}

function dayOf(month: number, anchor: Anchor): number {
  const firstOf = (count: number) => daysFromCivil(Math.floor(count / 12), modulo(count, 12) + 1, 1);
  return anchor(firstOf(month), firstOf(month + 1) - 1);
}
