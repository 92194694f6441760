import type { DataFrame } from "@ogive/data-frame";
import { checkBoolean, checkChoice } from "@ogive/numeric/internal";
import { apart, free, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, headingOf, type Layer, plotOf, sentence, viewOf } from "../parts/figure.ts";
import {
  CHART_OPTIONS,
  type ChartOptions,
  SAMPLE_OPTIONS,
  type SampleOptions,
  type SeriesOptions,
  type ColumnList,
  type ColumnName,
} from "../parts/options.ts";
import { stacked } from "../parts/reshape.ts";
import { type Factor, groupsOf, isFactor, type Measure, recordAt } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { type Json, merge } from "../spec/json.ts";
import { ACCENT, BLUE } from "../spec/theme.ts";

/** How a line passes between its points. `"smooth"` never overshoots them; `"spline"` is a natural cubic spline. */
export type Interpolation = "linear" | "step" | "smooth" | "spline";

/** The options of {@link line}. */
export interface LineOptions<N extends string = string> extends ChartOptions<N>, SeriesOptions<N>, SampleOptions {
  x: N;
  /** One column, or several to draw a line for each. */
  y: ColumnList<N>;
  /** A column to draw against a second axis, on the right. */
  y2?: N;
  /** Whether to mark each point. */
  points?: boolean;
  /** `"linear"` by default. */
  interpolate?: Interpolation;
}

export function interpolation(name: Interpolation = "linear"): string {
  const curves = { linear: "linear", step: "step-after", smooth: "monotone", spline: "natural" };
  return curves[checkChoice(name, Object.keys(curves) as Interpolation[], "interpolate")];
}

/** The points with a gap on both sides, which a line alone would not show. */
export function lonePoints(
  rows: Int32Array,
  x: Measure | Factor,
  y: Measure,
  series: (Factor | undefined)[],
): number[] {
  const drawn = new Set(rows);
  const places = isFactor(x) ? x.ids : x.values;
  return groupsOf(...series).flatMap((group) => {
    const path = (group.rows?.filter((row) => drawn.has(row)) ?? rows).toSorted((a, b) => places[a]! - places[b]!);
    const has = (i: number): boolean => Number.isFinite(y.values[path[i]!]);
    return Array.from(path.filter((_, i) => has(i) && !has(i - 1) && !has(i + 1)));
  });
}

/**
 * Lines through the rows, in the order of `x`. A missing `y` leaves a gap.
 *
 * @example
 * const sales = dataFrame({ year: [2021, 2022, 2023], north: [4, 6, 7], south: [5, 5, 8] });
 * await plot.line(sales, { x: "year", y: ["north", "south"], points: true }).save("sales.svg");
 */
export function line<S, K extends string>(frame: DataFrame<S>, options: LineOptions<ColumnName<K, S>>): Plot;
export function line(wide: DataFrame, given: LineOptions): Plot {
  const [frame, options] = stacked(wide, given, "color");
  const own = ["x", "y", "y2", "group", "points", "interpolate"];
  const data = new ChartData("line", frame, options, [...own, ...CHART_OPTIONS, ...SAMPLE_OPTIONS]);
  const { color, facet } = data.groupings();
  const group = data.optionalFactor(options.group);
  if (options.y2 !== undefined && (color || facet)) throw new TypeError("y2 goes with one y, and no color or facet.");
  const x = data.variable(options.x, "x", options.xScale);
  const drawn = data.rowsToDraw([x], "summarize them over intervals of x");
  const marksPoints = checkBoolean(options.points ?? false, "points");
  const layersOf = (y: Measure, tint: Json = {}, axis: Json = {}): Layer[] => {
    const record = (row: number): Json => recordAt([x, y, color, group, facet], row);
    const rows = Array.from(drawn, record);
    const encoding = {
      x: free(x, isFactor(x) ? { sort: x.levels } : { scale: { padding: marksPoints ? 12 : 0 } }),
      y: free(y, axis),
      color: optional(color),
      detail: apart(group),
      tooltip: tooltip(x, y, color, group),
    };
    const dots = marksPoints ? rows : lonePoints(drawn, x, y, [color, group, facet]).map(record);
    const mark = { type: "line", interpolate: interpolation(options.interpolate), strokeJoin: "round", ...tint };
    return [
      {
        rows,
        mark: { ...mark, strokeWidth: rows.length > 1000 || (group?.levels.length ?? 0) > 8 ? 1.2 : 2 },
        encoding,
      },
      { rows: dots, mark: { type: "point", filled: true, opacity: 1, ...tint }, encoding },
    ];
  };
  const y = data.measure(options.y, "y", options.yScale);
  const description = sentence(`Line chart of ${y.title} against ${x.title}`, color, facet);
  if (options.y2 === undefined) return draw({ description, facet, note: data.note, layers: layersOf(y) }, options);

  const y2 = data.measure(options.y2, "y2");
  const [leftColor = BLUE, rightColor = ACCENT] = Array.isArray(options.colors) ? (options.colors as string[]) : [];
  const side = (measure: Measure, tint: string, axis: Json, sideOptions: ChartOptions): Json => {
    const layers = layersOf(measure, { color: tint }, { axis: { titleColor: tint, labelColor: tint, ...axis } });
    return viewOf({ description, layers }, sideOptions);
  };
  const { width, height, ...left } = side(y, leftColor, {}, options);
  const rightOptions = { ...options, yLabel: undefined, yScale: undefined, yLimits: undefined, yFormat: undefined };
  const {
    width: _width,
    height: _height,
    ...right
  } = side(y2, rightColor, { orient: "right", grid: false }, rightOptions);
  const heading = headingOf(options, `Line chart of ${y.title} and ${y2.title} against ${x.title}.`, data.note);
  return plotOf(
    merge(heading, { width, height, layer: [left, right], resolve: { scale: { y: "independent" } } }),
    options,
  );
}
