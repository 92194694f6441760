import type { DataFrame } from "@ogive/data-frame";
import type { View } from "@ogive/display/internal";
import type { Glance } from "@ogive/fit";
import { glanceFrame, jsonOf, ModelFit, type Report } from "@ogive/fit/internal";
import { checkOptions, formatNumber } from "@ogive/numeric/internal";
import type { OneStepErrors } from "../checks/one-step-errors.ts";
import { criterionOf } from "../criteria.ts";
import { TimeSeries } from "../dated/time-series.ts";
import { type Forecast, type ForecastOptions, forecastWith, type TimeOrPosition } from "../forecast.ts";
import type { ArimaEstimation } from "./estimation.ts";
import type { ArimaModel } from "./model.ts";
import { nameOf } from "./orders.ts";

/** Options of an ARIMA model's `forecast`. */
export interface ArimaForecastOptions extends ForecastOptions {
  /** The coming values of the model's regressors, with a row for each step, or with the series' column of times. */
  regressors?: DataFrame<unknown>;
}

/** Such as "ARIMA(1,1,0) with drift". */
export function titleOf({ orders, hasDrift, regressors }: ArimaModel): string {
  if (regressors.length > 0) return `Regression with ${nameOf(orders)} errors${hasDrift ? " and drift" : ""}`;
  return nameOf(orders) + (hasDrift ? " with drift" : "");
}

/** The result of `arima` and `autoArima`. Its `n` counts the values that are present, less those used up by differencing. */
export class ArimaFit<Time = unknown> extends ModelFit<never, never> {
  /** The innovations' variance: by maximum likelihood from `arima`, and corrected for the coefficients from `autoArima`. */
  readonly sigma2: number;
  /** Akaike's criterion, corrected for the size of the sample. */
  readonly aicc: number;
  readonly #parts: ArimaEstimation;

  /** @internal */
  constructor(estimation: ArimaEstimation) {
    super(estimation);
    this.sigma2 = estimation.sigma2;
    this.aicc = criterionOf("aicc", estimation.likelihood);
    this.#parts = estimation;
  }

  /** `[p, d, q]`. */
  get order(): number[] {
    return [...this.#parts.arima.orders.plain];
  }

  /** The seasonal orders and period, or `null`. */
  get seasonal(): { order: number[]; period: number } | null {
    const { seasonal, period } = this.#parts.arima.orders;
    return seasonal.some(Boolean) ? { order: [...seasonal], period } : null;
  }

  /** The series that was fitted, with its times. */
  get series(): TimeSeries<TimeOrPosition<Time>> {
    return new TimeSeries(this.#parts.arima.series);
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

  /** As `residuals`, but `NaN` for the values that start the differencing, which were never predicted. */
  get innovations(): Float64Array {
    return this.#parts.innovations();
  }

  /** The next `h` values, with prediction intervals. As in R, these treat the coefficients as known. */
  forecast(h: number, options: ArimaForecastOptions = {}): Forecast<Time> {
    checkOptions(options, ["level", "regressors"], "forecast");
    const { regressors, ...rest } = options;
    const project = (steps: number) => this.#parts.project(steps, regressors);
    return forecastWith({ series: this.#parts.arima.series, project }, h, rest);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"sigma2" | "aicc"> {
    return glanceFrame(this, { sigma2: this.sigma2, aicc: this.aicc });
  }

  /** The model's figures, without those for each value. */
  override toJSON(): Record<string, unknown> {
    const { fixed } = this.#parts;
    const own = jsonOf(this, ["order", "seasonal", "sigma2", "aicc"]);
    return { ...own, ...(fixed.length > 0 && { fixed: [...fixed] }), ...super.toJSON() };
  }

  /** @internal */
  oneStepErrors(): OneStepErrors {
    const { arima, armaCount } = this.#parts;
    return { errors: this.innovations, period: arima.series.period, fitDf: armaCount, omitted: this.omitted };
  }

  /** @internal */
  protected report(view: View): Report {
    const { arima, fixed, isChosen } = this.#parts;
    const sigma2 = view.number("sigma2", this.sigma2, (value) => formatNumber(value, 4));
    const [logLik, criterion] = (["logLik", isChosen ? "aicc" : "aic"] as const).map((name) =>
      view.number(name, this[name], (x) => x.toFixed(2)),
    );
    const figures = `sigma^2 estimated as ${sigma2}:  log likelihood = ${logLik},  ${isChosen ? "aicc" : "aic"} = ${criterion}`;
    return {
      title: titleOf(arima),
      figures: [[...(fixed.length > 0 ? [`Fixed, and not estimated: ${fixed.join(", ")}`] : []), figures]],
      unit: "value",
    };
  }
}
