import { checkChoice, checkOptions, meanOf, type Numbers } from "@ogive/numeric/internal";
import type { TimeSeries } from "./dated/time-series.ts";
import {
  type Components,
  cycleMeans,
  decomposition,
  type SeasonalDecomposition,
  type SeasonType,
} from "./decomposition.ts";
import { weightedAverages } from "./moving-average.ts";
import { checkSeriesLength, completeSeries, periodOf, placeIn } from "./series.ts";

/** Options of {@link decompose}. */
export interface DecomposeOptions {
  /** The number of values in one cycle, such as 12 for months. A dated series has its own. */
  period?: number;
  /** Default `"additive"`. */
  type?: SeasonType;
}

/**
 * The classical decomposition (Kendall and Stuart 1983, vol. 3): the trend is a centred moving average over one
 * period, and the season is the mean of what is left at each place in the cycle. The trend and the remainder are `NaN`
 * for half a period at each end. A missing value is an error.
 *
 * @example
 * decompose([1, 4, 3, 6, 5, 8], { period: 2 }).figure; // => [-1, 1]
 */
export function decompose<Time = unknown>(
  x: TimeSeries<Time> | Numbers,
  options: DecomposeOptions = {},
): SeasonalDecomposition<Time> {
  checkOptions(options, ["period", "type"], "decompose");
  const series = completeSeries(x, "decompose");
  const { values } = series;
  const period = periodOf(series, options.period, 2);
  checkSeriesLength(values.length, 2 * period, "decompose");
  const type = checkChoice(options.type ?? "additive", ["additive", "multiplicative"], "type");
  const negative = type === "additive" ? -1 : values.findIndex((value) => value < 0);
  if (negative >= 0) {
    throw new RangeError(
      `A multiplicative season needs x of 0 or more, but ${placeIn(series, negative)} has ${values[negative]}.`,
    );
  }
  const { figure, ...parts } = classicalParts(values, period, type);
  return decomposition("Decomposition", series, parts, { figure, type });
}

/** Around a gap, the trend is missing too. */
export function classicalParts(
  values: Float64Array,
  period: number,
  type: SeasonType,
): Components & { figure: number[] } {
  const remove = (value: number, part: number) => (type === "additive" ? value - part : value / part);
  const half = Math.floor(period / 2);
  const kernel = new Float64Array(2 * half + 1).fill(1);
  if (period % 2 === 0) kernel[0] = kernel[period] = 0.5;
  const trend = new Float64Array(values.length).fill(NaN);
  trend.set(weightedAverages(values, kernel), half);

  const detrended = values.map((value, t) => remove(value, trend[t]!));
  const means = cycleMeans(detrended, period);
  const centre = meanOf(means);
  const figure = Array.from(means, (mean) => remove(mean, centre));
  const seasonal = values.map((_, t) => figure[t % period]!);
  return { trend, seasonal, remainder: detrended.map((value, t) => remove(value, seasonal[t]!)), figure };
}
