import { firstNaN, type Numbers, toFloat64 } from "@ogive/numeric/internal";

/** A series that may have gaps, but no infinite value. It may be the caller's own array. */
export function seriesWithGaps(x: Numbers): Float64Array {
  const series = toFloat64(x, "x");
  const index = series.findIndex((value) => Math.abs(value) === Infinity);
  if (index >= 0) throw new RangeError(`x has an infinite value at index ${index}.`);
  return series;
}

/** A series without gaps: dropping a value would shift every later one in time. */
export function completeSeries(x: Numbers, caller: string): Float64Array {
  const series = seriesWithGaps(x);
  const index = firstNaN(series);
  if (index >= 0) {
    throw new RangeError(
      `x has a missing value at index ${index}, and ${caller} needs an unbroken series. Fill it first.`,
    );
  }
  return series;
}

export function checkSeriesLength(length: number, least: number, caller: string): void {
  if (length < least) throw new RangeError(`${caller} needs at least ${least} values here, but x has ${length}.`);
}
