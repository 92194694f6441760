import type { DataFrame } from "@ogive/data-frame";
import {
  checkBoolean,
  checkInteger,
  checkNumber,
  checkOptions,
  formatNumber,
  showValue,
} from "@ogive/numeric/internal";
import { free, keyed, tooltip } from "../parts/channels.ts";
import { draw, firstColor, type Layer } from "../parts/figure.ts";
import { AXES_OPTIONS, type AxesOptions } from "../parts/options.ts";
import { cellValue, quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { ACCENT, BLUE, INK } from "../spec/theme.ts";
import { intervalName } from "./interval-name.ts";
import { nameOf, type Series, timesIn } from "./series-axis.ts";
import { thinSeries } from "./thin-series.ts";

/** The options of {@link forecast}. */
export interface ForecastPlotOptions extends AxesOptions {
  /** How many steps ahead. By default the rows of `regressors`, or else two seasonal cycles, or else 10. */
  h?: number;
  /** The levels of the prediction intervals; `[0.8, 0.95]` by default. */
  level?: number | readonly number[];
  /** The coming values of an ARIMA model's regressors. */
  regressors?: DataFrame<unknown>;
  /** How many of the latest observations to draw; all by default. */
  history?: number;
  /** Whether to draw the one-step predictions of the past too. */
  fitted?: boolean;
}

/** What `arima`, `autoArima`, `ets` and `holtWinters` give. */
export interface Forecasting {
  readonly series: Series & { readonly period: number };
  readonly fitted: Float64Array;
  forecast(h: number, options: { level?: number }): DataFrame<unknown>;
}

/**
 * A series and its forecasts, within their prediction intervals.
 *
 * @example
 * const deaths = timeSeries(await datasets.load("USAccDeaths"), { time: "date", value: "deaths" });
 * await plot.forecast(ets(deaths), { h: 24 }).save("deaths.svg");
 */
export function forecast(fit: Forecasting, options: ForecastPlotOptions = {}): Plot {
  checkOptions(options, ["h", "level", "regressors", "history", "fitted", ...AXES_OPTIONS], "forecast");
  if (typeof fit?.forecast !== "function")
    throw new TypeError(`forecast takes a model of a series, such as arima or ets gives, not ${showValue(fit)}.`);
  const { series } = fit;
  const { regressors, h = regressors?.nrow ?? (series.period > 1 ? 2 * series.period : 10) } = options;
  const given = [options.level ?? [0.8, 0.95]].flat().map((each) => checkNumber(each, "level", { above: 0, below: 1 }));
  const levels = [...new Set(given)].sort((a, b) => b - a);
  const tables = (levels.length > 0 ? levels : [0.95]).map(
    (level) =>
      fit.forecast(h, { level, ...(regressors && { regressors }) }) as DataFrame<Record<string, number | null>>,
  );
  const { values } = series;
  const x = timesIn(series.toFrame(), series);
  const coming = series.spacing === null ? undefined : timesIn(tables[0]!, series).values;
  const y = quantity("height", nameOf(series));
  const shown = (value: number | null | undefined): unknown => {
    if (options.yScale === "log" && value != null && value <= 0)
      throw new RangeError(`A log axis cannot show ${formatNumber(value)}. Use a linear one, or model the logarithms.`);
    return cellValue(y, value ?? NaN);
  };
  const start = Math.max(0, values.length - checkInteger(options.history ?? values.length, "history", { min: 0 }));
  const past = (all: Float64Array): Json[] =>
    thinSeries(all.subarray(start)).map((t) => ({
      time: cellValue(x, x.values[start + t]!),
      height: shown(all[start + t]),
    }));
  const means = Float64Array.from(tables[0]!.col("fit"), (value) => value ?? NaN);
  const steps = thinSeries(means);
  const futures = tables.map((table, k) => {
    const [lower, upper] = ["lower", "upper"].map((end) => (k < levels.length ? table.col(end).toArray() : []));
    return steps.map((t) => ({
      time: cellValue(x, coming?.[t] ?? values.length + t),
      ...{ height: shown(means[t]), lower: shown(lower![t]), upper: shown(upper![t]) },
    }));
  });

  const color = firstColor(options) ?? BLUE;
  const encoding = { x: free(x), y: free(y), tooltip: tooltip(x, y) };
  const observed = past(values);
  const isPresent = (i: number): boolean => observed[i]?.height != null;
  const bands = levels.map((_, k): Layer => ({
    rows: futures[k]!,
    mark: { ...(h === 1 ? { type: "rule", strokeWidth: 10 } : { type: "area" }), color, opacity: 0.2 },
    encoding: {
      ...{ x: free(x), y: free(keyed(y, "lower")), y2: { field: "upper" } },
      tooltip: tooltip(x, quantity("lower", "Lower"), quantity("upper", "Upper")),
    },
  }));
  const dot = { type: "point", filled: true, opacity: 1 };
  const layers = [
    { rows: observed, mark: { type: "line", color: INK, strokeWidth: 1.3 }, encoding },
    // A value between two gaps makes no line.
    {
      rows: observed.filter((_, i) => isPresent(i) && !isPresent(i - 1) && !isPresent(i + 1)),
      mark: { ...dot, color: INK, size: 10 },
      encoding,
    },
    checkBoolean(options.fitted ?? false, "fitted") && {
      rows: past(fit.fitted),
      mark: { type: "line", color: ACCENT, strokeWidth: 1, strokeDash: [3, 2] },
      encoding,
    },
    ...bands,
    { rows: futures[0]!, mark: { ...(h === 1 ? dot : { type: "line", strokeWidth: 2 }), color }, encoding },
  ];
  const names = levels.toReversed().map((level) => intervalName(level, "").trim());
  const note = [
    names.length > 0 && `Forecasts with ${names.join(" and ")} prediction intervals.`,
    options.fitted && "One-step predictions are dashed.",
  ];
  const description = `Forecasts of ${y.title}, ${h} ahead.`;
  return draw(
    { description, size: { width: 560, height: 300 }, layers, note: note.filter(Boolean).join(" ") || undefined },
    options,
  );
}
