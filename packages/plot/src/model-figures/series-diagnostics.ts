import { acf, ljungBoxTest } from "@ogive/models";
import { normalQuantile } from "@ogive/numeric";
import { evenlySpaced } from "@ogive/numeric/internal";
import { max, min } from "@ogive/stats";
import { channel, free, tooltip } from "../parts/channels.ts";
import type { Layer } from "../parts/figure.ts";
import type { FigureOptions } from "../parts/options.ts";
import { cellValue, countPresent, type Field, quantity } from "../parts/variables.ts";
import type { Json } from "../spec/json.ts";
import { MUTED } from "../spec/theme.ts";
import { titledPanel } from "./panels.ts";
import { type Series, timesIn } from "./series-axis.ts";
import { thinSeries } from "./thin-series.ts";

/** What `arima`, `autoArima`, `ets` and `holtWinters` give. */
export interface SeriesFit {
  readonly series: Series;
  readonly residuals: Float64Array;
}

/** The one-step errors, with NaN where there was no prediction. */
export interface Errors {
  readonly errors: Float64Array;
  readonly period: number;
  /** The coefficients that use up lags of a portmanteau test. */
  readonly fitDf: number;
}

const MOST_TESTS = 40;

export function errorsOf(fit: unknown): Errors | undefined {
  return (fit as { oneStepErrors?(): Errors } | undefined)?.oneStepErrors?.();
}

function levelLines(y: Field, heights: number[], style: Json = {}): Layer {
  return {
    rows: heights.map((height) => ({ [y.key]: height })),
    mark: { type: "rule", color: MUTED, strokeDash: [4, 3], tooltip: null, aria: false, ...style },
    encoding: { y: channel(y) },
  };
}

/** The errors over time, their autocorrelations, and the Ljung-Box test up to each lag. */
export function seriesPanels({ series }: SeriesFit, { errors, period, fitDf }: Errors, options: FigureOptions): Json[] {
  const n = countPresent(errors);
  if (n < 3 || !(max(errors) > min(errors)))
    throw new RangeError("diagnostics needs at least three one-step errors that are not all the same.");
  const [time, error] = [timesIn(series.toFrame(), series), quantity("height", "Residual")];
  const overTime: Layer = {
    rows: thinSeries(errors).map((t) => ({
      time: cellValue(time, time.values[t]!),
      height: cellValue(error, errors[t]!),
    })),
    mark: { type: "line", strokeWidth: 1.2 },
    encoding: { x: free(time), y: free(error), tooltip: tooltip(time, error) },
  };

  const lags = Math.min(n - 1, Math.max(Math.floor(10 * Math.log10(n)), Math.min(2 * period, 400), fitDf + 3));
  const correlations = acf(errors, { lags, missing: "pairwise" }).slice(1);
  const [lag, correlation] = [
    { ...quantity("lag", "Lag"), whole: "numbers" } as const,
    quantity("height", "Autocorrelation"),
  ];
  const x = channel(lag, { scale: { domain: [0, lags + 1], nice: false }, axis: { grid: false, tickMinStep: 1 } });
  const spikes: Layer = {
    rows: Array.from(correlations, (value, i) => ({ lag: i + 1, height: cellValue(correlation, value) })),
    mark: { type: "bar", size: lags > 100 ? 1 : 2, orient: "vertical" },
    encoding: { x, y: channel(correlation, { stack: null }), tooltip: tooltip(lag, correlation) },
  };
  const limit = normalQuantile(0.975) / Math.sqrt(n);

  const unknown = correlations.findIndex(Number.isNaN);
  const last = unknown < 0 ? lags : unknown;
  const tested = last > fitDf ? new Set(evenlySpaced(fitDf + 1, last, MOST_TESTS).map(Math.round)) : [];
  const p = quantity("height", "p-value");
  const tests: Layer = {
    rows: Array.from(tested, (lags) => ({ lag: lags, height: ljungBoxTest(errors, { lags, fitDf }).pValue })),
    mark: { type: "point", filled: true, opacity: 1 },
    encoding: { x, y: channel(p, { scale: { domain: [0, 1] } }), tooltip: tooltip(lag, p) },
  };
  const solid = { strokeDash: undefined };
  return [
    titledPanel("Residuals over time", [overTime, levelLines(error, [0])], options),
    titledPanel(
      "Autocorrelation, with 95% limits",
      [spikes, levelLines(correlation, [-limit, limit]), levelLines(correlation, [0], solid)],
      options,
    ),
    titledPanel("Ljung-Box test up to each lag", [tests, levelLines(p, [0.05])], options),
  ];
}
