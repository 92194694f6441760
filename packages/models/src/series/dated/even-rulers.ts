import { counted } from "@ogive/display/internal";
import { formatNumber } from "@ogive/numeric/internal";
import { gapsBetween, type Ruler, stepsIn } from "./ruler.ts";

/** In microseconds, the longest first. */
export const CLOCK_UNITS = { hour: 3.6e9, minute: 6e7, second: 1e6, millisecond: 1e3, microsecond: 1 } as const;

/** Counts the microseconds since `origin`. The cycle is a day from five minutes up, and below that an hour or a minute. */
export function clockRuler(origin: number): Ruler {
  const { hour, minute, second } = CLOCK_UNITS;
  return {
    count: (time) => Math.round(1000 * (time - origin)),
    time: (count) => origin + count / 1000,
    describe(step) {
      const [unit, length] = Object.entries(CLOCK_UNITS).find(([, length]) => step % length === 0)!;
      const cycle = step >= 5 * minute ? 24 * hour : step >= minute ? hour : step >= second ? minute : step;
      return { spacing: counted(step / length, unit), period: stepsIn(cycle, step) };
    },
  };
}

const USUAL_PERIODS = [4, 7, 12, 24, 52];
/** Years with fractions are often rounded, as in 1973.08. Both are shares of a step. */
const TOLERANCE = { years: 0.1, other: 1e-3 };

/** For times that are plain numbers: years, counts, or years with fractions, as R's `time` gives them. */
export function numberRuler(times: Float64Array, every: number | undefined): Ruler {
  const origin = times[0]!;
  if (times.every(Number.isInteger) && Number.isInteger(every ?? 1)) {
    return {
      step: every,
      count: (time) => (Number.isInteger(time) ? time - origin : NaN),
      time: (count) => origin + count,
      describe: (step) => ({ spacing: String(step), period: 1 }),
    };
  }
  const gap = every ?? usualGap(times);
  const parts = Math.round(1 / gap);
  const isYears = origin >= 1000 && origin < 3000;
  const isDivided = Math.abs(parts * gap - 1) < 0.002 + 0.01 / (times.at(-1)! - origin);
  const hasPeriod = isDivided && parts > 1 && (USUAL_PERIODS.includes(parts) || (isYears && parts <= 366));
  const step = hasPeriod ? 1 / parts : gap;
  const tolerance = hasPeriod && isYears ? TOLERANCE.years : TOLERANCE.other;
  const nearest = Math.round(origin * parts) / parts;
  const start = hasPeriod && Math.abs(nearest - origin) <= tolerance * step ? nearest : origin;
  return {
    step: 1,
    count(time) {
      const count = (time - start) / step;
      return Math.abs(count - Math.round(count)) <= tolerance ? Math.round(count) + 0 : NaN;
    },
    time: (count) => Number((start + count * step).toPrecision(15)),
    describe: () =>
      hasPeriod ? { spacing: `1/${parts}`, period: parts } : { spacing: formatNumber(step, 6), period: 1 },
  };
}

/** The median gap, which the whole span gives more exactly if every gap is near a multiple of it. */
function usualGap(times: Float64Array): number {
  const gaps = gapsBetween(times);
  const median = gaps.slice().sort()[(gaps.length - 1) >> 1]!;
  const steps = gaps.map((gap) => Math.round(gap / median));
  if (gaps.some((gap, i) => steps[i] === 0 || Math.abs(gap / (median * steps[i]!) - 1) > 0.15)) return median;
  return (times.at(-1)! - times[0]!) / steps.reduce((a, b) => a + b);
}
