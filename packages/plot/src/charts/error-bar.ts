import type { DataFrame } from "@ogive/data-frame";
import { studentT } from "@ogive/distributions";
import { checkChoice, checkNumber, formatNumber } from "@ogive/numeric/internal";
import { mean, sd, sem } from "@ogive/stats";
import { categoryLayout, type CategoryOptions } from "../parts/categories.ts";
import { free, keyed, oriented, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, type Layer, sentence } from "../parts/figure.ts";
import { CHART_OPTIONS, type ColumnList, type ColumnName } from "../parts/options.ts";
import { stacked } from "../parts/reshape.ts";
import { cellValue, countPresent, groupsOf, quantity, recordAt, valuesIn } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";

/** The options of {@link errorBar}. */
export interface ErrorBarOptions<N extends string = string> extends CategoryOptions<N> {
  /** The numbers, or several columns to draw a bar for each. */
  y?: ColumnList<N>;
  /** Student's confidence interval for the mean (`"ci"`, the default), or one standard error or deviation each way. */
  extent?: "ci" | "se" | "sd";
  /** The confidence level; 0.95 by default. */
  level?: number;
  /** With `upper`, columns that already hold the ends. Each row is then drawn as it is. */
  lower?: N;
  upper?: N;
}

/**
 * The mean of each category with an interval around it, or estimates with intervals that are already known.
 *
 * @example
 * const teeth = await datasets.load("ToothGrowth");
 * await plot.errorBar(teeth, { x: "dose", y: "len", color: "supp" }).save("teeth.svg");
 */
export function errorBar<S, K extends string>(frame: DataFrame<S>, options: ErrorBarOptions<ColumnName<K, S>>): Plot;
export function errorBar(wide: DataFrame, given: ErrorBarOptions): Plot {
  const [frame, options] = stacked(wide, given, given?.x === undefined ? "x" : "color");
  const own = ["x", "y", "horizontal", "extent", "level", "lower", "upper"];
  const data = new ChartData("errorBar", frame, options, [...own, ...CHART_OPTIONS]);
  // Only the means and the ends are drawn, so a log axis does not mind a zero among the values.
  const linear = { ...options, xScale: undefined, yScale: undefined };
  const { value, category, color, facet, horizontal, size, placing } = categoryLayout(data, linear, 56, mean);
  const log = (horizontal ? options.xScale : options.yScale) === "log";
  const extent = checkChoice(options.extent ?? "ci", ["ci", "se", "sd"], "extent");
  const level = checkNumber(options.level ?? 0.95, "level", { above: 0, below: 1 });
  const end = (at: number): unknown => {
    if (log && at <= 0)
      throw new RangeError(`A log axis cannot show an error bar that reaches ${formatNumber(at)}. Use a linear axis.`);
    return cellValue(value, at);
  };
  const ends = (options.lower ?? options.upper) !== undefined && [
    data.measure(options.lower, "lower"),
    data.measure(options.upper, "upper"),
  ];
  const rows: Json[] = ends
    ? Array.from(data.rowsToDraw([value], "summarize them"), (row) => ({
        ...recordAt([category, color, facet], row),
        [value.key]: end(value.values[row]!),
        lower: end(ends[0]!.values[row]!),
        upper: end(ends[1]!.values[row]!),
      }))
    : groupsOf(facet, category, color).map((group) => {
        const sample = valuesIn(group, value.values);
        const [n, center] = [countPresent(sample), mean(sample)];
        const multiple = extent === "ci" && n > 1 ? studentT({ df: n - 1 }).isf((1 - level) / 2) : 1;
        const reach = multiple * (extent === "sd" ? sd(sample) : sem(sample));
        return { ...group.keys, [value.key]: end(center), lower: end(center - reach), upper: end(center + reach), n };
      });
  const meaning = { ci: `mean and ${Number((100 * level).toPrecision(10))}% CI`, se: "mean ± SE", sd: "mean ± SD" }[
    extent
  ];
  const axis = { ...value, whole: undefined, title: ends ? value.title : `${value.title}, ${meaning}` };
  const bounds = [
    { ...value, key: "lower", title: "Lower" },
    { ...value, key: "upper", title: "Upper" },
  ];
  const summary = tooltip(category, color, value, ...bounds, ends ? undefined : quantity("n"));
  const part = (mark: Json, from: string, to?: string): Layer => ({
    rows,
    mark,
    encoding: oriented(horizontal, {
      ...placing,
      y: free(keyed(axis, from)),
      y2: to && { field: to },
      tooltip: summary,
    }),
  });
  const cap = { type: "tick", size: 10, thickness: 1.5, opacity: 1, orient: horizontal ? "vertical" : "horizontal" };
  const layers = [
    part({ type: "point", filled: true, size: 60, opacity: 1 }, value.key),
    part({ type: "bar", size: 1.5 }, "lower", "upper"),
    part(cap, "lower"),
    part(cap, "upper"),
  ];
  return draw(
    { description: sentence(`Error bars of ${axis.title}`, category, color, facet), facet, size, layers },
    options,
  );
}
