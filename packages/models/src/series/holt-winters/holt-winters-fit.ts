import { type Document, facts, formatTogether, heading, paragraph, type View } from "@ogive/display/internal";
import { jsonOf } from "@ogive/fit/internal";
import { formatNumber, varianceOf, withoutNaN } from "@ogive/numeric/internal";
import { Result } from "@ogive/stats/internal";
import type { OneStepErrors } from "../checks/one-step-errors.ts";
import { type SeriesParts, TimeSeries } from "../dated/time-series.ts";
import type { SeasonType } from "../decomposition.ts";
import {
  type Forecast,
  type Forecaster,
  type ForecastOptions,
  forecastWith,
  type TimeOrPosition,
} from "../forecast.ts";
import { project, type Rates, type State, type Structure } from "./smoothing.ts";

interface Smoothed {
  series: SeriesParts;
  fitted: Float64Array;
  structure: Structure;
  rates: Rates;
  end: State;
  sse: number;
  converged: boolean;
}

/** The result of `holtWinters`. What belongs to a part that the model lacks is `null`. */
export class HoltWintersFit<Time = unknown> extends Result {
  /** The rate at which the level follows the data. */
  readonly alpha: number;
  /** The rate of the trend. */
  readonly beta: number | null;
  /** The rate of the season. */
  readonly gamma: number | null;
  /** Whether the season adds to the level or multiplies it. */
  readonly type: SeasonType | null;
  /** The level at the end of the series. */
  readonly level: number;
  /** The change in level for each step, at the end of the series. */
  readonly trend: number | null;
  /** The length of the series. */
  readonly n: number;
  /** 0, since a missing value is an error. */
  readonly omitted: number = 0;
  /** The sum of the squared residuals. */
  readonly sse: number;
  /** True, since a search for the rates that does not end at a minimum is an error. */
  readonly converged: boolean;
  readonly #seasonal: number[] | null;
  readonly #fitted: Float64Array;
  readonly #residuals: Float64Array;
  readonly #forecaster: Forecaster;

  /** @internal */
  constructor({ series, fitted, structure, rates, end, sse, converged }: Smoothed) {
    super();
    const { period, hasTrend, multiplicative } = structure;
    this.alpha = rates.alpha;
    this.beta = hasTrend ? rates.beta : null;
    this.gamma = period > 1 ? rates.gamma : null;
    this.type = period === 1 ? null : multiplicative ? "multiplicative" : "additive";
    this.level = end.level;
    this.trend = hasTrend ? end.trend : null;
    this.#seasonal = period > 1 ? end.season.map((_, i) => end.season[(end.time + i) % period]!) : null;
    this.#fitted = fitted;
    this.#residuals = series.values.map((value, t) => value - fitted[t]!);
    this.n = series.values.length;
    this.sse = sse;
    this.converged = converged;
    const noise = varianceOf(withoutNaN(this.#residuals));
    this.#forecaster = { series, project: (steps) => project(end, structure, rates, noise, steps) };
  }

  /** The series that was fitted, with its times. */
  get series(): TimeSeries<TimeOrPosition<Time>> {
    return new TimeSeries(this.#forecaster.series);
  }

  /** The seasonal effects of the next period. */
  get seasonal(): number[] | null {
    return this.#seasonal?.slice() ?? null;
  }

  /** The one-step forecast of each value; `NaN` for those that only start the recursion. Each read gives a new array. */
  get fitted(): Float64Array {
    return this.#fitted.slice();
  }

  /** The values less their one-step forecasts. Each read gives a new array. */
  get residuals(): Float64Array {
    return this.#residuals.slice();
  }

  /** The next `h` values, with prediction intervals. */
  forecast(h: number, options: ForecastOptions = {}): Forecast<Time> {
    return forecastWith(this.#forecaster, h, options);
  }

  /** @internal */
  oneStepErrors(): OneStepErrors {
    return { errors: this.residuals, period: this.#forecaster.series.period, fitDf: 0, omitted: 0 };
  }

  /** The model's figures, without those for each value. */
  override toJSON(): Record<string, unknown> {
    return jsonOf(this, [
      "alpha",
      "beta",
      "gamma",
      "type",
      "level",
      "trend",
      "seasonal",
      "n",
      "omitted",
      "sse",
      "converged",
    ]);
  }

  protected toDocument(view: View): Document {
    const { alpha, beta, gamma, level, trend, seasonal } = this;
    const article = this.type === "additive" ? "an" : "a";
    const season = seasonal ? `${article} ${this.type} season of period ${seasonal.length}` : "no season";
    const present = (parts: object) =>
      Object.entries(parts).filter((part): part is [string, number] => part[1] !== null);
    const state = [...present({ level, trend }), ...(seasonal ?? []).map((value, i) => [`s${i + 1}`, value] as const)];
    const values = state.map(([, value]) => value);
    const shown = view.numbers("state", values, () => formatTogether(values, 4));
    const rates = present({ alpha, beta, gamma }).map(
      ([name, rate]) => `${name} = ${view.number(name, rate, () => formatNumber(rate, 4))}`,
    );
    const sse = view.number("sse", this.sse, (value) => formatNumber(value, 6));
    return [
      heading(`Holt-Winters smoothing with ${trend === null ? "no" : "a"} trend and ${season}`),
      paragraph([`Rates: ${rates.join(", ")}`, `Sum of squared errors: ${sse}`, `n = ${this.n}`]),
      heading("Final state:"),
      facts(
        state.map(([name], i) => [name, shown[i]!]),
        { align: "right", tight: true, gap: 1 },
      ),
    ];
  }
}
