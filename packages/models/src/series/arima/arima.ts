import type { DataFrame } from "@ogive/data-frame";
import { checkBoolean, checkOptions, type Numbers, warn, type WarningOptions } from "@ogive/numeric/internal";
import type { TimeSeries } from "../dated/time-series.ts";
import { checkMagnitude, readSeries } from "../series.ts";
import { ArimaFit } from "./arima-fit.ts";
import { estimateAt, exactEstimate } from "./estimate.ts";
import { arimaEstimation } from "./estimation.ts";
import { type ArimaModel, type FixedCoefficients, likelihoodFor, searchSpaceOf } from "./model.ts";
import { type ArimaOrder, type ArimaSeason, readOrders } from "./orders.ts";
import { readRegressors } from "./regressors.ts";
import { highestPeak } from "./search.ts";

/** Options of {@link arima}. */
export interface ArimaOptions extends WarningOptions {
  /** `[p, d, q]`. Default `[0, 0, 0]`. */
  order?: ArimaOrder;
  /** The seasonal part, such as `{ order: [0, 1, 1], period: 12 }`. For a dated series, `[0, 1, 1]` will do. */
  seasonal?: ArimaSeason;
  /** The period, when `seasonal` is just `[P, D, Q]`. */
  period?: number;
  /** Whether to estimate a mean. Default true. As in R, a differenced model has none. */
  includeMean?: boolean;
  /** Whether to estimate a change for each step, named `drift`. It needs at most one difference. Default false. */
  drift?: boolean;
  /**
   * Columns of numbers to regress the series on, with a row for each value. The errors of that regression are then the
   * ARIMA process. If the series is dated and the frame has its column of times, the rows are matched by time.
   */
  regressors?: DataFrame<unknown>;
  /** Coefficients to hold at given values, such as `{ ar2: 0 }`. */
  fixed?: FixedCoefficients;
}

const OPTIONS = ["order", "seasonal", "period", "includeMean", "drift", "regressors", "fixed", "onWarning"];

/**
 * Fits a seasonal ARIMA model (Box and Jenkins 1970) by exact maximum likelihood, through a Kalman filter that steps
 * over missing values. Signs and names are R's: moving average terms are added, and `intercept` is the mean.
 *
 * @example
 * const walk = arima([3, 4, 6, 5, 7], { order: [0, 1, 0] });
 * walk.sigma2; // => 2.5
 * walk.forecast(2).col("fit"); // => [7, 7]
 * arima([3, 4, 6, 5, 7], { order: [0, 1, 0], drift: true }).forecast(2).col("fit"); // => [8.0, 9.0]
 */
export function arima<Time = unknown>(x: TimeSeries<Time> | Numbers, options: ArimaOptions = {}): ArimaFit<Time> {
  checkOptions(options, OPTIONS, "arima");
  const series = readSeries(x);
  checkMagnitude(series.values);
  const orders = readOrders(options.order, options.seasonal, options.period, series.period);
  const differences = orders.plain[1] + orders.seasonal[1];
  const hasDrift = checkBoolean(options.drift ?? false, "drift");
  if (hasDrift && differences > 1) {
    throw new RangeError(
      `${differences} differences remove any drift, so it cannot be estimated. Use one, or no drift.`,
    );
  }
  const model: ArimaModel = {
    series: orders.period > 1 ? { ...series, period: orders.period } : series,
    orders,
    hasMean: checkBoolean(options.includeMean ?? true, "includeMean") && differences === 0,
    hasDrift,
    regressors: readRegressors(options.regressors, series),
    fixed: options.fixed,
  };
  const likelihood = likelihoodFor(model);
  const space = searchSpaceOf(model);
  if (likelihood.regression.isExact) {
    // Fixed coefficients must still make a stationary process.
    if (!likelihood.exact(space.processAt(space.origin)))
      throw new RangeError("x is constant, and the fixed AR coefficients are not stationary.");
    if (space.free.length > 0) {
      warn(
        options,
        "constant-series",
        "x is constant after any differencing and regression, so its AR and MA terms have no estimates.",
      );
    }
    return new ArimaFit(arimaEstimation(model, exactEstimate(likelihood, space)));
  }
  const peak = highestPeak(likelihood, space);
  if (!peak) throw new RangeError("arima did not converge. The model may need differencing, or fewer terms.");
  const estimate = estimateAt(peak, likelihood, space);
  if (estimate.covariance.some(Number.isNaN)) {
    const cause = "The model may need differencing, or have terms that cancel.";
    warn(options, "no-standard-errors", `The likelihood has no clear peak, so there are no standard errors. ${cause}`);
  }
  return new ArimaFit(arimaEstimation(model, estimate));
}
