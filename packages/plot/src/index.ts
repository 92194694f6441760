export { Plot, type PngOptions, type SaveOptions, vegaLite } from "./plot.ts";
export type { MountedPlot, MountOptions } from "./render/mount.ts";
export type { PlotSpec, SpecFragment } from "./spec/types.ts";

export type { Aggregate, Frequency } from "./chart/aggregate.ts";
export type { CategoryOptions } from "./chart/categories.ts";
export type {
  AxesOptions,
  AxisScale,
  ChartOptions,
  FigureOptions,
  GroupOptions,
  SampleOptions,
} from "./chart/options.ts";
export type { TrendOptions } from "./chart/trend.ts";

export { bar, type BarOptions } from "./charts/bar.ts";
export { box, type BoxOptions } from "./charts/box.ts";
export { heatmap, type HeatmapOptions, type Matrix } from "./charts/heatmap.ts";
export { histogram, type HistogramOptions } from "./charts/histogram.ts";
export { type Interpolation, line, type LineOptions } from "./charts/line.ts";
export { scatter, type ScatterOptions } from "./charts/scatter.ts";
