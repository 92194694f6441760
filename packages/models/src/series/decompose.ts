import { counted, type Document, heading, matrixTable, type View } from "@ogive/display/internal";
import { checkChoice, checkInteger, checkOptions, meanOf, type Numbers, withoutNaN } from "@ogive/numeric/internal";
import { asResult, type Fields, type Forms } from "@ogive/stats/internal";
import { weightedAverages } from "./moving-average.ts";
import { checkSeriesLength, completeSeries } from "./series.ts";

/** Whether a season adds to the trend or multiplies it. */
export type SeasonType = "additive" | "multiplicative";

/** Options of {@link decompose}. */
export interface DecomposeOptions {
  /** The number of values in one cycle, such as 12 for months. */
  period: number;
  /** Default `"additive"`. */
  type?: SeasonType;
}

/** The parts of a seasonal series. The trend and the remainder are `NaN` for half a period at each end. */
export interface SeasonalDecomposition extends Forms {
  trend: Float64Array;
  seasonal: Float64Array;
  remainder: Float64Array;
  /** One cycle of `seasonal`, starting at the first value of the series. */
  figure: number[];
}

/**
 * The classical decomposition (Kendall and Stuart 1983, vol. 3): the trend is a centred moving average over one
 * period, and the season is the mean of what is left at each place in the cycle. A missing value is an error.
 *
 * @example
 * decompose([1, 4, 3, 6, 5, 8], { period: 2 }).figure; // => [-1, 1]
 */
export function decompose(x: Numbers, options: DecomposeOptions): SeasonalDecomposition {
  checkOptions(options ?? {}, ["period", "type"], "decompose");
  const period = checkInteger(options?.period, "period", { min: 2 });
  const series = completeSeries(x, "decompose");
  checkSeriesLength(series.length, 2 * period, "decompose");
  const remove = seasonRemover(options.type, series);

  const half = Math.floor(period / 2);
  const kernel = new Float64Array(2 * half + 1).fill(1);
  if (period % 2 === 0) kernel[0] = kernel[period] = 0.5;
  const trend = new Float64Array(series.length).fill(NaN);
  trend.set(weightedAverages(series, kernel), half);

  const detrended = series.map((value, t) => remove(value, trend[t]!));
  const means = new Float64Array(period).map((_, place) => {
    const cycles = new Float64Array(Math.ceil((series.length - place) / period));
    return meanOf(withoutNaN(cycles.map((_, cycle) => detrended[place + cycle * period]!)));
  });
  const centre = meanOf(means);
  const figure = Array.from(means, (mean) => remove(mean, centre));
  const seasonal = series.map((_, t) => figure[t % period]!);
  const remainder = detrended.map((value, t) => remove(value, seasonal[t]!));
  return asResult({ trend, seasonal, remainder, figure }, decompositionDocument);
}

function decompositionDocument(parts: Fields<SeasonalDecomposition>, view: View): Document {
  const names = ["trend", "seasonal", "remainder"] as const;
  const { length } = parts.trend;
  return [
    heading(`Decomposition of ${counted(length, "value")}, with a period of ${parts.figure.length}`),
    matrixTable(view, { shape: [length, 3], names: [undefined, names], entry: (i, j) => parts[names[j]!][i]! }, 5),
  ];
}

function seasonRemover(type: unknown, series: Float64Array): (value: number, part: number) => number {
  if (checkChoice(type ?? "additive", ["additive", "multiplicative"], "type") === "additive") return (a, b) => a - b;
  const index = series.findIndex((value) => value < 0);
  if (index >= 0)
    throw new RangeError(`A multiplicative season needs x of 0 or more, but index ${index} has ${series[index]}.`);
  return (a, b) => a / b;
}
