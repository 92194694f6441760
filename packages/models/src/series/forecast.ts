import type { DataFrame } from "@ogive/data-frame";
import { resultFrame, tailProbability } from "@ogive/fit/internal";
import { normalQuantile } from "@ogive/numeric";
import { checkInteger, checkOptions } from "@ogive/numeric/internal";

const LONGEST_HORIZON = 1_000_000;

/** Options of a time series model's `forecast`. */
export interface ForecastOptions {
  /** The probability that an interval holds the coming value. Default 0.95. */
  level?: number;
}

/** One row for each step ahead: the forecast, its prediction interval, and the standard error behind that. */
export type Forecast = DataFrame<{ fit: number; lower: number; upper: number; stdError: number }>;

export interface Projection {
  means: Float64Array;
  variances: Float64Array;
}

/** Checks the arguments of a `forecast`, and puts normal intervals around what `project` gives. */
export function forecastWith(project: (steps: number) => Projection, h: number, options: ForecastOptions): Forecast {
  checkOptions(options, ["level"], "forecast");
  const multiplier = -normalQuantile(tailProbability(options.level));
  const { means, variances } = project(checkInteger(h, "h", { min: 1, max: LONGEST_HORIZON }));
  const stdError = variances.map(Math.sqrt);
  const bound = (sign: number) => means.map((mean, i) => mean + sign * multiplier * stdError[i]!);
  return resultFrame({ fit: means, lower: bound(-1), upper: bound(1), stdError });
}
