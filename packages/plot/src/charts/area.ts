import type { DataFrame } from "@ogive/data-frame";
import { checkChoice } from "@ogive/numeric/internal";
import { type Aggregate, aggregated, shares } from "../parts/aggregate.ts";
import { apart, channel, free, keyed, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, firstColor, sentence } from "../parts/figure.ts";
import {
  CHART_OPTIONS,
  type ChartOptions,
  type ColumnList,
  type ColumnName,
  type SeriesOptions,
} from "../parts/options.ts";
import { checkPile, stacked } from "../parts/reshape.ts";
import { checkLogHeights, stackRows } from "../parts/stack.ts";
import { type Factor, type Group, groupsOf, isFactor, type Measure, quantity, recordAt } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { warnOfManyPoints } from "../spec/many-points.ts";
import { type Interpolation, interpolation } from "./line.ts";
import { wholeTicks } from "../spec/encoding.ts";
import type { Json } from "../spec/json.ts";
import { BLUE } from "../spec/theme.ts";

/** The options of {@link area}. */
export interface AreaOptions<N extends string = string> extends ChartOptions<N>, SeriesOptions<N> {
  x: N;
  /** One column, or several to draw a band for each. */
  y: ColumnList<N>;
  /** Whether colours pile up, as they do by default, or overlap. `"normalize"` piles up their shares. */
  stack?: boolean | "normalize";
  /** How rows with the same `x` and colour are combined; `"sum"` by default. */
  aggregate?: Aggregate;
  /** `"linear"` by default. */
  interpolate?: Interpolation;
}

/** The groups with an empty one wherever a band lacks an `x` that another has, so that the bands still meet. */
function completed(groups: Group[], x: Measure | Factor, bands: Group[], facet: Factor | undefined): Group[] {
  const placeOf = ({ keys }: Group): string => JSON.stringify([facet && keys[facet.key], keys[x.key]]);
  const places = new Map<string, Group[]>();
  for (const group of groups) places.set(placeOf(group), [...(places.get(placeOf(group)) ?? []), group]);
  return [...places.values()].flatMap((here) =>
    bands.map(
      (band) =>
        here.find(({ keys }) => Object.entries(band.keys).every(([key, level]) => keys[key] === level)) ?? {
          keys: { ...here[0]!.keys, ...band.keys },
          rows: new Int32Array(),
        },
    ),
  );
}

/** The rows with a gap or an end on each side, whose band has no width. `rows` are in the order of x. */
function loneRows(rows: readonly Json[], series: (Factor | undefined)[]): Json[] {
  const bands = new Map<string, Json[]>();
  for (const row of rows) {
    const id = JSON.stringify(series.map((factor) => factor && row[factor.key]));
    (bands.get(id) ?? bands.set(id, []).get(id)!).push(row);
  }
  return [...bands.values()].flatMap((band) => {
    const has = (i: number): boolean => (band[i]?.top ?? null) !== null;
    return band.filter((row, i) => has(i) && row.height !== 0 && !has(i - 1) && !has(i + 1));
  });
}

/**
 * Filled bands over `x`. A missing value leaves a gap in its band, and a value with no neighbour is a narrow bar.
 *
 * @example
 * const sales = dataFrame({ year: [2021, 2022, 2023], north: [4, 6, 7], south: [5, 5, 8] });
 * await plot.area(sales, { x: "year", y: ["north", "south"] }).save("sales.svg");
 */
export function area<S, K extends string>(frame: DataFrame<S>, options: AreaOptions<ColumnName<K, S>>): Plot;
export function area(wide: DataFrame, given: AreaOptions): Plot {
  const [frame, options] = stacked(wide, given, "color");
  const data = new ChartData("area", frame, options, [
    "x",
    "y",
    "group",
    "stack",
    "aggregate",
    "interpolate",
    ...CHART_OPTIONS,
  ]);
  const [along, places] = [data.variable(options.x, "x", options.xScale), data.factor(options.x, "x")];
  // Long ids that round to one number would pile up on each other.
  const x = !isFactor(along) && along.inexact && new Set(along.values).size < places.levels.length ? places : along;
  const y = data.measure(options.y, "y");
  const { color, facet } = data.groupings();
  const group = data.optionalFactor(options.group);
  const stack = checkChoice(options.stack ?? true, [true, false, "normalize"], "stack");
  const found = groupsOf(facet, places, color, group)
    .map(({ rows }) => ({ keys: recordAt([facet, x, color, group], rows![0]!), rows }))
    .filter(({ keys }) => keys[x.key] !== null);
  warnOfManyPoints(found.length, "Summarize them over intervals of x.", options);
  const groups = stack && (color ?? group) ? completed(found, x, groupsOf(color, group), facet) : found;
  const totals = aggregated(groups, y, options.aggregate ?? "sum");
  const height = stack === "normalize" ? quantity("share", `Share of ${totals.field.title}`) : totals.field;
  const values = stack === "normalize" ? shares(groups, totals.values, [facet, x], 1) : totals.values;
  if (options.yScale === "log") checkLogHeights(values, height.title);
  if (stack) checkPile(wide, given);
  const heights = groups.map(({ keys }, i) => ({ ...keys, [height.key]: values[i] }));
  // A colour with no row here adds nothing to the pile, whereas a missing value is a gap.
  const filled = heights.map((row, i) => ({ ...row, height: groups[i]!.rows!.length === 0 ? 0 : values[i] }));
  const rows = stackRows(filled, "height", stack !== false && [facet, x], options.yScale === "log");
  const overlaps = (color ?? group) && !stack;
  const mark = { type: "area", interpolate: interpolation(options.interpolate), opacity: overlaps ? 0.5 : 0.85 };
  const encoding = {
    x: free(x, isFactor(x) ? { sort: x.levels } : { scale: { padding: 0 } }),
    y: channel(
      keyed(height, "top"),
      stack === "normalize" ? { axis: { format: "%" }, scale: { domain: [0, 1] } } : { axis: wholeTicks(height.whole) },
    ),
    y2: { field: "base" },
    color: optional(color),
    detail: apart(group),
    tooltip: tooltip(x, color, group, height),
  };
  const description = sentence(`Area chart of ${height.title} against ${x.title}`, color, facet);
  const stem = { type: "rule", strokeWidth: 4, opacity: mark.opacity, color: firstColor(options) ?? BLUE };
  const layers = [
    { rows, mark: { ...mark, ...(group && { stroke: "white", strokeWidth: 0.6 }) }, encoding },
    { rows: loneRows(rows, [facet, color, group]), mark: stem, encoding },
  ];
  return draw({ description, facet, layers }, options);
}
