import type { DataFrame } from "@ogive/data-frame";
import { checkBoolean, checkChoice, checkNumber } from "@ogive/numeric/internal";
import { type Aggregate, aggregated, type Frequency, FREQUENCY_TITLES, shares } from "../parts/aggregate.ts";
import { type CategoryOptions, orientation, sizeFor } from "../parts/categories.ts";
import { channel, keyed, optional, oriented, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, sentence } from "../parts/figure.ts";
import { CHART_OPTIONS, type ColumnList, type ColumnName } from "../parts/options.ts";
import { checkPile, framed, stacked } from "../parts/reshape.ts";
import { checkLogHeights, stackRows } from "../parts/stack.ts";
import { COUNT, type Factor, groupsOf, quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { wholeTicks } from "../spec/encoding.ts";
import type { Json } from "../spec/json.ts";
import { warnOfManyPoints } from "../spec/many-points.ts";

/** The options of {@link bar}. */
export interface BarOptions<N extends string = string> extends CategoryOptions<N> {
  /** The heights, or several columns of them. Without it, rows are counted. */
  y?: ColumnList<N>;
  /** How the rows of one bar are combined; `"sum"` by default. */
  aggregate?: Aggregate;
  /** `"count"` by default. */
  frequency?: Frequency;
  /** Whether colours pile up, as they do by default for counts and sums, or stand side by side. `"normalize"` piles up their shares of each bar. */
  stack?: boolean | "normalize";
  /** The share of its place that a bar fills; 0.8 by default. */
  barWidth?: number;
}

/** The levels by the heights of their rows, if `sort` asks for that. `ChartData` has put them in any other order. */
export function sortedLevels(
  category: Factor,
  rows: readonly Json[],
  height: string,
  sort: BarOptions["sort"],
): readonly string[] {
  if (sort !== "ascending" && sort !== "descending") return category.levels;
  const totals = new Map<unknown, number>();
  for (const row of rows) totals.set(row[category.key], (totals.get(row[category.key]) ?? 0) + Number(row[height]));
  return category.levels.toSorted((a, b) => (sort === "ascending" ? 1 : -1) * (totals.get(a)! - totals.get(b)!));
}

/**
 * A bar for each category: the number of its rows, or the sum or other aggregate of `y`.
 * Given one sample in place of a frame, it counts the values.
 *
 * @example
 * const cars = await datasets.load("mtcars");
 * await plot.bar(cars, { x: "cyl", y: "mpg", aggregate: "mean", color: "am" }).save("bars.svg");
 */
export function bar<S = never, K extends string = string>(
  data: DataFrame<S> | Iterable<string | number | boolean | null>,
  options?: BarOptions<ColumnName<K, S>>,
): Plot;
export function bar(input: unknown, given: BarOptions = {}): Plot {
  const [frame, options] = stacked(...framed(input, given, "x"), "color");
  const own = ["x", "y", "horizontal", "aggregate", "frequency", "stack", "barWidth"];
  const data = new ChartData("bar", frame, options, [...own, ...CHART_OPTIONS]);
  const counts = options.x === undefined || options.y === undefined;
  const { horizontal, ...names } = counts
    ? {
        category: options.x ?? options.y,
        value: undefined,
        horizontal: checkBoolean(options.horizontal ?? options.y !== undefined, "horizontal"),
      }
    : orientation(data, options);
  if (counts && options.aggregate) throw new TypeError("aggregate needs categories in x and numbers in y.");
  const category = data.categories(names.category, "x");
  const { color, facet } = data.groupings();
  const groups = groupsOf(facet, category, color);
  warnOfManyPoints(groups.length, "Each value has its own bar: use histogram or line.", options);
  const { aggregate = "sum" } = options;
  const frequency = checkChoice(options.frequency ?? "count", ["count", "proportion", "percent"], "frequency");
  const totals = counts
    ? { field: COUNT, values: groups.map(({ rows }) => rows!.length) }
    : aggregated(groups, data.measure(names.value, "y"), aggregate);
  const series = color?.key === category.key ? undefined : color;
  const absolute = frequency === "count";
  const stack = checkChoice(options.stack ?? (aggregate === "sum" && absolute), [true, false, "normalize"], "stack");
  const [piles, fills] = [stack !== false, stack === "normalize"];
  if (fills && !absolute) throw new TypeError('stack: "normalize" shows shares of each bar, so it takes no frequency.');
  const share = fills ? (counts ? "Share" : `Share of ${totals.field.title}`) : FREQUENCY_TITLES[frequency];
  const height = absolute && !fills ? totals.field : quantity("share", share);
  const values =
    height === totals.field
      ? totals.values
      : shares(groups, totals.values, [facet, fills ? category : series], frequency === "percent" ? 100 : 1);
  const heights = groups.map(({ keys }, i) => ({ ...keys, [height.key]: values[i] }));
  const log = (horizontal ? options.xScale : options.yScale) === "log";
  if (log) checkLogHeights(values, height.title);
  if (piles) checkPile(input, given);
  const rows = stackRows(heights, height.key, piles && [facet, category], log);
  const dodged = piles ? undefined : series;
  const gap = 1 - checkNumber(options.barWidth ?? 0.8, "barWidth", { above: 0, max: 1 });
  // Bars that are all as tall are sorted by the share of their first colour.
  const leading = rows.map((row) => (series && row[series.key] !== series.levels[0] ? { ...row, share: 0 } : row));
  const domain = sortedLevels(category, fills ? leading : rows, height.key, options.sort);
  const whole = { axis: { format: "%" }, scale: log ? {} : { domain: [0, 1] } };
  const encoding = oriented(horizontal, {
    x: channel(category, { scale: { domain, paddingInner: gap, paddingOuter: gap / 2 } }),
    xOffset: dodged && channel(dodged),
    y: channel(keyed(height, "top"), fills ? whole : { axis: wholeTicks(height.whole) }),
    y2: { field: "base" },
    color: optional(color, series ? {} : { legend: null }),
    tooltip: tooltip(category, color, height),
  });
  const size = sizeFor(domain.length * (dodged?.levels.length ?? 1), horizontal, options, horizontal ? 56 : 80);
  const description = sentence(`Bar chart of ${height.title}`, category, color, facet);
  return draw({ description, facet, size, layers: [{ rows, mark: { type: "bar" }, encoding }] }, options);
}
