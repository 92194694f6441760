import type { DataFrame } from "@ogive/data-frame";
import type { Numbers } from "@ogive/numeric";
import { checkBoolean, indexRange, warn } from "@ogive/numeric/internal";
import { density as estimateDensity, type DensityOptions as EstimateOptions } from "@ogive/stats";
import { apart, channel, free, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, sentence } from "../parts/figure.ts";
import {
  CHART_OPTIONS,
  type ChartOptions,
  type ColumnName,
  type SampleOrColumn,
  type SeriesOptions,
} from "../parts/options.ts";
import { framed } from "../parts/reshape.ts";
import {
  alongAxis,
  cellValue,
  countPresent,
  fromAxis,
  groupName,
  groupsOf,
  quantity,
  valuesIn,
} from "../parts/variables.ts";
import type { Plot } from "../plot.ts";

/** The options of {@link density}. */
export interface DensityOptions<N extends string = string>
  extends
    ChartOptions<N>,
    SeriesOptions<N>,
    Pick<EstimateOptions, "bandwidth" | "adjust" | "kernel" | "points" | "from" | "to"> {
  x: N;
  /** A column of frequency weights. */
  weights?: N;
  /** Whether to shade under each curve; true by default. */
  fill?: boolean;
}

const MOST_POINTS = 1_000_000;

/** The points of a curve. A value far out would leave the usual ones too far apart to meet its peak, so it gets more. */
function cornersOf(sample: Float64Array, options: EstimateOptions): [at: number, density: number][] {
  const usual = estimateDensity(sample, options);
  const points = Math.ceil((2 * (usual.x.at(-1)! - usual.x[0]!)) / usual.bandwidth);
  if (options.points !== undefined || !(points > usual.x.length))
    return Array.from(usual.x, (at, i) => [at, usual.y[i]!]);
  if (points > MOST_POINTS) {
    const advice = 'Pass from and to, or xScale: "log".';
    throw new RangeError(`Some values lie so far out that the density's peak is too narrow to draw. ${advice}`);
  }
  const { x, y } = estimateDensity(sample, { ...options, points });
  const isFlat = (i: number): boolean => y[i - 1] === 0 && y[i] === 0 && y[i + 1] === 0;
  return Array.from(
    indexRange(0, points).filter((i) => !isFlat(i)),
    (i) => [x[i]!, y[i]!],
  );
}

/**
 * The curves of the statistic `density`, one for each group. On a log axis it is the density of the logarithms.
 *
 * @example
 * const iris = await datasets.load("iris");
 * await plot.density(iris, { x: "Petal.Length", color: "Species" }).save("petals.svg");
 */
export function density<S = never, K extends string = string>(
  data: DataFrame<S> | Numbers,
  options: SampleOrColumn<S, DensityOptions<ColumnName<K, S>>>,
): Plot;
/** The density of one sample. */
export function density(values: Numbers): Plot;
export function density(input: unknown, given: Partial<DensityOptions> = {}): Plot {
  const [frame, options] = framed(input, given, "x");
  const own = ["x", "group", "weights", "fill", "bandwidth", "adjust", "kernel", "points", "from", "to"];
  const data = new ChartData("density", frame, options, [...own, ...CHART_OPTIONS]);
  const x = data.measure(options.x, "x", options.xScale);
  const { color, facet } = data.groupings();
  const series = data.optionalFactor(options.group);
  const values = alongAxis(x);
  const weights = options.weights === undefined ? undefined : data.measure(options.weights, "weights").values;
  const { bandwidth, adjust, kernel, points } = options;
  const [from, to] = [options.from, options.to].map((end) => (x.log && end !== undefined ? Math.log10(end) : end));
  const rows = groupsOf(facet, color, series).flatMap((group) => {
    const sample = valuesIn(group, values);
    if (group.rows && countPresent(sample) < (typeof bandwidth === "number" ? 1 : 2)) {
      warn(options, "small-group", `No density is drawn for ${groupName(group)}: it has too few values.`);
      return [];
    }
    const settings = { bandwidth, adjust, kernel, points, from, to, weights: weights && valuesIn(group, weights) };
    return cornersOf(sample, settings).map(([at, density]) => ({
      ...group.keys,
      [x.key]: cellValue(x, fromAxis(x, at)),
      density,
    }));
  });
  const height = quantity("density", "Density");
  const encoding = {
    x: free(x, { scale: { padding: 0 } }),
    y: channel(height, { stack: null }),
    color: optional(color),
    detail: apart(series),
    tooltip: tooltip(color),
  };
  const layers = [
    checkBoolean(options.fill ?? true, "fill") && {
      rows,
      mark: { type: "area", fillOpacity: 0.25, aria: false },
      encoding,
    },
    { rows, mark: { type: "line" }, encoding: { ...encoding, tooltip: tooltip(color, series, x, height) } },
  ];
  return draw({ description: sentence(`Density of ${x.title}`, color, facet), facet, layers }, options);
}
