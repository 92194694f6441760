import { type Estimation, lacking, type Parts } from "@ogive/fit/internal";
import type { Projection } from "../forecast.ts";
import type { ArimaEstimate } from "./estimate.ts";
import { KalmanFilter } from "./kalman-filter.ts";
import { logLikelihood } from "./likelihood.ts";
import { armaOf, differencingOf, GROUPS, groupSizes, type Orders } from "./orders.ts";

interface CentredEstimate extends ArimaEstimate {
  /** The series less `centre`. An estimated mean is relative to `centre` too. */
  series: Float64Array;
  centre: number;
  orders: Orders;
  hasMean: boolean;
}

export type ArimaEstimation = Estimation &
  Pick<Parts, "residuals"> & {
    readonly orders: Orders;
    readonly sigma2: number;
    /** The predictions of the next values. */
    project(steps: number): Projection;
  };

export function arimaEstimation(estimate: CentredEstimate): ArimaEstimation {
  const { series, centre, orders, hasMean, coefficients, covariance, sigma2, n } = estimate;
  const shift = hasMean ? coefficients.at(-1)! : 0;
  const names = groupSizes(orders).flatMap((size, i) => Array.from({ length: size }, (_, k) => `${GROUPS[i]}${k + 1}`));
  const process = { ...armaOf(coefficients, orders), differencing: differencingOf(orders) };

  /** The centred predictions over the series and `steps` beyond it, with variances in units of `sigma2`. */
  const extend = (steps: number): Projection => {
    const filter = KalmanFilter.start(process)!;
    const means = new Float64Array(series.length + steps);
    const variances = new Float64Array(means.length);
    for (let t = 0; t < means.length; t++) {
      means[t] = filter.variance === Infinity ? NaN : filter.mean + shift;
      variances[t] = filter.variance;
      filter.step((series[t] ?? NaN) - shift);
    }
    return { means, variances };
  };
  const past = extend(0);

  return {
    model: "an ARIMA model",
    parameters: (hasMean ? [...names, "intercept"] : names).map((name) => ({ name, term: null, aliased: false })),
    estimates: Float64Array.from(hasMean ? coefficients.with(-1, centre + shift) : coefficients),
    n,
    omitted: series.filter(Number.isNaN).length,
    converged: true,
    orders,
    sigma2,
    uncertainty: { covariance, df: Infinity },
    likelihood: { kind: "ml", value: logLikelihood(estimate), parameterCount: coefficients.length + 1, n },
    residuals: {
      types: ["innovation"],
      of: () => series.map((value, t) => (value - (past.means[t]! || 0)) / Math.sqrt(past.variances[t]!) + 0),
      fitted: () => past.means.map((mean) => mean + centre),
    },
    project(steps) {
      const { means, variances } = extend(steps);
      return {
        means: means.slice(-steps).map((mean) => mean + centre),
        variances: variances.slice(-steps).map((variance) => variance * sigma2),
      };
    },
    ...lacking(["design", "source", "observations", "deviance", "refit"], "it has no formula and no frame"),
    ...lacking(["sandwich", "influence"], "its observations are not independent"),
    ...lacking(["predictor"], "it forecasts the next values, and takes no new rows"),
    ...lacking(["profile"], "its likelihood is not profiled"),
  };
}
