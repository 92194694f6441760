export { Plot, type PngOptions, type SaveOptions, vegaLite } from "./plot.ts";
export type { MountedPlot, MountOptions } from "./render/mount.ts";
export type { PlotSpec, SpecFragment } from "./spec/types.ts";

export type { Aggregate, Frequency } from "./parts/aggregate.ts";
export type { CategoryOptions } from "./parts/categories.ts";
export type {
  AxesOptions,
  AxisScale,
  ChartOptions,
  ColumnName,
  FigureOptions,
  GroupOptions,
  SampleOptions,
  SeriesOptions,
  Sort,
} from "./parts/options.ts";
export type { Jitter } from "./parts/jitter.ts";
export type { TrendOptions } from "./parts/trend.ts";
export type { TrendModel } from "./parts/trend-curves.ts";
export type { ThemeName } from "./spec/theme.ts";

export { area, type AreaOptions } from "./charts/area.ts";
export { bar, type BarOptions } from "./charts/bar.ts";
export { box, type BoxOptions } from "./charts/box.ts";
export { contour, type ContourOptions, type SurfaceOptions } from "./charts/contour/contour.ts";
export { type AutocorrelationOptions, type CorrelationMapOptions, correlogram } from "./charts/correlogram.ts";
export { curve, type CurveOptions } from "./charts/curve.ts";
export { density, type DensityOptions } from "./charts/density.ts";
export { diagnostics, type DiagnosticsOptions } from "./charts/diagnostics.ts";
export { distribution, type DistributionOptions, type Drawable } from "./charts/distribution.ts";
export { ecdf, type EcdfOptions } from "./charts/ecdf.ts";
export { errorBar, type ErrorBarOptions } from "./charts/error-bar.ts";
export { heatmap, type HeatmapOptions, type Matrix } from "./charts/heatmap.ts";
export { hexbin, type HexbinOptions } from "./charts/hexbin.ts";
export { histogram, type HistogramOptions } from "./charts/histogram.ts";
export { type Interpolation, line, type LineOptions } from "./charts/line.ts";
export { mosaic, type MosaicOptions } from "./charts/mosaic/mosaic.ts";
export { pairs, type PairsOptions } from "./charts/pairs.ts";
export { pie, type PieOptions } from "./charts/pie.ts";
export { polar, type PolarCurveOptions, type PolarOptions } from "./charts/polar/polar.ts";
export { qq, type QqOptions } from "./charts/qq.ts";
export { ribbon, type RibbonOptions } from "./charts/ribbon.ts";
export { rule, type RuleOptions, type RulePosition } from "./charts/rule.ts";
export { scatter, type ScatterOptions } from "./charts/scatter.ts";
export { scatter3d, type Scatter3dOptions } from "./charts/scatter-3d.ts";
export { scree } from "./charts/scree.ts";
export { star, type StarOptions } from "./charts/star.ts";
export { strip, type StripOptions } from "./charts/strip.ts";
export {
  type FrameSurfaceOptions,
  type FunctionSurfaceOptions,
  surface,
  type SurfacePlotOptions,
} from "./charts/surface.ts";
export { survival, type SurvivalOptions } from "./charts/survival.ts";
export { violin, type ViolinOptions } from "./charts/violin.ts";

export { biplot, type BiplotOptions } from "./model-figures/biplot.ts";
export { decomposition, type DecompositionOptions } from "./model-figures/decomposition.ts";
export { dendrogram, type DendrogramOptions } from "./model-figures/dendrogram.ts";
export { effects, type EffectsOptions } from "./model-figures/effects/effects.ts";
export { forecast, type ForecastPlotOptions } from "./model-figures/forecast.ts";
export { forest } from "./model-figures/forest/forest.ts";
export type { ForestOptions } from "./model-figures/forest/of-fits.ts";
export type { ForestFrameOptions } from "./model-figures/forest/of-frame.ts";
export { funnel, type FunnelOptions } from "./model-figures/funnel.ts";
export { missingness, type MissingnessOptions } from "./model-figures/missingness.ts";
export { roc, type RocPlotOptions } from "./model-figures/roc.ts";
export { text, type TextOptions } from "./charts/text.ts";

export {
  column,
  type ComposeOptions,
  grid,
  type GridOptions,
  layer,
  type LayerOptions,
  type PlotsThen,
  row,
} from "./compose.ts";

export { stemAndLeaf, type StemAndLeafOptions } from "./text/stem-and-leaf.ts";
export { textHistogram, type TextHistogramOptions } from "./text/text-histogram.ts";
