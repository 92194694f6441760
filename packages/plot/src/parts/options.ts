import type { ColumnSelector } from "@ogive/data-frame";
import type { RandomOptions, WarningOptions } from "@ogive/numeric";

export type { ColumnName } from "@ogive/data-frame/internal";

/** The options `O` for a frame with rows `S`. One sample, for which `S` is `never`, needs none of them. */
export type SampleOrColumn<S, O> =
  (Partial<O> & ([S] extends [never] ? unknown : O)) | ([S] extends [never] ? undefined : never);

/** A column, or several by name or by a selector such as `cols.numeric()`. */
export type ColumnList<N> = N | ColumnSelector | readonly (N | ColumnSelector)[];

/** The options of every one-line chart. */
export interface FigureOptions extends WarningOptions {
  /** By default there is none. */
  title?: string;
  subtitle?: string;
  /** What a screen reader says. By default, the kind of chart and its variables. */
  description?: string;
  /** The width in pixels of the area inside the axes, or of each panel. */
  width?: number;
  /** The height, likewise. */
  height?: number;
  /** Where the legend goes, `"right"` by default, or false for none. */
  legend?: boolean | "right" | "left" | "top" | "bottom" | "top-left" | "top-right" | "bottom-left" | "bottom-right";
  /** One CSS colour for all marks; or a list, or a colour for each level, for the `color` column. */
  colors?: string | readonly string[] | Readonly<Record<string, string>>;
}

/** How an axis spaces its values. */
export type AxisScale = "linear" | "log" | "sqrt";

/** The options of every chart with axes. `x` is always the horizontal one. */
export interface AxesOptions extends FigureOptions {
  /** By default the column's label and unit. Null for none. */
  xLabel?: string | null;
  yLabel?: string | null;
  /** `"linear"` by default. On a log axis, a value to be drawn that is not positive is an error. */
  xScale?: AxisScale;
  yScale?: AxisScale;
  /** The ends of the axis. They crop the picture, and change no statistic. */
  xLimits?: readonly [number | Date, number | Date];
  yLimits?: readonly [number | Date, number | Date];
}

/** The columns that split a frame into groups. */
export interface GroupOptions<N extends string = string> {
  /** A column shown by colour. */
  color?: N;
  /** A column with a panel for each of its values. */
  facet?: N;
  /** How many panels go in a row; 3 by default, or 2 if there are four. */
  facetColumns?: number;
}

/** The options of every chart of a frame that has axes. */
export interface ChartOptions<N extends string = string> extends AxesOptions, GroupOptions<N> {}

/** The options of the charts that draw every row. */
export interface SampleOptions extends RandomOptions {
  /** Draws only this many rows, chosen at random, and says so on the chart. */
  sample?: number;
}

export const FIGURE_OPTIONS: readonly string[] = [
  ...["title", "subtitle", "description", "width", "height", "legend", "colors", "onWarning"],
];
export const AXES_OPTIONS: readonly string[] = [
  ...FIGURE_OPTIONS,
  ...["xLabel", "yLabel", "xScale", "yScale", "xLimits", "yLimits"],
];
export const GROUP_OPTIONS: readonly string[] = ["color", "facet", "facetColumns"];
export const CHART_OPTIONS: readonly string[] = [...AXES_OPTIONS, ...GROUP_OPTIONS];
export const SAMPLE_OPTIONS: readonly string[] = ["sample", "random"];
