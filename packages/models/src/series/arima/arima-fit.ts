import type { View } from "@ogive/display/internal";
import type { Glance } from "@ogive/fit";
import { glanceFrame, jsonOf, ModelFit, type Report } from "@ogive/fit/internal";
import { formatNumber } from "@ogive/numeric/internal";
import { type Forecast, type ForecastOptions, forecastWith } from "../forecast.ts";
import type { ArimaEstimation } from "./estimation.ts";

/** The result of `arima`. Its `n` counts the values that are present, less those used up by differencing. */
export class ArimaFit extends ModelFit<never, never> {
  /** The maximum likelihood estimate of the innovations' variance. */
  readonly sigma2: number;
  readonly #parts: ArimaEstimation;

  /** @internal */
  constructor(estimation: ArimaEstimation) {
    super(estimation);
    this.sigma2 = estimation.sigma2;
    this.#parts = estimation;
  }

  /** `[p, d, q]`. */
  get order(): number[] {
    return [...this.#parts.orders.plain];
  }

  /** The seasonal orders and period, or `null`. */
  get seasonal(): { order: number[]; period: number } | null {
    const { seasonal, period } = this.#parts.orders;
    return seasonal.some(Boolean) ? { order: [...seasonal], period } : null;
  }

  /**
   * The prediction of each value from those before it, gaps included; `NaN` for those that start the differencing.
   * Each read gives a new array.
   */
  get fitted(): Float64Array {
    return this.#parts.residuals.fitted("response");
  }

  /**
   * The prediction errors, rescaled to the variance `sigma2` as in R; 0 for values that start the differencing.
   * Each read gives a new array.
   */
  get residuals(): Float64Array {
    return this.#parts.residuals.of("innovation");
  }

  /** The next `h` values, with prediction intervals. As in R, these treat the coefficients as known. */
  forecast(h: number, options: ForecastOptions = {}): Forecast {
    return forecastWith(this.#parts.project, h, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"sigma2"> {
    return glanceFrame(this, { sigma2: this.sigma2 });
  }

  /** The model's figures, without those for each value. */
  override toJSON(): Record<string, unknown> {
    return { ...jsonOf(this, ["order", "seasonal", "sigma2"]), ...super.toJSON() };
  }

  /** @internal */
  protected report(view: View): Report {
    const season = this.seasonal ? `(${this.seasonal.order.join()})[${this.seasonal.period}]` : "";
    const sigma2 = view.number("sigma2", this.sigma2, (value) => formatNumber(value, 4));
    const [logLik, aic] = (["logLik", "aic"] as const).map((name) =>
      view.number(name, this[name], (x) => x.toFixed(2)),
    );
    return {
      title: `ARIMA(${this.order.join()})${season}`,
      figures: [[`sigma^2 estimated as ${sigma2}:  log likelihood = ${logLik},  aic = ${aic}`]],
      unit: "value",
    };
  }
}
