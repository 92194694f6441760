import type { DataFrame } from "@ogive/data-frame";
import type { Numbers } from "@ogive/numeric";
import { checkBoolean, checkChoice } from "@ogive/numeric/internal";
import { boxplotStats, density, type DensityOptions as EstimateOptions, max, min } from "@ogive/stats";
import { categoryLayout, type CategoryOptions } from "../parts/categories.ts";
import { apart, free, keyed, optional, oriented, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, type Layer, panelSize, sentence } from "../parts/figure.ts";
import { CHART_OPTIONS, type ColumnList, type ColumnName } from "../parts/options.ts";
import { framed, stacked } from "../parts/reshape.ts";
import { alongAxis, cellValue, countPresent, fromAxis, groupsOf, quantity, valuesIn } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { INK } from "../spec/theme.ts";

/** The options of {@link violin}. */
export interface ViolinOptions<N extends string = string>
  extends CategoryOptions<N>, Pick<EstimateOptions, "bandwidth" | "adjust" | "kernel"> {
  /** The numbers, or several columns to draw a violin for each. */
  y?: ColumnList<N>;
  /** Whether the violins of a panel have the same `"area"` (the default), the same `"width"`, or areas as their `"count"`. */
  scale?: "area" | "count" | "width";
  /** Whether a violin ends at its least and greatest values; true by default. */
  trim?: boolean;
  /** Whether to mark the median and the hinges inside each violin; true by default. */
  box?: boolean;
}

const [FEWEST_POINTS, MOST_POINTS] = [64, 1_000_000];
const POINTS_PER_BANDWIDTH = 4;
const FILL_OPACITY = 0.55;

/** One side of a violin. A sample of one value, or of one value repeated, has none. */
function outlineOf(sample: Float64Array, options: ViolinOptions): { at: number; height: number }[] {
  const [low, high] = [min(sample), max(sample)];
  const trim = checkBoolean(options.trim ?? true, "trim");
  if (low === high) return [];
  const { adjust, kernel } = options;
  const chosen = density(sample, { bandwidth: options.bandwidth, adjust, kernel, points: 2 }).bandwidth;
  // A peak so narrow is far under a pixel, and would fall between the points.
  const bandwidth = Math.max(chosen, (POINTS_PER_BANDWIDTH * (high - low)) / MOST_POINTS);
  const [from, to] = trim ? [low, high] : [low - 3 * bandwidth, high + 3 * bandwidth];
  const points = Math.max(FEWEST_POINTS, Math.ceil((POINTS_PER_BANDWIDTH * (to - from)) / bandwidth));
  const { x, y } = density(sample, { bandwidth, kernel, from, to, points });
  const thread = max(y) / 500;
  const shows = (i: number): boolean => !(y[i - 1]! < thread && y[i]! < thread && y[i + 1]! < thread);
  return [...y.keys()].filter(shows).map((i) => ({ at: x[i]!, height: y[i]! }));
}

/**
 * A violin plot: each group's `density`, mirrored, around its median and hinges. It also takes one sample in place of a frame.
 * On a log axis it is the density of the logarithms.
 *
 * @example
 * const iris = await datasets.load("iris");
 * await plot.violin(iris, { x: "Species", y: "Sepal.Length" }).save("sepals.svg");
 */
