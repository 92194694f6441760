import { civilFromDays, daysFromCivil } from "@ogive/data-frame/internal";
import { checkChoice, checkNumber, formatNumber, quoted } from "@ogive/numeric/internal";
import { type Factor, isFactor, type Measure } from "../../parts/variables.ts";

/** What one turn stands for: an amount such as 360 or 24 or, for times, a stretch of the calendar in UTC. */
export type Period = number | "day" | "week" | "year";

/** How the values of `x` go round the circle. All places are in turns from the start. */
export interface Dial {
  /** Each row's place. Numbers may run over several turns. */
  readonly turns: Float64Array;
  /** A label that names a stretch, such as a month, stands at `middle`, between its spoke and the next. */
  readonly spokes: readonly { turn: number; middle: number; text: string }[];
  /** The middles of the sectors in which bars gather the rows, and the sector of a place. */
  readonly sectors: { readonly count: number; readonly first: number; of(turn: number): number };
  /** Whether it is in radians, which run anticlockwise from the right. */
  readonly isMathematical: boolean;
}

const MOST_LEVELS = 366;
const DAY = 86_400_000;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const RADIANS = ["0", "π/4", "π/2", "3π/4", "π", "5π/4", "3π/2", "7π/4"];

function withinTurn(turn: number): number {
  return turn - Math.floor(turn);
}

function spokesOf(texts: readonly string[], areStretches = false): Dial["spokes"] {
  return texts.map((text, i) => ({
    turn: i / texts.length,
    middle: (i + (areStretches ? 0.5 : 0)) / texts.length,
    text,
  }));
}

/** Equal sectors, of which the first is centred on the start or else begins there. */
function sectorsOf(count: number, centred: boolean): Dial["sectors"] {
  const of = (turn: number): number => Math.floor(withinTurn(turn) * count + (centred ? 0.5 : 0) + 1e-9) % count;
  return { count, first: centred ? 0 : 0.5 / count, of };
}

/** Each month has a twelfth of the turn, so that a month is a sector in every year. */
function turnOfYear(time: number): number {
  if (Number.isNaN(time)) return NaN;
  const { year, month } = civilFromDays(Math.floor(time / DAY));
  const [start, end] = [
    daysFromCivil(year, month, 1),
    daysFromCivil(year + Math.floor(month / 12), (month % 12) + 1, 1),
  ];
  return year + (month - 1 + (time / DAY - start) / (end - start)) / 12;
}

function timeDial({ values }: Measure, given: Period | undefined, bins: number | undefined): Dial {
  const areDates = values.every((time) => !(time % DAY));
  const usual = areDates ? "year" : "day";
  const period = checkChoice((given ?? usual) as Period & string, ["day", "week", "year"], "The period of times");
  const hours = Array.from({ length: 8 }, (_, i) => `${String(3 * i).padStart(2, "0")}:00`);
  const [texts, count, turnOf] = {
    day: [hours, 24, (time: number) => time / DAY] as const,
    // 1 January 1970 was a Thursday.
    week: [WEEKDAYS, 7, (time: number) => (time / DAY + 3) / 7] as const,
    year: [MONTHS, 12, turnOfYear] as const,
  }[period];
  // A date lies in the middle of its day.
  const turns = values.map((time) => turnOf(areDates && period !== "day" ? time + DAY / 2 : time));
  return {
    turns,
    spokes: spokesOf(texts, period !== "day"),
    sectors: sectorsOf(bins ?? count, false),
    isMathematical: false,
  };
}

function numberDial({ values, whole, title }: Measure, given: Period | undefined, bins: number | undefined): Dial {
  if (typeof given === "string")
    throw new TypeError(`${quoted(title)} holds numbers, so period must be one, such as 360 or 24.`);
  const isRadians =
    !whole && !/°|\bdeg(rees)?\b/i.test(title) && values.every((value) => !(Math.abs(value) > 2 * Math.PI + 1e-3));
  const period = checkNumber(given ?? (isRadians ? 2 * Math.PI : 360), "period", { above: 0 });
  const isMathematical = Math.abs(period - 2 * Math.PI) < 1e-3;
  const count = [12, 8, 10, 7, 9, 6, 5, 4, 13, 11, 3, 2].find((divisor) => period % divisor === 0) ?? 4;
  // Months and weekdays that count from 1 have no 0.
  const top = whole && !values.includes(0) && values.includes(period) && period !== 360 ? period : 0;
  const texts = Array.from(
    { length: count },
    (_, i) => `${formatNumber((i * period) / count || top)}${period === 360 ? "°" : ""}`,
  );
  const steps = whole && Number.isInteger(period) && period <= 60 ? period : period === 360 ? 12 : 16;
  return {
    turns: values.map((value) => value / period),
    spokes: spokesOf(isMathematical ? RADIANS : texts),
    sectors: sectorsOf(bins ?? steps, true),
    isMathematical,
  };
}

export function dialOf(x: Measure | Factor, period: Period | undefined, bins: number | undefined): Dial {
  if (!isFactor(x)) return (x.type === "temporal" ? timeDial : numberDial)(x, period, bins);
  if (period !== undefined || bins !== undefined)
    throw new TypeError(`${quoted(x.title)} holds categories, which go once round the circle with no period or bins.`);
  const count = x.levels.length;
  if (count > MOST_LEVELS)
    throw new RangeError(`${quoted(x.title)} has ${count} levels, too many for one circle. Group them with lump.`);
  const turns = Float64Array.from(x.ids, (id) => id / count);
  return { turns, spokes: spokesOf(x.levels), sectors: sectorsOf(count, true), isMathematical: false };
}
