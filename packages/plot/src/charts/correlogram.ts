import { cols, DataFrame } from "@ogive/data-frame";
import { acf, pacf } from "@ogive/models";
import { normalQuantile, type Numbers } from "@ogive/numeric";
import { checkBoolean, checkNumber } from "@ogive/numeric/internal";
import { cor, type CorrelationMethod } from "@ogive/stats";
import { channel, free, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, type Layer } from "../parts/figure.ts";
import {
  AXES_OPTIONS,
  type AxesOptions,
  FIGURE_OPTIONS,
  type FigureOptions,
  type ColumnList,
  type ColumnName,
} from "../parts/options.ts";
import { framed } from "../parts/reshape.ts";
import { quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { INK, MUTED } from "../spec/theme.ts";
import { heatmap } from "./heatmap.ts";

/** The options of {@link correlogram} for a series. */
export interface AutocorrelationOptions extends AxesOptions {
  /** The last lag; by default that of `acf`. */
  lags?: number;
  /** Whether to draw the partial autocorrelations. */
  partial?: boolean;
  /** The level of the dashed limits for white noise; 0.95 by default. */
  level?: number;
}

/** The options of {@link correlogram} for the columns of a frame. */
export interface CorrelationMapOptions<N extends string = string> extends FigureOptions {
  /** By default every numeric column. */
  columns?: ColumnList<N>;
  /** `"pearson"` by default. Each pair uses the rows where both are present. */
  method?: CorrelationMethod;
  /** Whether to write each number in its cell. By default, where there is room. */
  labels?: boolean;
}

function correlationMap(frame: DataFrame, options: CorrelationMapOptions): Plot {
  const data = new ChartData("correlogram", frame, options, ["columns", "method", "labels", ...FIGURE_OPTIONS]);
  const { columns = cols.numeric(), method, ...rest } = options;
  const names = data.names(columns, "columns");
  if (names.length < 2) throw new RangeError("correlogram needs two numeric columns, or one series named in x.");
  if (frame.nrow < 2) throw new RangeError("correlogram has nothing to draw: the frame has fewer than two rows.");
  const matrix = cor(frame.select(...names), { method, missing: "pairwise", onWarning: options.onWarning });
  const description = `Correlations of ${names.join(", ")}.`;
  return heatmap(matrix, { description, ...rest, names, colorLimits: [-1, 1] }).with({
    encoding: { color: { title: "Correlation" } },
  });
}

/**
 * The autocorrelations of a series, with the limits within which those of white noise would mostly stay. Given a
 * frame and no `x`, it draws the correlations between the columns instead.
 *
 * @example
 * await plot.correlogram([4, 6, 7, 5, 3, 2, 4, 6, 8, 6, 3, 2], { lags: 6 }).save("lags.svg");
 * await plot.correlogram(await datasets.load("mtcars")).save("correlations.svg");
 */
export function correlogram<S = never, K extends string = string>(
  data: DataFrame<S> | Numbers,
  options?: (AutocorrelationOptions & { x?: ColumnName<K, S> }) | CorrelationMapOptions<ColumnName<K, S>>,
): Plot;
export function correlogram(input: unknown, given: AutocorrelationOptions & { x?: string } = {}): Plot {
  if (input instanceof DataFrame && given.x === undefined) return correlationMap(input, given);
  const [frame, options] = framed(input, given, "x");
  const series = new ChartData("correlogram", frame, options, [
    "x",
    "lags",
    "partial",
    "level",
    ...AXES_OPTIONS,
  ]).measure(options.x, "x");
  const partial = checkBoolean(options.partial ?? false, "partial");
  const correlations = (partial ? pacf : acf)(series.values, { lags: options.lags });
  const level = checkNumber(options.level ?? 0.95, "level", { above: 0, below: 1 });
  const limit = normalQuantile((1 + level) / 2) / Math.sqrt(correlations.n);
  const rows = correlations.map((correlation, i) => ({ lag: partial ? i + 1 : i, correlation }));
  const x = { ...quantity("lag", "Lag"), whole: "numbers" } as const;
  const y = quantity("correlation", partial ? "Partial autocorrelation" : "Autocorrelation");
  const encoding = { x: free(x, { axis: { grid: false } }), y: channel(y, { stack: null }), tooltip: tooltip(x, y) };
  const levelLines = (heights: number[], mark: object): Layer => ({
    rows: heights.map((correlation) => ({ correlation })),
    mark: { type: "rule", ...mark },
    encoding: { y: channel(y) },
  });
  const layers = [
    { rows, mark: { type: "bar", size: 2, orient: "vertical" }, encoding },
    levelLines([0], { color: INK, tooltip: null }),
    levelLines([-limit, limit], { color: MUTED, strokeDash: [5, 4] }),
    { rows, mark: { type: "point", filled: true, opacity: 1 }, encoding },
  ];
  return draw({ description: `${y.title} of ${series.title}.`, layers }, options);
}
