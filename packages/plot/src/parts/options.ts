import type { ColumnSelector } from "@ogive/data-frame";
import type { RandomOptions, WarningOptions } from "@ogive/numeric";
import type { ThemeName } from "../spec/theme.ts";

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
  /** The width in pixels of the area inside the axes, or of each panel. With `"container"`, one panel fills its place in a page. */
  width?: number | "container";
  /** The height in pixels. */
  height?: number;
  /** Where the legend goes, `"right"` by default, or false for none. */
  legend?: boolean | "right" | "left" | "top" | "bottom" | "top-left" | "top-right" | "bottom-left" | "bottom-right";
  /** One CSS colour for all marks; or a list, or a colour for each level, for the `color` column. */
  colors?: string | readonly string[] | Readonly<Record<string, string>>;
  /** `"light"` by default, `"dark"`, or `"print"`: black and greys, with dashes and shapes, and no grid. */
  theme?: ThemeName;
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
  /** How the axis's labels are written: `"percent"` for proportions, or a d3 format such as `"$,d"` or, for times, `"%b %Y"`. */
  xFormat?: string;
  yFormat?: string;
}

/** An order of categories: by their values, backwards, as they first occur in the rows, or the listed ones first. */
export type Sort =
  "ascending" | "descending" | "reverse" | "appearance" | readonly (string | number | bigint | boolean | Date | null)[];

/** The option of the charts that join rows into lines or bands. */
export interface SeriesOptions<N extends string = string> {
  /** A column with a line or band for each of its values, which colour does not show, such as a subject's id. */
  group?: N;
}

/** The columns that split a frame into groups. */
export interface GroupOptions<N extends string = string> {
  /** A column shown by colour. */
  color?: N;
  /** A column with a panel for each of its values. */
  facet?: N;
  /** How many panels go in a row; 3 by default, or 2 if there are four. */
  facetColumns?: number;
  /** The order of the categories or, where no axis has any, of the colours or else the panels. By default, that of the levels. */
  sort?: Sort;
}

/** The options of every chart of a frame that has axes. */
export interface ChartOptions<N extends string = string> extends AxesOptions, GroupOptions<N> {
  /** Which axes each panel fits to its own rows. By default they are `"fixed"`, the same in all. */
  facetScales?: "fixed" | "free" | "free-x" | "free-y";
}

/** The options of the charts that draw every row. */
export interface SampleOptions extends RandomOptions {
  /** Draws only this many rows, chosen at random, and says so on the chart. */
  sample?: number;
}

export const FIGURE_OPTIONS: readonly string[] = [
  ...["title", "subtitle", "description", "width", "height", "legend", "colors", "theme", "onWarning"],
];
export const AXES_OPTIONS: readonly string[] = [
  ...FIGURE_OPTIONS,
  ...["xLabel", "yLabel", "xScale", "yScale", "xLimits", "yLimits", "xFormat", "yFormat"],
];
export const GROUP_OPTIONS: readonly string[] = ["color", "facet", "facetColumns", "sort"];
export const CHART_OPTIONS: readonly string[] = [...AXES_OPTIONS, ...GROUP_OPTIONS, "facetScales"];
export const SAMPLE_OPTIONS: readonly string[] = ["sample", "random"];
