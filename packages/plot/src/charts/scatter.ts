import type { DataFrame } from "@ogive/data-frame";
import { checkNumber, quoted } from "@ogive/numeric/internal";
import { free, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, sentence } from "../parts/figure.ts";
import { type Jitter, jitterRows } from "../parts/jitter.ts";
import {
  CHART_OPTIONS,
  type ChartOptions,
  SAMPLE_OPTIONS,
  type SampleOptions,
  type ColumnList,
  type ColumnName,
} from "../parts/options.ts";
import { trendLayers, type TrendOptions } from "../parts/trend.ts";
import { isFactor, recordAt } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";

/** The options of {@link scatter}. */
export interface ScatterOptions<N extends string = string> extends ChartOptions<N>, SampleOptions, TrendOptions {
  x: N;
  y: N;
  /** A column of numbers shown by each point's area. */
  size?: N;
  /** A column shown by each point's shape. */
  shape?: N;
  /** More columns for the tooltip, such as a name. */
  tooltip?: ColumnList<N>;
  /** From 0 to 1. By default points fade as their number grows. */
  opacity?: number;
  /**
   * Moves the points at random, so that equal ones show. True moves them by up to 40% of the least gap between values.
   * A number, or `{ x, y }`, is the most that they move each way, in the axis's units. Categories are 1 apart.
   */
  jitter?: Jitter;
  /** A column with a trend for each of its values, which colour does not show. */
  group?: N;
}

/** How many different symbols Vega has for a legend of shapes. */
const SHAPES = 8;

/** Points that shrink and fade as they grow many. */
export function pointMark(count: number): Json {
  const [size, opacity] = count <= 200 ? [50, 0.85] : count <= 2000 ? [28, 0.65] : [12, 0.4];
  return { type: "point", filled: true, size, opacity };
}

/**
 * A scatter plot. A trend is fitted to each colour in each panel, from all the rows even when a sample is drawn.
 *
 * @example
 * const cars = await datasets.load("mtcars");
 * await plot.scatter(cars, { x: "wt", y: "mpg", color: "cyl", trend: "lm" }).save("cars.svg");
 */
export function scatter<S, K extends string>(frame: DataFrame<S>, options: ScatterOptions<ColumnName<K, S>>): Plot;
export function scatter(frame: DataFrame, options: ScatterOptions): Plot {
  const own = ["x", "y", "size", "shape", "tooltip", "opacity", "jitter", "group", "trend", "level", "span"];
  const data = new ChartData("scatter", frame, options, [...own, ...CHART_OPTIONS, ...SAMPLE_OPTIONS]);
  const x = data.variable(options.x, "x", options.xScale);
  const heights = data.variable(options.y, "y", options.yScale);
  // A trend through an outcome of 0 and 1 is read between them.
  const y = options.trend && heights.whole === "numbers" ? { ...heights, whole: undefined } : heights;
  const color = data.shade();
  const [facet, shape] = [data.optionalFactor(options.facet), data.optionalFactor(options.shape)];
  if (shape && shape.levels.length > SHAPES) {
    const problem = `There are ${SHAPES} shapes, but ${quoted(options.shape!)} has ${shape.levels.length} levels`;
    throw new RangeError(`${problem}. Show it by color or facet.`);
  }
  const size = options.size === undefined ? undefined : data.measure(options.size, "size");
  const extras = data.names(options.tooltip ?? [], "tooltip").map((name) => data.detail(name));
  const group = data.optionalFactor(options.group);
  const shown = [...extras, group, x, y, color, size, shape];
  const drawn = data.rowsToDraw([x, y]);
  const rows = Array.from(drawn, (row) => recordAt([...shown, facet], row));
  const mark = pointMark(rows.length);
  if (options.opacity !== undefined) mark.opacity = checkNumber(options.opacity, "opacity", { min: 0, max: 1 });
  const encoding = {
    x: free(x),
    y: free(y),
    ...jitterRows(rows, drawn, { x, y }, options),
    color: optional(color),
    size: optional(size, { scale: { range: [8, 500] } }),
    shape: optional(shape, { type: "nominal" }),
    tooltip: tooltip(...shown),
  };
  const trend = trendLayers(x, y, color && isFactor(color) ? color : undefined, facet, options, group);
  const description = sentence(`Scatter plot of ${y.title} against ${x.title}`, color, facet);
  return draw({ description, facet, note: data.note, layers: [{ rows, mark, encoding }, ...trend] }, options);
}
