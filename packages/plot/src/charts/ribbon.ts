import type { DataFrame } from "@ogive/data-frame";
import { checkNumber, quoted } from "@ogive/numeric/internal";
import { apart, free, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, firstColor, sentence } from "../parts/figure.ts";
import { CHART_OPTIONS, type ChartOptions, type ColumnName, type SeriesOptions } from "../parts/options.ts";
import { BAND_STYLE, UNTITLED_STYLE } from "../parts/overlay.ts";
import { isFactor, recordAt } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { type Interpolation, interpolation, lonePoints } from "./line.ts";

/** The options of {@link ribbon}. */
export interface RibbonOptions<N extends string = string> extends ChartOptions<N>, SeriesOptions<N> {
  x: N;
  /** The band's lower edge. */
  lower: N;
  /** Its upper edge. */
  upper: N;
  /** From 0 to 1; 0.25 by default. */
  opacity?: number;
  /** `"linear"` by default. */
  interpolate?: Interpolation;
}

/**
 * A band between two columns, such as a confidence interval to lay under a line. A missing edge leaves a gap, and a
 * row with no neighbour is a narrow bar.
 *
 * @example
 * const path = dataFrame({ week: [1, 2, 3], mean: [5, 6, 8], low: [4, 5, 6], high: [6, 7, 10] });
 * const band = plot.ribbon(path, { x: "week", lower: "low", upper: "high" });
 * await plot.layer(band, plot.line(path, { x: "week", y: "mean" })).save("band.svg");
 */
export function ribbon<S, K extends string>(frame: DataFrame<S>, options: RibbonOptions<ColumnName<K, S>>): Plot;
export function ribbon(frame: DataFrame, options: RibbonOptions): Plot {
  const own = ["x", "lower", "upper", "group", "opacity", "interpolate"];
  const data = new ChartData("ribbon", frame, options, [...own, ...CHART_OPTIONS]);
  const x = data.variable(options.x, "x", options.xScale);
  const low = data.measure(options.lower, "lower", options.yScale);
  const high = data.measure(options.upper, "upper", options.yScale);
  if (low.type !== high.type)
    throw new TypeError(`${quoted(options.lower)} and ${quoted(options.upper)} must both be numbers or both be times.`);
  const [{ color, facet }, group] = [data.groupings(), data.optionalFactor(options.group)];
  const lower = { ...low, values: low.values.map((value, row) => (Number.isNaN(high.values[row]) ? NaN : value)) };
  if (lower.values.every(Number.isNaN)) throw new RangeError("ribbon has nothing to draw: no row has both edges.");
  const drawn = data.rowsToDraw([x], "summarize them over intervals of x");
  const record = (row: number) => recordAt([x, high, lower, color, group, facet], row);
  const title = `${low.title} to ${high.title}`;
  const encoding = {
    x: free(x, isFactor(x) ? { sort: x.levels } : { scale: { padding: 0 } }),
    y: free({ ...low, title, whole: undefined }),
    y2: { field: high.key },
    color: optional(color),
    detail: apart(group),
    tooltip: tooltip(x, low, high, color, group),
  };
  const opacity = checkNumber(options.opacity ?? 0.25, "opacity", { min: 0, max: 1 });
  const style = options.yLabel === undefined ? [BAND_STYLE, UNTITLED_STYLE] : [BAND_STYLE];
  const shared = { opacity, style, color: firstColor(options) };
  const band = { type: "area", orient: "vertical", interpolate: interpolation(options.interpolate), ...shared };
  const lone = lonePoints(drawn, x, lower, [color, group, facet]).map(record);
  const layers = [
    { rows: Array.from(drawn, record), mark: band, encoding },
    { rows: lone, mark: { type: "bar", size: 6, orient: "vertical", ...shared }, encoding },
  ];
  return draw({ description: sentence(`Band from ${title} against ${x.title}`, color, facet), facet, layers }, options);
}
