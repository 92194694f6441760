import { minimize } from "@ogive/numeric";
import { checkChoice, checkNumber, checkOptions, type Numbers, type WarningOptions } from "@ogive/numeric/internal";
import type { TimeSeries } from "../dated/time-series.ts";
import type { SeasonType } from "../decomposition.ts";
import { checkSeriesLength, completeSeries, periodOf, placeIn } from "../series.ts";
import { HoltWintersFit } from "./holt-winters-fit.ts";
import { initialState, type Rates, smooth } from "./smoothing.ts";

/** Options of {@link holtWinters}. A rate lies between 0 and 1, and is estimated unless it is given. */
export interface HoltWintersOptions extends WarningOptions {
  /** The number of values in one seasonal cycle. A dated series has its own, and otherwise there is no season. */
  period?: number;
  /** Whether the season adds to the level (the default) or multiplies it. */
  seasonal?: SeasonType;
  /** How fast the level follows the data. */
  alpha?: number;
  /** How fast the trend follows, or `false` for no trend. */
  beta?: number | false;
  /** How fast the season follows, or `false` for no season. */
  gamma?: number | false;
}

const USUAL_RATES: Rates = { alpha: 0.3, beta: 0.1, gamma: 0.1 };
const GRID = [0.02, 0.2, 0.5, 0.8, 0.98];

/**
 * Exponential smoothing of a level, a trend and a season, started as R's `HoltWinters` starts it. Rates that are not
 * given minimise the squared one-step errors. A missing value is an error.
 *
 * @example
 * const fit = holtWinters([3, 5, 7, 9, 11], { alpha: 0.5, beta: 0.5 });
 * fit.forecast(2).col("fit"); // => [13, 15]
 */
export function holtWinters<Time = unknown>(
  x: TimeSeries<Time> | Numbers,
  options: HoltWintersOptions = {},
): HoltWintersFit<Time> {
  checkOptions(options, ["period", "seasonal", "alpha", "beta", "gamma", "onWarning"], "holtWinters");
  const source = completeSeries(x, "holtWinters");
  const series = source.values;
  const cycle = periodOf(source, options.period);
  const period = options.gamma === false ? 1 : cycle;
  const multiplicative =
    checkChoice(options.seasonal ?? "additive", ["additive", "multiplicative"], "seasonal") !== "additive";
  const asksForSeason =
    multiplicative || (options.seasonal !== undefined && options.period === undefined && cycle === 1);
  if (period === 1 && (asksForSeason || typeof options.gamma === "number")) {
    throw new RangeError(
      `${asksForSeason ? "seasonal" : "gamma"} describes a season, which needs a period of 2 or more.`,
    );
  }
  const notPositive = multiplicative ? series.findIndex((value) => value <= 0) : -1;
  if (notPositive >= 0) {
    throw new RangeError(
      `A multiplicative season needs x above 0, but ${placeIn(source, notPositive)} has ${series[notPositive]}.`,
    );
  }
  const structure = { period, hasTrend: options.beta !== false, multiplicative };
  checkSeriesLength(series.length, period > 1 ? 2 * period : structure.hasTrend ? 3 : 2, "holtWinters");

  const given = {
    alpha: options.alpha,
    beta: structure.hasTrend ? options.beta : 0,
    gamma: period > 1 ? options.gamma : 0,
  };
  for (const [name, rate] of Object.entries(given)) if (rate !== undefined) checkNumber(rate, name, { min: 0, max: 1 });
  const start = initialState(series, structure);
  const fitted = new Float64Array(series.length).fill(NaN);
  const run = (rates: Rates) => smooth(series, start, structure, rates, fitted);
  const { rates, converged } = estimateRates(given as Partial<Rates>, (trial) => run(trial).sse);
  if (!converged) throw new RangeError("holtWinters did not converge. Give some of alpha, beta and gamma.");
  return new HoltWintersFit({
    ...run(rates),
    series: { ...source, period: cycle },
    fitted,
    structure,
    rates,
    converged,
  });
}

/** There may be several minima, so the search starts both from the usual rates and from the best of a grid. */
function estimateRates(given: Partial<Rates>, sse: (rates: Rates) => number): { rates: Rates; converged: boolean } {
  const free = (["alpha", "beta", "gamma"] as const).filter((name) => given[name] === undefined);
  const ratesAt = (values: number[]) =>
    ({ ...given, ...Object.fromEntries(free.map((name, i) => [name, values[i]])) }) as Rates;
  if (free.length === 0) return { rates: ratesAt([]), converged: true };

  const loss = (values: number[]) => sse(ratesAt(values));
  const grid = free.reduce<number[][]>(
    (points) => points.flatMap((point) => GRID.map((rate) => [...point, rate])),
    [[]],
  );
  const bestOnGrid = grid.map((point) => ({ point, value: loss(point) })).reduce((a, b) => (b.value < a.value ? b : a));
  const starts = [free.map((name) => USUAL_RATES[name]), bestOnGrid.point].filter((point) => loss(point) < Infinity);
  if (starts.length === 0) throw new RangeError("The squared errors of x overflow. Rescale it.");

  // A rate is the squared sine of a free angle, which lets it reach 0 and 1. Rounding lands it on them exactly.
  const fromAngles = (angles: number[]) => angles.map((angle) => Math.sin(angle) ** 2);
  const best = starts
    .map((point) => point.map((rate) => Math.asin(Math.sqrt(rate))))
    .map((angles) => minimize((trial: number[]) => loss(fromAngles(trial)), angles, { onWarning() {} }))
    .reduce((a, b) => (b.value < a.value * (1 - 1e-9) ? b : a));
  return { rates: ratesAt(fromAngles(best.x).map((rate) => Number(rate.toFixed(10)))), converged: best.converged };
}
