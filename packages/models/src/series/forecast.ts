import type { DataFrame } from "@ogive/data-frame";
import { floatVector, frameOf, makeTable, type NamedVector } from "@ogive/data-frame/internal";
import { tailProbability } from "@ogive/fit/internal";
import { normalQuantile } from "@ogive/numeric";
import { checkInteger, checkOptions } from "@ogive/numeric/internal";
import type { SeriesParts } from "./dated/time-series.ts";

const LONGEST_HORIZON = 1_000_000;

/** Options of a time series model's `forecast`. */
export interface ForecastOptions {
  /** The probability that an interval holds the coming value. Default 0.95. */
  level?: number;
}

/**
 * One row for each step ahead: the forecast, its prediction interval, and the standard error behind that. That of a dated
 * series starts with the `time`.
 */
export type Forecast<Time = unknown> = DataFrame<
  unknown extends Time
    ? { fit: number; lower: number; upper: number; stdError: number }
    : { time: Time; fit: number; lower: number; upper: number; stdError: number }
>;

/** The type of the times of a fit's series. They are positions if it came with none, and a fit of unknown kind may have either. */
export type TimeOrPosition<Time> = unknown extends Time ? Date | number : Time;

export interface Projection {
  means: Float64Array;
  variances: Float64Array;
}

export interface Forecaster {
  readonly series: SeriesParts;
  /** The predictions of the next values. */
  project(steps: number): Projection;
}

/** Checks the arguments of a `forecast`, and puts normal intervals around what `project` gives. */
export function forecastWith<Time>(
  { series, project }: Forecaster,
  h: number,
  options: ForecastOptions,
): Forecast<Time> {
  checkOptions(options, ["level"], "forecast");
  const multiplier = -normalQuantile(tailProbability(options.level));
  const { means, variances } = project(checkInteger(h, "h", { min: 1, max: LONGEST_HORIZON }));
  const stdError = variances.map(Math.sqrt);
  const bound = (sign: number) => means.map((mean, i) => mean + sign * multiplier * stdError[i]!);
  const times = series.timeline?.vector(series.values.length, h);
  const figures = Object.entries({ fit: means, lower: bound(-1), upper: bound(1), stdError });
  const columns = figures.map(([name, values]): NamedVector => [name, floatVector(values)]);
  return frameOf(makeTable(times ? [["time", times], ...columns] : columns));
}
