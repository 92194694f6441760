import { MS_PER_DAY, numbersOf, timeFromCivil, type Vector } from "@ogive/data-frame/internal";
import { timeVector, type Doubt } from "../binary/numbers.ts";
import { clockTexts, EPOCH_1960, timesFromCounts } from "../labelled/times.ts";

const PERIODS_IN_YEAR: Readonly<Record<string, number>> = { w: 52, m: 12, q: 4, h: 2 };

/** The years in which a leap second came before 1 January, and before 1 July (IERS Bulletin C). */
const JANUARY_LEAPS = [1973, 1974, 1975, 1976, 1977, 1978, 1979, 1980, 1988, 1990, 1991, 1996, 1999, 2006, 2009, 2017];
const JULY_LEAPS = [1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015];

/** The times that numbers stand for by their display format, or undefined if they are just numbers, as years are. */
export function timesOf(vector: Vector, format: string, doubt: Doubt): Vector | undefined {
  const [, kind, details] = /^%-?t?((?<=t)[cCwmqhb]|d)(.*)/.exec(format) ?? [];
  if (kind === "b") doubt("business-dates", "counts the days of a business calendar, and stays numbers");
  if (kind === undefined || kind === "b") return undefined;
  const counts = numbersOf(vector);
  if (kind === "d") return timesFromCounts(counts, { unit: MS_PER_DAY, epoch: EPOCH_1960, type: "date" }, doubt);
  if (kind in PERIODS_IN_YEAR)
    return timeVector(
      counts.map((count) => periodStart(count, kind)),
      "date",
      doubt,
    );
  if (isTimeOfDay(counts, details!)) return clockTexts(counts.map((milliseconds) => milliseconds / 1000));
  if (kind === "C") removeLeapSeconds(counts, doubt);
  return timesFromCounts(counts, { unit: 1, epoch: EPOCH_1960, type: "datetime" }, doubt);
}

/** Every year has 52 weeks, from 1 January. */
function periodStart(count: number, kind: string): number {
  if (!(Math.abs(count) < 2 ** 24)) return count * Infinity;
  const periods = PERIODS_IN_YEAR[kind]!;
  const years = Math.floor(count / periods);
  const period = Math.floor(count) - years * periods;
  if (kind === "w") return timeFromCivil(1960 + years, 1, 1) + 7 * period * MS_PER_DAY;
  return timeFromCivil(1960 + years, 1 + (12 / periods) * period, 1);
}

/** Stata keeps a time of day as that time on 1 January 1960, and shows no date. */
function isTimeOfDay(milliseconds: Float64Array, details: string): boolean {
  const showsOnlyClock = /^(?:[Hh]{2}|[Mm]{2}|[Ss]{2}|\.s+|[Aa]\.?[Mm]\.?|!.|[_:.+])+$/.test(details);
  return showsOnlyClock && !milliseconds.some((time) => time < 0 || time >= MS_PER_DAY);
}

/** `%tC` counts leap seconds, which a `Date` does not. */
function removeLeapSeconds(counts: Float64Array, doubt: Doubt): void {
  const midnights = [
    ...JANUARY_LEAPS.map((year) => timeFromCivil(year, 1, 1)),
    ...JULY_LEAPS.map((year) => timeFromCivil(year, 7, 1)),
  ];
  const starts = midnights.sort((a, b) => a - b).map((midnight, before) => midnight - EPOCH_1960 + 1000 * before);
  counts.forEach((count, row) => {
    const last = starts.findLastIndex((start) => start <= count);
    if (count - starts[last]! < 1000)
      doubt("leap-second", "has a time in a leap second, which is now the second before");
    counts[row] = count - 1000 * (last + 1);
  });
}
