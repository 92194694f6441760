import type { DataFrame } from "@ogive/data-frame";
import type { Numbers } from "@ogive/numeric";
import { checkBoolean, checkChoice } from "@ogive/numeric/internal";
import type { BinOptions } from "@ogive/stats";
import { type Frequency, FREQUENCY_TITLES } from "../parts/aggregate.ts";
import { type Bins, centreOf, chooseBins, countIn } from "../parts/bins.ts";
import { channel, keyed, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { freeAxes } from "../parts/facets.ts";
import { draw, type Layer, sentence } from "../parts/figure.ts";
import { CHART_OPTIONS, type ChartOptions, type ColumnName, type SampleOrColumn } from "../parts/options.ts";
import { framed } from "../parts/reshape.ts";
import { stackRows } from "../parts/stack.ts";
import {
  alongAxis,
  cellValue,
  COUNT,
  countPresent,
  type Factor,
  fromAxis,
  type Group,
  groupsOf,
  type Measure,
  quantity,
  valuesIn,
} from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { DAILY_TICKS, wholeTicks } from "../spec/encoding.ts";
import { wholeness } from "../spec/frame-data.ts";
import type { Json } from "../spec/json.ts";

/** The options of {@link histogram}. */
export interface HistogramOptions<N extends string = string> extends ChartOptions<N>, BinOptions {
  x: N;
  /** A column of frequency weights. */
  weights?: N;
  /** `"count"` by default, or `"density"`, whose area is 1, if the bins differ in width. */
  frequency?: Frequency | "density";
  /** Whether colours pile up. By default they overlap. */
  stack?: boolean;
  /** Draws only the skyline. */
  outline?: boolean;
}

function binsAlongAxis(x: Measure, { bins, edges, range, closed, outside }: BinOptions): BinOptions {
  const along = (ends: unknown): number[] => Array.from(ends as number[], (end) => (x.log ? Math.log10(end) : +end));
  return { bins, closed, outside, edges: edges && along(edges), range: range && (along(range) as [number, number]) };
}

function hasEqualWidths(edges: number[]): boolean {
  const width = edges[1]! - edges[0]!;
  return edges.every((edge, i) => i === 0 || Math.abs(edge - edges[i - 1]! - width) <= 1e-6 * width);
}

/** The corners of a histogram's outline, for a line that steps after each. */
function skyline(bars: Json[], series: (Factor | undefined)[]): Json[] {
  const differs = (bar: Json, other: Json | undefined): boolean =>
    !other || series.some((factor) => factor && bar[factor.key] !== other[factor.key]);
  return bars.flatMap((bar, i) => [
    ...(differs(bar, bars[i - 1]) ? [{ ...bar, top: bar.base }] : []),
    bar,
    ...(differs(bar, bars[i + 1]) ? [{ ...bar, start: bar.end, top: bar.base }] : []),
  ]);
}

/**
 * A histogram with the bins of the statistic `histogram`, except that by default whole numbers of small range get a bar
 * each and times get calendar periods. All groups share the same bins, unless each panel has its own x axis.
 *
 * @example
 * const geyser = await datasets.load("faithful");
 * await plot.histogram(geyser, { x: "waiting", bins: "fd" }).save("waiting.svg");
 */
export function histogram<S = never, K extends string = string>(
  data: DataFrame<S> | Numbers,
  options: SampleOrColumn<S, HistogramOptions<ColumnName<K, S>>>,
): Plot;
/** The histogram of one sample. */
export function histogram(values: Numbers): Plot;
export function histogram(input: unknown, given: Partial<HistogramOptions> = {}): Plot {
  const [frame, options] = framed(input, given, "x");
  const own = ["x", "weights", "frequency", "stack", "outline", "bins", "edges", "range", "closed", "outside"];
  const data = new ChartData("histogram", frame, options, [...own, ...CHART_OPTIONS]);
  const x = data.measure(options.x, "x", options.xScale);
  const { color, facet } = data.groupings();
  const values = alongAxis(x);
  const weights = options.weights === undefined ? undefined : data.measure(options.weights, "weights").values;
  const binning = { ...binsAlongAxis(x, options), onWarning: options.onWarning };
  const isFree = freeAxes(options).includes("x");
  const binsFor = (panel: Group): Bins => {
    const sample = valuesIn(panel, values);
    const whole = x.log || x.type === "temporal" ? undefined : isFree ? wholeness(sample) : x.whole;
    const bins = chooseBins(
      sample,
      { type: x.type, whole },
      { ...binning, weights: weights && valuesIn(panel, weights) },
    );
    if (!bins.edges.every(Number.isFinite)) throw new RangeError("The edges of a drawn histogram must be finite.");
    return bins;
  };
  const panels = groupsOf(isFree ? facet : undefined).filter((panel) => countPresent(valuesIn(panel, values)) > 0);
  const binsByPanel = new Map(panels.map((panel) => [isFree && panel.keys[facet!.key], binsFor(panel)]));
  const everyBins = [...binsByPanel.values()];
  const choices = ["count", "proportion", "percent", "density"] as const;
  const frequency = checkChoice(
    options.frequency ??
      (everyBins.every(({ kind, edges }) => kind === "calendar" || hasEqualWidths(edges)) ? "count" : "density"),
    choices,
    "frequency",
  );
  const count = weights ? quantity("count", "Count") : COUNT;
  const height = frequency === "count" ? count : quantity("height", FREQUENCY_TITLES[frequency]);
  const isUnit = everyBins.every(({ kind }) => kind === "unit");
  const bars = groupsOf(facet, color).flatMap((group) => {
    const bins = binsByPanel.get(isFree && group.keys[facet!.key]);
    if (!bins) return [];
    const { edges } = bins;
    const [sample, weighting] = [valuesIn(group, values), weights && valuesIn(group, weights)];
    const counts = countIn(sample, bins, weighting);
    const total =
      sample.reduce((sum, value, i) => (value === value ? sum + ((weighting?.[i] ?? 1) || 0) : sum), 0) || 1;
    return counts.map((n, i) => {
      const divisor = {
        count: 1,
        proportion: total,
        percent: total / 100,
        density: total * (edges[i + 1]! - edges[i]!),
      };
      const [start, end] = [i, i + 1].map((edge) => cellValue(x, fromAxis(x, edges[edge]!)));
      return {
        ...group.keys,
        start,
        end,
        ...(isUnit && { [x.key]: fromAxis(x, centreOf(bins, i)) }),
        count: n,
        [height.key]: n / divisor[frequency],
      };
    });
  });
  const piles = checkBoolean(options.stack ?? false, "stack");
  const rows = stackRows(bars, height.key, piles && [facet, quantity("start")], options.yScale === "log");
  const [start, end] = [keyed(x, "start"), keyed(x, "end")];
  const ticks = x.dateOnly ? DAILY_TICKS : wholeTicks(x.whole);
  const place = isUnit
    ? [x]
    : [
        { ...start, title: "From" },
        { ...end, title: "To" },
      ];
  const encoding = {
    x: channel(start, { scale: { zero: false, nice: false }, axis: { grid: false, ...ticks } }),
    y: channel(keyed(height, "top"), { axis: wholeTicks(height.whole) }),
    color: optional(color),
    tooltip: tooltip(...place, color, count, height),
  };
  const separated = everyBins.every(({ edges }) => edges.length <= 80) && { stroke: "white", strokeWidth: 0.6 };
  const layer: Layer = checkBoolean(options.outline ?? false, "outline")
    ? {
        rows: skyline(rows, [facet, color]),
        mark: { type: "line", interpolate: "step-after", order: false },
        encoding,
      }
    : {
        rows,
        mark: { type: "rect", ...separated, opacity: color && !piles ? 0.6 : 1 },
        encoding: { ...encoding, x2: { field: "end" }, y2: { field: "base" } },
      };
  return draw({ description: sentence(`Histogram of ${x.title}`, color, facet), facet, layers: [layer] }, options);
}
