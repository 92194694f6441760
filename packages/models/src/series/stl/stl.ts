import { checkBoolean, checkChoice, checkInteger, checkOptions, type Numbers } from "@ogive/numeric/internal";
import type { TimeSeries } from "../dated/time-series.ts";
import { cycleMeans, decomposition, type SeasonalDecomposition } from "../decomposition.ts";
import { checkSeriesLength, completeSeries, periodOf } from "../series.ts";
import { splitByLoess } from "./loops.ts";
import type { Smoother } from "./smoother.ts";

/** Options of {@link stl}. An even window is raised to the next odd number. */
export interface StlOptions {
  /** The number of values in one cycle, such as 12 for months. A dated series has its own. */
  period?: number;
  /** How many cycles the season is smoothed over, best 7 or more, or `"periodic"` for a season that never changes. Default 11. */
  window?: number | "periodic";
  /** Whether outliers are given less weight, so that they end up in the remainder. Default false. */
  robust?: boolean;
  /** How many values the trend is smoothed over. Default `1.5 period / (1 - 1.5 / window)`, rounded up. */
  trendWindow?: number;
  /** The window of the filter that keeps the trend out of the season. Default `period`. */
  lowPassWindow?: number;
  /** The degree of the local fits to the season. Default 0. */
  degree?: 0 | 1;
  /** The degree of the local fits to the trend. Default 1. */
  trendDegree?: 0 | 1;
  /** How often the season and the trend are updated in turn. Default 2, or 1 if `robust`. */
  inner?: number;
  /** How often the weights of outliers are updated. Default 0, or 15 if `robust`. */
  outer?: number;
}

/** The result of {@link stl}. */
export interface StlDecomposition<Time = unknown> extends SeasonalDecomposition<Time> {
  /** The weight that each value had, from 0 for an outlier to 1. */
  weights: Float64Array;
}

const OPTIONS = [
  "period",
  "window",
  "robust",
  "trendWindow",
  "lowPassWindow",
  "degree",
  "trendDegree",
  "inner",
  "outer",
];
const MOST_ROUNDS = 1000;

/**
 * Splits a series into a trend, a season that may change slowly, and a remainder, by loess (Cleveland et al. 1990), as
 * R's `stl` does. The series must be longer than two periods. A missing value is an error.
 *
 * @example
 * const { trend, figure } = stl([1, 4, 3, 6, 5, 8, 7, 10], { period: 2, window: "periodic" });
 * trend[3]; // => 5.0
 * figure; // => [-1.0, 1.0]
 */
export function stl<Time = unknown>(x: TimeSeries<Time> | Numbers, options: StlOptions = {}): StlDecomposition<Time> {
  checkOptions(options, OPTIONS, "stl");
  const series = completeSeries(x, "stl");
  const { values } = series;
  const period = periodOf(series, options.period, 2);
  checkSeriesLength(values.length, 2 * period + 1, "stl");
  const robust = checkBoolean(options.robust ?? false, "robust");
  const isPeriodic = typeof options.window === "string" && Boolean(checkChoice(options.window, ["periodic"], "window"));
  const window = isPeriodic
    ? 10 * values.length + 1
    : checkInteger(options.window ?? 11, "window", { min: 3, max: 1e9 });
  const trendDegree = checkChoice(options.trendDegree ?? 1, [0, 1], "trendDegree");
  const windowOr = (name: "trendWindow" | "lowPassWindow", usual: number) =>
    checkInteger(options[name] ?? Math.ceil(usual) | 1, name, { min: 3, max: 1e9 });

  const { trend, weights, ...found } = splitByLoess(values, {
    period,
    season: smootherOf(window, checkChoice(options.degree ?? 0, isPeriodic ? [0] : [0, 1], "degree")),
    trend: smootherOf(windowOr("trendWindow", (1.5 * period) / (1 - 1.5 / window)), trendDegree),
    lowPass: smootherOf(windowOr("lowPassWindow", period), trendDegree),
    inner: checkInteger(options.inner ?? (robust ? 1 : 2), "inner", { min: 1, max: MOST_ROUNDS }),
    outer: checkInteger(options.outer ?? (robust ? 15 : 0), "outer", { min: 0, max: MOST_ROUNDS }),
  });
  const figure = [...cycleMeans(found.seasonal, period)];
  const seasonal = isPeriodic ? values.map((_, t) => figure[t % period]!) : found.seasonal;
  const remainder = values.map((value, t) => value - trend[t]! - seasonal[t]!);
  return decomposition(
    "STL decomposition",
    series,
    { trend, seasonal, remainder },
    { figure, type: "additive", weights },
  );
}

function smootherOf(window: number, degree: 0 | 1): Smoother {
  return { window: window | 1, degree, jump: Math.ceil(window / 10) };
}
