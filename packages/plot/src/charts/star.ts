import type { DataFrame } from "@ogive/data-frame";
import { checkChoice, formatNumber } from "@ogive/numeric/internal";
import { type Aggregate, aggregated, type Frequency, FREQUENCY_TITLES, shares } from "../parts/aggregate.ts";
import { apart, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, sentence } from "../parts/figure.ts";
import {
  FIGURE_OPTIONS,
  type FigureOptions,
  GROUP_OPTIONS,
  type GroupOptions,
  type ColumnList,
  type ColumnName,
  type SeriesOptions,
} from "../parts/options.ts";
import { canvas, CAPTION, roundValues, SEGMENT } from "../parts/plane.ts";
import { framed, stacked } from "../parts/reshape.ts";
import { groupsOf, quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { INK } from "../spec/theme.ts";
import { wrap } from "../spec/wrap.ts";
import { sortedLevels } from "./bar.ts";

/** The options of {@link star}. */
export interface StarOptions<N extends string = string> extends FigureOptions, GroupOptions<N>, SeriesOptions<N> {
  /** The categories, one for each ray. */
  x?: N;
  /** The numbers along the rays, or several columns to make a ray of each. Without it, rows are counted. */
  y?: ColumnList<N>;
  /** How the rows of one ray and colour are combined; `"mean"` by default. */
  aggregate?: Aggregate;
  /** `"count"` by default. */
  frequency?: Frequency;
}

/**
 * A star, or radar chart: a ray for each category, and a polygon for each colour. All rays share one scale from zero.
 * Given one sample in place of a frame, it counts the values.
 *
 * @example
 * const iris = await datasets.load("iris");
 * const parts = ["Sepal.Length", "Sepal.Width", "Petal.Length", "Petal.Width"] as const;
 * await plot.star(iris, { y: parts, color: "Species" }).save("flowers.svg");
 */
export function star<S = never, K extends string = string>(
  data: DataFrame<S> | Iterable<string | number | boolean | null>,
  options?: StarOptions<ColumnName<K, S>>,
): Plot;
export function star(input: unknown, given: StarOptions = {}): Plot {
  const [frame, options] = stacked(...framed(input, given, "x"), "x");
  const own = ["x", "y", "group", "aggregate", "frequency"];
  const data = new ChartData("star", frame, options, [...own, ...FIGURE_OPTIONS, ...GROUP_OPTIONS]);
  const category = data.categories(options.x, "x");
  const { color, facet } = data.groupings();
  const series = data.optionalFactor(options.group);
  const groups = groupsOf(facet, color, series, category);
  const totals =
    options.y === undefined
      ? { field: quantity("count", "Count"), values: groups.map(({ rows }) => rows!.length) }
      : aggregated(groups, data.measure(options.y, "y"), options.aggregate ?? "mean");
  const frequency = checkChoice(options.frequency ?? "count", ["count", "proportion", "percent"], "frequency");
  const length = quantity("height", frequency === "count" ? totals.field.title : FREQUENCY_TITLES[frequency]);
  const values =
    frequency === "count"
      ? totals.values
      : shares(groups, totals.values, [facet, color, series], frequency === "percent" ? 100 : 1);
  if (values.some((value) => value! < 0)) throw new RangeError("A star cannot show negative values.");
  const found: Json[] = groups.map(({ keys }, i) => ({ ...keys, height: values[i] }));
  const rays = sortedLevels(category, found, "height", options.sort);
  const rings = roundValues(0, values.reduce<number>((a, b) => Math.max(a, b ?? 0), 0) || 1, 4).slice(1);
  const at = (ray: number, value: number): { across: number; up: number } => {
    const [angle, radius] = [(2 * Math.PI * ray) / rays.length, value / rings.at(-1)!];
    return { across: radius * Math.sin(angle), up: radius * Math.cos(angle) };
  };
  const rows = groupsOf(facet, color, series).flatMap(({ keys }) => {
    const own = found.filter((row) => Object.entries(keys).every(([key, level]) => row[key] === level));
    return rays.flatMap((level, position) => {
      // A category with no rows has a count of zero, but no mean.
      const height = own.find((row) => row[category.key] === level)?.height ?? (options.y === undefined ? 0 : null);
      return height === null
        ? []
        : [{ ...keys, [category.key]: level, height, position, ...at(position, height as number) }];
    });
  });
  const inPanels = (guides: Json[]): Json[] =>
    groupsOf(facet).flatMap(({ keys }) => guides.map((guide) => ({ ...keys, ...guide })));
  const joining = (from: Json, { across, up }: Json): Json => ({ ...from, across2: across, up2: up });
  const web = rays.flatMap((_, ray) => [
    joining(at(0, 0), at(ray, rings.at(-1)!)),
    ...rings.map((ring) => joining(at(ray, ring), at(ray + 1, ring))),
  ]);
  const names = rays.map((caption, ray) => ({
    ...at(ray, 1.08 * rings.at(-1)!),
    caption: wrap(caption, 150).join("\n"),
  }));
  const marks = rings.map((ring) => ({ ...at(0, ring), caption: formatNumber(ring) }));
  const plane = canvas(1.15);
  const outline = {
    ...plane,
    color: optional(color),
    detail: apart(series),
    tooltip: tooltip(category, color, series, length),
  };
  const guide = { tooltip: null, aria: false };
  const align = { expr: "datum.across > 0.1 ? 'left' : datum.across < -0.1 ? 'right' : 'center'" };
  const lift = "-5 * datum.up - 7 * (1 + datum.up) * (length(split(datum.caption, '\\n')) - 1)";
  const layers = [
    {
      rows,
      mark: { type: "line", interpolate: "linear-closed" },
      encoding: { ...outline, order: { field: "position", type: "quantitative" } },
    },
    {
      rows: inPanels(web),
      mark: { type: "rule", color: INK, opacity: 0.15, ...guide },
      encoding: { ...plane, ...SEGMENT },
    },
    { rows, mark: { type: "point", filled: true, opacity: 1, size: 40 }, encoding: outline },
    {
      rows: inPanels(names),
      mark: { type: "text", color: INK, fontSize: 12, align, lineBreak: "\n", dy: { expr: lift }, ...guide },
      encoding: { ...plane, ...CAPTION },
    },
    {
      rows: inPanels(marks),
      mark: { type: "text", color: INK, fontSize: 10, align: "left", dx: 4, dy: 6, ...guide },
      encoding: { ...plane, ...CAPTION },
    },
  ];
  const size = facet ? { width: 220, height: 220 } : { width: 340, height: 340 };
  const description = sentence(`Star chart of ${length.title}`, category, color, facet);
  return draw({ description, facet, size, layers }, { legend: "bottom", ...options });
}