export function violin<S = never, K extends string = string>(
  data: DataFrame<S> | Numbers,
  options?: ViolinOptions<ColumnName<K, S>>,
): Plot;
export function violin(input: unknown, given: ViolinOptions = {}): Plot {
  const [frame, options] = stacked(...framed(input, given, "y"), given.x === undefined ? "x" : "color");
  const own = ["x", "y", "horizontal", "scale", "trim", "box", "bandwidth", "adjust", "kernel"];
  const data = new ChartData("violin", frame, options, [...own, ...CHART_OPTIONS]);
  const { value, category, color, facet, horizontal, size, slot, placing } = categoryLayout(data, options, 130);
  const scale = checkChoice(options.scale ?? "area", ["area", "count", "width"], "scale");
  const { xOffset: dodges, ...centred } = placing;
  const positions = alongAxis(value);
  const violins = groupsOf(facet, category, color).flatMap((group) => {
    const sample = valuesIn(group, value.values);
    const n = countPresent(sample);
    if (n === 0) return [];
    const outline = outlineOf(valuesIn(group, positions), options);
    const peak = outline.reduce((most, { height }) => Math.max(most, height), 0);
    const { q1, median, q3 } = boxplotStats(sample);
    const side = dodges ? color!.levels.indexOf(group.keys[color!.key] as string) - (color!.levels.length - 1) / 2 : 0;
    const numbers = { q1: cellValue(value, q1), median: cellValue(value, median), q3: cellValue(value, q3), n };
    const summary: Json = { ...group.keys, ...numbers, offset: side * slot };
    const breadth = { area: peak, count: peak * n, width: 1 }[scale];
    return [{ keys: group.keys, panel: facet && group.keys[facet.key], summary, outline, peak, breadth }];
  });
  const broadest = new Map<unknown, number>();
  for (const { panel, breadth } of violins) broadest.set(panel, Math.max(breadth, broadest.get(panel) ?? 0));
  const half = Math.min(0.45 * slot, 90);
  const outlines = violins.flatMap(({ panel, summary, outline, peak, breadth }) => {
    const pixels = (half * breadth) / broadest.get(panel)! / peak;
    return [...outline, ...outline.toReversed()].map(({ at, height }, position) => ({
      ...summary,
      [value.key]: cellValue(value, fromAxis(value, at)),
      offset: Number(((summary.offset as number) + (position < outline.length ? 1 : -1) * pixels * height).toFixed(2)),
      position,
    }));
  });
  const marked = checkBoolean(options.box ?? true, "box") ? violins.filter(({ peak }) => peak > 0) : [];
  const [boxes, flat] = [marked, violins.filter(({ peak }) => peak === 0)].map((some) => some.map((v) => v.summary));

  // Offsets are in pixels, as in a strip plot, so that a box or strip plot can be layered on top.
  const stretch = options.width === "container" && !horizontal ? ` * width / ${panelSize(options, size).width}` : "";
  const shift = oriented(horizontal, { xOffset: { expr: `datum.offset${stretch}` } });
  const titles = Object.entries({ q3: "Upper hinge", median: "Median", q1: "Lower hinge" });
  const summary = tooltip(category, color, ...titles.map(([key, title]) => ({ ...value, key, title })), quantity("n"));
  const part = (rows: Json[], mark: Json, y: string, more: Json = {}): Layer => ({
    rows,
    mark: { ...mark, ...shift },
    encoding: oriented(horizontal, { x: centred.x, y: free(keyed(value, y)), tooltip: summary, ...more }),
  });
  const shape = { type: "line", interpolate: "linear-closed", filled: true, strokeJoin: "round", strokeDash: [1, 0] };
  const fill = optional(color, {
    legend: dodges ? { symbolType: "square", symbolStrokeWidth: 0, symbolOpacity: FILL_OPACITY } : null,
  });
  const stem = Math.max(1.5, Math.min(5, half / 5));
  const layers = [
    part(outlines, { ...shape, fillOpacity: FILL_OPACITY, stroke: INK, strokeWidth: half < 10 ? 0.6 : 1 }, value.key, {
      color: fill,
      detail: apart(category),
      order: { field: "position", type: "quantitative" },
    }),
    part(boxes!, { type: "bar", color: INK, size: stem }, "q1", { y2: { field: "q3" } }),
    part(
      boxes!,
      { type: "point", fill: "white", stroke: INK, strokeWidth: 1, opacity: 1, size: (stem + 2) ** 2 },
      "median",
    ),
    part(
      flat!,
      { type: "tick", opacity: 1, size: half, thickness: 2.5, orient: horizontal ? "vertical" : "horizontal" },
      "median",
      { color: fill },
    ),
  ];
  const description = sentence(`Violin plot of ${value.title}`, category, color, facet);
  return draw({ description, facet, size, layers }, options);
}
