import {
  checkBoolean,
  checkOptions,
  meanOf,
  type Numbers,
  warn,
  type WarningOptions,
  withoutNaN,
} from "@ogive/numeric/internal";
import { seriesWithGaps } from "../series.ts";
import { ArimaFit } from "./arima-fit.ts";
import { estimateArima } from "./estimate.ts";
import { arimaEstimation } from "./estimation.ts";
import { type ArimaOrder, type ArimaSeason, readOrders } from "./orders.ts";

/** Options of {@link arima}. */
export interface ArimaOptions extends WarningOptions {
  /** `[p, d, q]`. Default `[0, 0, 0]`. */
  order?: ArimaOrder;
  /** The seasonal part, such as `{ order: [0, 1, 1], period: 12 }`. */
  seasonal?: ArimaSeason;
  /** The period, when `seasonal` is just `[P, D, Q]`. */
  period?: number;
  /** Whether to estimate a mean. Default true. As in R, a differenced model has none. */
  includeMean?: boolean;
}

/**
 * Fits a seasonal ARIMA model (Box and Jenkins 1970) by exact maximum likelihood, through a Kalman filter that steps
 * over missing values. Signs and names are R's: moving average terms are added, and `intercept` is the mean.
 *
 * @example
 * const walk = arima([3, 4, 6, 5, 7], { order: [0, 1, 0] });
 * walk.sigma2; // => 2.5
 * walk.forecast(2).col("fit"); // => [7, 7]
 */
export function arima(x: Numbers, options: ArimaOptions = {}): ArimaFit {
  checkOptions(options, ["order", "seasonal", "period", "includeMean", "onWarning"], "arima");
  const orders = readOrders(options.order, options.seasonal, options.period);
  const isDifferenced = orders.plain[1] + orders.seasonal[1] > 0;
  const hasMean = checkBoolean(options.includeMean ?? true, "includeMean") && !isDifferenced;
  const values = seriesWithGaps(x);
  const centre = hasMean || isDifferenced ? meanOf(withoutNaN(values)) : 0;
  const series = values.map((value) => value - centre);

  const estimate = estimateArima(series, orders, hasMean, Number.EPSILON * meanOf(withoutNaN(values).map(Math.abs)));
  if (!estimate.converged) {
    throw new RangeError("arima did not converge. The model may need differencing, or fewer terms.");
  }
  if (estimate.covariance.some(Number.isNaN)) {
    const cause = "The model may need differencing, or have terms that cancel.";
    warn(options, "no-standard-errors", `The likelihood has no clear peak, so there are no standard errors. ${cause}`);
  }
  return new ArimaFit(arimaEstimation({ ...estimate, series, centre, orders, hasMean }));
}
