import { checkInteger, firstNaN, meanOf, type Numbers, toFloat64, withoutNaN } from "@ogive/numeric/internal";
import { type SeriesParts, TimeSeries } from "./dated/time-series.ts";
import { presentSpan } from "./gaps.ts";

/** Beyond these sizes, sums of squares overflow or vanish. */
const USABLE = { least: 1e-140, most: 1e140 };

/** The values of a series, which may have gaps but no infinite value, with any times. They are never the caller's own array. */
export function readSeries(x: Numbers, name = "x"): SeriesParts {
  const parts = x instanceof TimeSeries ? x.parts : { values: toFloat64(x, name).slice(), name, period: 1 };
  const index = parts.values.findIndex((value) => Math.abs(value) === Infinity);
  if (index >= 0) throw new RangeError(`${name} has an infinite value at ${placeIn(parts, index)}.`);
  return parts;
}

/** A series without gaps: dropping a value would shift every later one in time. */
export function completeSeries(x: Numbers, caller: string): SeriesParts {
  const series = readSeries(x);
  checkUnbroken(series, [0, series.values.length], caller);
  return series;
}

/** The values without any that are missing at the ends, as a difference leaves them. A gap between values is an error. */
export function unbrokenValues(series: SeriesParts, caller: string, cure?: string): Float64Array {
  const span = presentSpan(series.values);
  checkUnbroken(series, span, caller, { cure });
  return series.values.subarray(...span);
}

export function checkUnbroken(
  series: SeriesParts,
  [start, end]: readonly [number, number],
  caller: string,
  { name = "x", cure }: { name?: string; cure?: string | undefined } = {},
): void {
  const index = firstNaN(series.values.subarray(start, end));
  if (index < 0) return;
  const fill = series.timeline ? "Give timeSeries the option fill" : "Fill it first";
  throw new RangeError(
    `${name} has a missing value at ${placeIn(series, start + index)}, and ${caller} needs an unbroken series. ` +
      `${fill}${cure ? `, or ${cure}` : ""}.`,
  );
}

export function placeIn({ timeline }: SeriesParts, index: number): string {
  return timeline ? `${timeline.show(index)} (index ${index})` : `index ${index}`;
}

/** The option `period`, or else that of a dated series. */
export function periodOf(series: SeriesParts, period: unknown, min: 1 | 2 = 1): number {
  if (period === undefined && series.period < min) {
    const why = series.timeline ? `a spacing of ${series.timeline.spacing} implies none` : "x has no dates";
    throw new TypeError(`Give the period, the number of values in one cycle, since ${why}.`);
  }
  return checkInteger(period ?? series.period, "period", { min });
}

export function checkSeriesLength(length: number, least: number, caller: string): void {
  if (length < least) throw new RangeError(`${caller} needs at least ${least} values here, but x has ${length}.`);
}

/** The largest size among the values that are present. */
export function magnitudeOf(values: Float64Array): number {
  return values.reduce((most, value) => (Math.abs(value) > most ? Math.abs(value) : most), 0);
}

/** For whatever reports a variance. */
export function checkMagnitude(values: Float64Array, name = "x"): void {
  const size = magnitudeOf(values);
  if (size > USABLE.most || (size > 0 && size < USABLE.least)) {
    throw new RangeError(`The squares of ${name} are too ${size > 1 ? "large" : "small"} for a double. Rescale it.`);
  }
}

/** The deviations from the mean of the values that are present, in a unit that makes their squares safe. */
export function standardized(values: Float64Array): { deviations: Float64Array; unit: number } {
  const unit = 2 ** Math.floor(Math.log2(magnitudeOf(values) || 1));
  const scaled = values.map((value) => value / unit);
  const mean = meanOf(withoutNaN(scaled));
  return { deviations: scaled.map((value) => value - mean), unit };
}
