import { civilFromDays, daysFromCivil } from "@ogive/data-frame/internal";

const DAY = 86_400_000;
const MONTH = 30.436875 * DAY;
const FIRST_MONDAY = 4 * DAY;

/** The lengths of bins in milliseconds. Those from a month up stand for so many calendar months. */
const STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[1, 2, 5, 15, 30, 60, 120, 300, 900, 1800].map((seconds) => seconds * 1000),
  ...[1, 3, 6, 12, 24, 168].map((hours) => hours * 3_600_000),
  ...[1, 3, 12, 24, 60, 120, 240, 600, 1200, 6000, 12_000, 120_000].map((months) => months * MONTH),
];

const MOST_BINS = 45;
/** Months and quarters are kept for longer, so that a gap of a season shows in the records of many years. */
const MOST_MONTHS = 132;

/** The least distance between different times, or 0 if they are too many to be sparser than the bins. */
function resolutionOf(times: Float64Array): number {
  const distinct = new Set<number>();
  for (const time of times) if (time === time && distinct.add(time).size > MOST_MONTHS) return 0;
  const sorted = Float64Array.from(distinct).sort();
  return sorted.length < 2 ? 0 : Math.min(...sorted.subarray(1).map((time, i) => time - sorted[i]!));
}

function monthOf(time: number): number {
  const { year, month } = civilFromDays(Math.floor(time / DAY));
  return 12 * year + month - 1;
}

/**
 * The starts of the seconds, hours, days, weeks, months, quarters or years (in UTC) from that of `first` to the one
 * after `last`. The unit is the shortest that gives at most `most` bins, and no shorter than the data's own.
 */
export function calendarEdges(times: Float64Array, [first, last]: readonly [number, number], most?: number): number[] {
  const resolution = resolutionOf(times);
  const shortest = times.every((time) => !(time % DAY)) ? DAY : 1;
  const step = STEPS.find((length, i) => {
    const limit = most ?? (length === MONTH || length === 3 * MONTH ? MOST_MONTHS : MOST_BINS);
    const isTooFine = length < shortest || 0.9 * (STEPS[i + 1] ?? Infinity) <= resolution;
    return i === STEPS.length - 1 || (!isTooFine && (last - first) / length < limit);
  })!;
  const months = step >= MONTH ? Math.round(step / MONTH) : 0;
  const origin = step === 7 * DAY ? FIRST_MONDAY : 0;
  const binOf = (time: number): number => Math.floor(months ? monthOf(time) / months : (time - origin) / step);
  return Array.from({ length: binOf(last) - binOf(first) + 2 }, (_, i) => {
    const bin = binOf(first) + i;
    const year = Math.floor((bin * months) / 12);
    return months ? daysFromCivil(year, bin * months - 12 * year + 1, 1) * DAY : origin + bin * step;
  });
}
