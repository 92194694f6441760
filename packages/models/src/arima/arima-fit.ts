import { counted } from "@ogive/data-frame/internal";
import { formatNumber } from "@ogive/numeric/internal";
import { coefficientLines } from "../print/coefficients.ts";
import { jsonOf } from "../print/json.ts";
import { ModelFit } from "../regression/model-fit.ts";
import { type Forecast, type ForecastOptions, forecastWith, type Projection } from "../time-series/forecast.ts";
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

/** The result of `arima`. Its `n` counts the values that are present, less those used up by differencing. */
export class ArimaFit extends ModelFit {
  /** The maximum likelihood estimate of the innovations' variance. */
  readonly sigma2: number;
  /** How many values of the series are missing. */
  readonly omitted: number;
  /** True, since a search that does not end at a maximum is an error. */
  readonly converged: boolean;
  readonly #orders: Orders;
  readonly #fitted: Float64Array;
  readonly #residuals: Float64Array;
  readonly #centre: number;
  /** The centred predictions over the series and `steps` beyond it, with variances in units of `sigma2`. */
  readonly #extend: (steps: number) => Projection;

  /** @internal */
  constructor(estimate: CentredEstimate) {
    const { series, centre, orders, hasMean, coefficients, sigma2 } = estimate;
    const shift = hasMean ? coefficients.at(-1)! : 0;
    const names = groupSizes(orders).flatMap((size, i) =>
      Array.from({ length: size }, (_, k) => `${GROUPS[i]}${k + 1}`),
    );
    super({
      names: hasMean ? [...names, "intercept"] : names,
      estimates: hasMean ? coefficients.with(-1, centre + shift) : coefficients,
      covariance: estimate.covariance,
      df: Infinity,
      n: estimate.n,
      logLik: logLikelihood(estimate),
      parameterCount: coefficients.length + 1,
    });
    this.#orders = orders;
    this.sigma2 = sigma2;
    this.omitted = series.filter(Number.isNaN).length;
    this.converged = estimate.converged;

    const process = { ...armaOf(coefficients, orders), differencing: differencingOf(orders) };
    this.#extend = (steps) => {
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
    const { means, variances } = this.#extend(0);
    this.#fitted = means.map((mean) => mean + centre);
    this.#residuals = series.map((value, t) => (value - (means[t]! || 0)) / Math.sqrt(variances[t]!) + 0);
    this.#centre = centre;
  }

  /** `[p, d, q]`. */
  get order(): number[] {
    return [...this.#orders.plain];
  }

  /** The seasonal orders and period, or `null`. */
  get seasonal(): { order: number[]; period: number } | null {
    const { seasonal, period } = this.#orders;
    return seasonal.some(Boolean) ? { order: [...seasonal], period } : null;
  }

  /**
   * The prediction of each value from those before it, gaps included; `NaN` for those that start the differencing.
   * Each read gives a new array.
   */
  get fitted(): Float64Array {
    return this.#fitted.slice();
  }

  /**
   * The prediction errors, rescaled to the variance `sigma2` as in R; 0 for values that start the differencing.
   * Each read gives a new array.
   */
  get residuals(): Float64Array {
    return this.#residuals.slice();
  }

  /** The next `h` values, with prediction intervals. As in R, these treat the coefficients as known. */
  forecast(h: number, options: ForecastOptions = {}): Forecast {
    const project = (steps: number) => {
      const { means, variances } = this.#extend(steps);
      return {
        means: means.slice(-steps).map((mean) => mean + this.#centre),
        variances: variances.slice(-steps).map((variance) => variance * this.sigma2),
      };
    };
    return forecastWith(project, h, options);
  }

  /** The model's figures, without those for each value. */
  override toJSON(): Record<string, unknown> {
    return { ...jsonOf(this, ["order", "seasonal", "sigma2", "omitted", "converged"]), ...super.toJSON() };
  }

  /** The coefficients with their standard errors, and the figures of the fit. */
  override toString(): string {
    const season = this.seasonal ? `(${this.seasonal.order.join()})[${this.seasonal.period}]` : "";
    const likelihood = `log likelihood = ${this.logLik.toFixed(2)},  aic = ${this.aic.toFixed(2)}`;
    return [
      `ARIMA(${this.order.join()})${season}`,
      "",
      ...coefficientLines(this.coefficients, "z"),
      "",
      `sigma^2 estimated as ${formatNumber(this.sigma2, 4)}:  ${likelihood}`,
      ...(this.omitted > 0 ? [`  (${counted(this.omitted, "value")} missing)`] : []),
    ].join("\n");
  }
}
