import type { View } from "@ogive/display/internal";
import type { Glance } from "@ogive/fit";
import { glanceFrame, jsonOf, ModelFit, type Report } from "@ogive/fit/internal";
import { formatNumber } from "@ogive/numeric/internal";
import type { OneStepErrors } from "../checks/one-step-errors.ts";
import { criterionOf } from "../criteria.ts";
import { TimeSeries } from "../dated/time-series.ts";
import { type Forecast, type ForecastOptions, forecastWith, type TimeOrPosition } from "../forecast.ts";
import type { EtsEstimation } from "./estimation.ts";
import { nameOf } from "./form.ts";

const KINDS = { N: "no", A: "additive", Ad: "damped", M: "multiplicative" };

/**
 * The result of `ets`. Its coefficients are the rates and the state before the first value. What belongs to a part that the
 * model lacks is `null`. As in R, `logLik` leaves out a constant, so its criteria compare only with those of `ets`.
 */
export class EtsFit<Time = unknown> extends ModelFit<never, never> {
  /** The error, trend and season, as the option `model` takes them, such as `"MAdM"`. */
  readonly model: string;
  /** The rate at which the level follows the errors. */
  readonly alpha: number;
  /** The rate of the trend. */
  readonly beta: number | null;
  /** The rate of the season. */
  readonly gamma: number | null;
  /** The share of a damped trend that is left after each step. */
  readonly phi: number | null;
  /** The level after the last value. */
  readonly level: number;
  /** The change in level for each step, after the last value. */
  readonly trend: number | null;
  /** The variance of the innovations, corrected for the number of parameters. */
  readonly sigma2: number;
  /** Akaike's criterion, corrected for the size of the sample. */
  readonly aicc: number;
  readonly #parts: EtsEstimation;

  /** @internal */
  constructor(estimation: EtsEstimation) {
    super(estimation);
    const { form, rates, end } = estimation;
    this.model = form.error + form.trend + form.season;
    this.alpha = rates.alpha;
    this.beta = form.trend === "N" ? null : rates.beta;
    this.gamma = form.season === "N" ? null : rates.gamma;
    this.phi = form.trend === "Ad" ? rates.phi : null;
    this.level = end.level;
    this.trend = form.trend === "N" ? null : end.trend;
    this.sigma2 = estimation.sigma2;
    this.aicc = criterionOf("aicc", estimation.likelihood);
    this.#parts = estimation;
  }

  /** The seasonal effects of the period after the last value. */
  get seasonal(): number[] | null {
    return this.gamma === null ? null : [...this.#parts.end.season];
  }

  /** The series that was fitted, with its times. */
  get series(): TimeSeries<TimeOrPosition<Time>> {
    return new TimeSeries(this.#parts.series);
  }

  /** The forecast of each value from those before it, gaps included. Each read gives a new array. */
  get fitted(): Float64Array {
    return this.#parts.residuals.fitted("response");
  }

  /** The values less their forecasts, as shares of the forecasts if the errors are multiplicative, as in R. Each read gives a new array. */
  get residuals(): Float64Array {
    return this.#parts.residuals.of("innovation");
  }

  /** The next `h` values, with normal prediction intervals from their exact variances. As in R, these treat the coefficients as known. */
  forecast(h: number, options: ForecastOptions = {}): Forecast<Time> {
    return forecastWith(this.#parts, h, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"sigma2" | "aicc"> {
    return glanceFrame(this, { sigma2: this.sigma2, aicc: this.aicc });
  }

  /** The model's figures, without those for each value. */
  override toJSON(): Record<string, unknown> {
    const own = ["model", "alpha", "beta", "gamma", "phi", "level", "trend", "seasonal", "sigma2", "aicc"] as const;
    return { ...jsonOf(this, own), ...super.toJSON() };
  }

  /** @internal */
  oneStepErrors(): OneStepErrors {
    return { errors: this.residuals, period: this.#parts.series.period, fitDf: 0, omitted: this.omitted };
  }

  /** @internal */
  protected report(view: View): Report {
    const { form, fixed } = this.#parts;
    const sigma = view.number("sigma", Math.sqrt(this.sigma2), (value) => formatNumber(value, 4));
    const criteria = (["aic", "aicc", "bic"] as const).map(
      (name) => `${name} = ${view.number(name, this[name], (x) => x.toFixed(2))}`,
    );
    const season = `${KINDS[form.season]} season${form.period > 1 ? ` of period ${form.period}` : ""}`;
    return {
      title: `${nameOf(form)}: ${KINDS[form.error]} errors, ${KINDS[form.trend]} trend, ${season}`,
      subtitle: "The rates, and the state before the first value",
      figures: [
        [
          ...(fixed.length > 0 ? [`Fixed, and not estimated: ${fixed.join(", ")}`] : []),
          `sigma = ${sigma}:  ${criteria.join(",  ")}`,
        ],
      ],
      unit: "value",
    };
  }
}
