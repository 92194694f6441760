import { DataFrame } from "@ogive/data-frame";
import { findVector, tableOf } from "@ogive/data-frame/internal";
import { counted, facts, heading, paragraph } from "@ogive/display/internal";
import { checkOptions, checkSameLength, meanOf, type Numbers, withoutNaN } from "@ogive/numeric/internal";
import { asResult, type Forms } from "@ogive/stats/internal";
import type { SeriesParts } from "../dated/time-series.ts";
import { magnitudeOf, periodOf, readSeries } from "../series.ts";
import { sideBySide } from "../side-by-side.ts";

/** Options of {@link forecastAccuracy}. */
export interface ForecastAccuracyOptions {
  /** The series that the forecasts were made from, which `mase` needs. */
  training?: Numbers;
  /** The period of `training`. By default that of a dated series, and otherwise 1. */
  period?: number;
}

/** Summaries of the errors, each an actual value less its forecast. */
export interface ForecastAccuracy extends Forms {
  /** The mean error. It is positive if the forecasts were too low. */
  me: number;
  /** The root mean squared error. */
  rmse: number;
  /** The mean absolute error. */
  mae: number;
  /** The mean error in percent of the actual value. */
  mpe: number;
  /** The mean absolute error in percent of the actual value. It is infinite if an actual value of 0 was missed. */
  mape: number;
  /** `mae` over that of repeating the value one period before in `training`; `null` without that option. */
  mase: number | null;
  /** The number of forecasts that were judged. */
  n: number;
  /** The number that were left out, for a missing forecast or actual value. */
  omitted: number;
}

const LABELS = {
  me: "Mean error (me)",
  rmse: "Root mean squared error (rmse)",
  mae: "Mean absolute error (mae)",
  mpe: "Mean percentage error (mpe)",
  mape: "Mean absolute percentage error (mape)",
  mase: "Mean absolute scaled error (mase)",
} as const;

/**
 * How near forecasts came to the values that followed, as the forecast package's `accuracy` gives it. `predicted` may be
 * the frame that `forecast` gives. If both are dated, they are matched by time.
 *
 * @example
 * const { me, mae, mape } = forecastAccuracy([10, 20], [12, 19]);
 * [me, mae, mape]; // => [-0.5, 1.5, 12.5]
 */
export function forecastAccuracy(
  actual: Numbers,
  predicted: Numbers | DataFrame<unknown>,
  options: ForecastAccuracyOptions = {},
): ForecastAccuracy {
  checkOptions(options, ["training", "period"], "forecastAccuracy");
  const [values, forecasts] = paired(readSeries(actual, "actual"), predicted);
  const all = values.map((value, t) => value - forecasts[t]!);
  const errors = withoutNaN(all);
  const n = errors.length;
  if (n === 0)
    throw new RangeError("forecastAccuracy needs a time with both an actual value and a forecast, but there is none.");
  // As in R, an actual value of 0 that was met exactly has no percentage.
  const percentages = withoutNaN(all.map((error, t) => 100 * (error / values[t]!)));
  const size = magnitudeOf(errors) || 1;
  const mae = meanOf(errors.map(Math.abs));
  const figures = {
    me: meanOf(errors),
    rmse: size * Math.sqrt(meanOf(errors.map((error) => (error / size) ** 2))),
    mae,
    mpe: meanOf(percentages),
    mape: meanOf(percentages.map(Math.abs)),
    mase:
      options.training === undefined
        ? null
        : mae / naiveError(readSeries(options.training, "training"), options.period),
  };
  const omitted = all.length - n;
  return asResult({ ...figures, n, omitted }, (_, view) => [
    heading("Accuracy of forecasts (actual less predicted)"),
    facts(
      Object.entries(figures).flatMap(([name, value]) =>
        value === null ? [] : [[LABELS[name as keyof typeof LABELS], view.number(name, value)] as const],
      ),
      { align: "decimal" },
    ),
    paragraph([omitted > 0 ? `n = ${n} (${counted(omitted, "value")} missing)` : `n = ${n}`]),
  ]);
}

function paired(actual: SeriesParts, predicted: Numbers | DataFrame<unknown>): [Float64Array, Float64Array] {
  if (!(predicted instanceof DataFrame)) {
    const [a, b] = sideBySide(actual, readSeries(predicted, "predicted"), ["actual", "predicted"]);
    return [a.values, b.values];
  }
  const { values } = readSeries((predicted as DataFrame).col("fit"), "predicted");
  const times = findVector(tableOf(predicted), "time");
  if (times && actual.timeline) return [actual.timeline.positionsOf(times).map((t) => actual.values[t] ?? NaN), values];
  checkSameLength(actual.values.length, values.length, "actual", "predicted");
  return [actual.values, values];
}

function naiveError(training: SeriesParts, period: number | undefined): number {
  const lag = periodOf(training, period);
  const { values } = training;
  const errors = withoutNaN(values.subarray(lag).map((value, t) => Math.abs(value - values[t]!)));
  if (errors.length === 0) throw new RangeError(`training has no two values that are a period of ${lag} apart.`);
  return meanOf(errors);
}
