import { DataFrame, fromMatrix } from "@ogive/data-frame";
import { floatVector, frameOf, makeTable, textVector } from "@ogive/data-frame/internal";
import { checkBoolean, checkNumber, formatNumber } from "@ogive/numeric/internal";
import { mean } from "@ogive/stats";
import { type Aggregate, aggregated } from "../parts/aggregate.ts";
import { binsOf, chooseBins } from "../parts/bins.ts";
import { channel, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, panelSize, sentence } from "../parts/figure.ts";
import { CHART_OPTIONS, type ChartOptions, type ColumnName, type SampleOrColumn } from "../parts/options.ts";
import type { SortKey } from "../parts/sort.ts";
import { COUNT, type Factor, factorOf, groupsOf, valuesIn } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { timeLabels } from "../spec/time-labels.ts";

/** The options of {@link heatmap}. */
export interface HeatmapOptions<N extends string = string> extends ChartOptions<N> {
  x: N;
  y: N;
  /** The numbers that colour the cells. Without it, rows are counted. */
  color?: N;
  /** How the rows of one cell are combined; `"mean"` by default. */
  aggregate?: Aggregate;
  /** The number of bins for an axis of numbers. By default, one with over 60 distinct values gets 20, or round ones. */
  bins?: number;
  /** Whether to write each cell's number in it. By default, where there is room. */
  labels?: boolean;
  /** The ends of the colour scale, such as `[-1, 1]` for correlations. One that spans zero diverges from it. */
  colorLimits?: readonly [number, number];
}

interface MatrixNames {
  /** For a matrix, the labels of its columns, and of its rows if it is square. */
  names?: readonly string[];
}

/** A matrix, as nested arrays or an ndarray. */
export type Matrix = Parameters<typeof fromMatrix>[0];

/** A matrix as a frame with a row for each of its cells. */
function cellsOf(matrix: Matrix, names: readonly string[] | undefined): DataFrame {
  const wide = fromMatrix(matrix);
  const { nrow, ncol } = wide;
  if (names && names.length !== ncol)
    throw new RangeError(`names has ${names.length} names, but the matrix has ${ncol} columns.`);
  const labels = (count: number): readonly string[] =>
    names?.length === count ? names : Array.from({ length: count }, (_, i) => String(i));
  const index = (of: (cell: number) => number): Int32Array =>
    Int32Array.from({ length: nrow * ncol }, (_, cell) => of(cell));
  const values = Float64Array.from(
    wide.names.flatMap((name) => wide.col(name).toArray()),
    (value) => (value as number | null) ?? NaN,
  );
  return frameOf(
    makeTable([
      [
        "row",
        textVector(
          index((cell) => cell % nrow),
          labels(nrow),
          "categorical",
        ),
      ],
      [
        "column",
        textVector(
          index((cell) => Math.floor(cell / nrow)),
          labels(ncol),
          "categorical",
        ),
      ],
      ["value", floatVector(values)],
    ]),
  );
}

/** `sort` orders both axes, but a list only those that have its first level. */
function sortedAxes(data: ChartData, options: Partial<HeatmapOptions>): ("x" | "y")[] {
  const [axes, { sort }] = [["x", "y"] as ("x" | "y")[], options];
  if (!Array.isArray(sort)) return axes;
  const having = axes.filter((axis) => data.unsorted(options[axis], axis).levels.includes(String(sort[0])));
  return having.length > 0 ? having : ["x"];
}

function axisOf(
  data: ChartData,
  name: string | undefined,
  role: "x" | "y",
  bins: number | undefined,
  key: SortKey | undefined,
): Factor {
  if (name === undefined || !data.isContinuous(name, bins ?? 60))
    return key ? data.categories(name, role, key) : data.unsorted(name, role);
  const measure = data.measure(name, role);
  const isStepped = measure.whole !== undefined || measure.type === "temporal";
  const chosen = chooseBins(measure.values, measure, { bins: bins ?? (isStepped ? "sturges" : 20) });
  const { edges } = chosen;
  const digits = 3 + Math.max(0, Math.ceil(Math.log10(Math.abs(edges[0]!) / (edges.at(-1)! - edges[0]!))));
  const texts = measure.type === "temporal" ? timeLabels(edges) : edges.map((edge) => formatNumber(edge, digits));
  const labels = texts.slice(1).map((text, i) => `${texts[i]} – ${text}`);
  const codes = Int32Array.from(binsOf(measure.values, chosen), (bin) => (bin === bin ? bin : -1));
  const factor = factorOf(measure.key, measure.title, textVector(codes, labels, "categorical"));
  // Empty bins keep their place, and numbers rise up the page.
  const levels = [...labels, ...(codes.includes(-1) ? factor.levels.slice(-1) : [])];
  const place = factor.levels.map((level) => (role === "y" ? levels.toReversed() : levels).indexOf(level));
  return { ...factor, levels: role === "y" ? levels.toReversed() : levels, ids: factor.ids.map((id) => place[id]!) };
}

/**
 * A grid of coloured cells: the count of rows, or the mean or other aggregate of `color`, for each `x` and `y`.
 *
 * @example
 * const cars = await datasets.load("mtcars");
 * await plot.heatmap(cars, { x: "cyl", y: "gear", color: "mpg" }).save("cells.svg");
 * const sizes = cars.select("mpg", "wt", "hp");
 * await plot.heatmap(cor(sizes), { names: sizes.names, colorLimits: [-1, 1] }).save("correlations.svg");
 */
export function heatmap<S = never, K extends string = string>(
  data: DataFrame<S> | Matrix,
  options: SampleOrColumn<S, HeatmapOptions<ColumnName<K, S>> & MatrixNames>,
): Plot;
/** The cells of a matrix. */
export function heatmap(matrix: Matrix): Plot;
export function heatmap(input: unknown, given: Partial<HeatmapOptions> & MatrixNames = {}): Plot {
  if (!(input instanceof DataFrame)) {
    const { names, ...rest } = given;
    return heatmap(cellsOf(input as Matrix, names), {
      xLabel: null,
      yLabel: null,
      ...rest,
      x: "column",
      y: "row",
      color: "value",
    });
  }
  const options = given;
  const data = new ChartData("heatmap", input, options, [
    "x",
    "y",
    "aggregate",
    "bins",
    "labels",
    "colorLimits",
    ...CHART_OPTIONS,
  ]);
  const shade = options.color === undefined ? undefined : data.measure(options.color, "color");
  const key: SortKey = (level) => (shade ? mean(valuesIn(level, shade.values)) : level.rows!.length);
  const sorted = sortedAxes(data, options);
  const [x, y] = (["x", "y"] as const).map((axis) =>
    axisOf(data, options[axis], axis, options.bins, sorted.includes(axis) ? key : undefined),
  ) as [Factor, Factor];
  const facet = data.optionalFactor(options.facet);
  const groups = groupsOf(facet, y, x);
  const { field, values } =
    shade === undefined
      ? { field: COUNT, values: groups.map(({ rows }) => rows!.length) }
      : aggregated(groups, shade, options.aggregate ?? "mean");
  const present = values.filter((value) => value !== null);
  const extremes = [present.reduce((a, b) => Math.min(a, b)), present.reduce((a, b) => Math.max(a, b))];
  const [low, high] = (options.colorLimits ?? extremes).map((end) => checkNumber(end, "colorLimits")) as [
    number,
    number,
  ];
  const diverges = low < 0 && high > 0;
  const reach = Math.max(-low, high);
  const scale = diverges
    ? { domain: options.colorLimits ?? [-reach, reach], domainMid: 0, scheme: "blueorange", clamp: true }
    : { domain: [low, high], scheme: "blues", clamp: true };
  const side = (count: number, most: number): number => count * Math.max(4, Math.min(56, most / count));
  const room = panelSize({ facet: options.facet });
  const size = { width: side(x.levels.length, room.width * 1.15), height: side(y.levels.length, room.height * 1.3) };
  const panel = panelSize(options, size);
  const fits = panel.width / x.levels.length >= 36 && panel.height / y.levels.length >= 16;
  const rows = groups.map(({ keys }, i) => ({ ...keys, [field.key]: values[i] }));
  const axis = { domain: false, ticks: false, labelPadding: 6 };
  const labelOverlap = panel.height / y.levels.length < 13;
  const placing = {
    x: channel(x, { axis }),
    y: channel(y, { axis: { ...axis, labelOverlap } }),
    tooltip: tooltip(x, y, field),
  };
  const darkness = (value: number): number => (diverges ? Math.abs(value) / reach : (value - low) / (high - low));
  const labels = (dark: boolean): Json[] =>
    rows.flatMap((row, i) => {
      const value = values[i]!;
      if (value === null || (darkness(value) > 0.6 && !options.colors) !== dark) return [];
      return [{ ...row, caption: formatNumber(reach <= 1 && reach >= 0.1 ? Number(value.toFixed(2)) : value, 3) }];
    });
  const captions = [false, true].map((dark) => ({
    rows: checkBoolean(options.labels ?? fits, "labels") ? labels(dark) : [],
    mark: { type: "text", color: dark ? "white" : "black", aria: false },
    encoding: { ...placing, text: { field: "caption", type: "nominal" } },
  }));
  const cells = { rows, mark: { type: "rect" }, encoding: { ...placing, color: optional(field, { scale }) } };
  return draw(
    { description: sentence(`Heat map of ${field.title}`, x, y, facet), facet, size, layers: [cells, ...captions] },
    options,
  );
}
