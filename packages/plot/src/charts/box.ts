import type { DataFrame } from "@ogive/data-frame";
import type { Numbers } from "@ogive/numeric";
import { checkNumber } from "@ogive/numeric/internal";
import { boxplotStats } from "@ogive/stats";
import { categoryLayout, type CategoryOptions } from "../parts/categories.ts";
import { free, keyed, oriented, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, type Layer, sentence } from "../parts/figure.ts";
import { CHART_OPTIONS, type ColumnList, type ColumnName } from "../parts/options.ts";
import { framed, stacked } from "../parts/reshape.ts";
import { cellValue, countPresent, groupsOf, type Measure, quantity, valuesIn } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { INK } from "../spec/theme.ts";

/** The options of {@link box}. */
export interface BoxOptions<N extends string = string> extends CategoryOptions<N> {
  /** The numbers, or several columns to draw a box for each. */
  y?: ColumnList<N>;
  /** How many lengths of the box a whisker may reach: 1.5 by default, and 0 to reach the extremes. */
  coefficient?: number;
  /** The share of its place that a box fills; 0.6 by default. */
  boxWidth?: number;
  /** The area of an outlier's mark in square pixels; 24 by default. */
  outlierSize?: number;
}

const PARTS = {
  upper: "Upper whisker",
  q3: "Upper hinge",
  median: "Median",
  q1: "Lower hinge",
  lower: "Lower whisker",
};

/** The most marks for one box's outliers, which is about two to a pixel. */
const OUTLIER_MARKS = 600;

/** Each outlier with a count of 1 or, when they are very many, the outermost of each run that would overlap, with its count. */
function outlierMarks(outliers: number[], median: number, { log }: Measure): [value: number, count: number][] {
  if (outliers.length <= OUTLIER_MARKS) return outliers.map((value) => [value, 1]);
  const along = Float64Array.from(outliers, (value) => (log ? Math.log10(value) : value));
  const low = along.reduce((a, b) => Math.min(a, b));
  const step = (along.reduce((a, b) => Math.max(a, b)) - low) / OUTLIER_MARKS || 1;
  const marks = new Map<number, [number, number]>();
  outliers.forEach((value, i) => {
    const place = Math.floor((along[i]! - low) / step);
    const [outermost, count] = marks.get(place) ?? [value, 0];
    marks.set(place, [Math.abs(value - median) > Math.abs(outermost - median) ? value : outermost, count + 1]);
  });
  return [...marks.values()];
}

/**
 * Tukey's box plot, with the numbers of `boxplotStats`.
 * It also takes one sample in place of a frame.
 *
 * @example
 * const iris = await datasets.load("iris");
 * await plot.box(iris, { x: "Species", y: "Sepal.Length" }).save("sepals.svg");
 */
export function box<S = never, K extends string = string>(
  data: DataFrame<S> | Numbers,
  options?: BoxOptions<ColumnName<K, S>>,
): Plot;
export function box(input: unknown, given: BoxOptions = {}): Plot {
  const [frame, options] = stacked(...framed(input, given, "y"), given.x === undefined ? "x" : "color");
  const own = ["x", "y", "horizontal", "coefficient", "boxWidth", "outlierSize"];
  const data = new ChartData("box", frame, options, [...own, ...CHART_OPTIONS]);
  const { value, category, color, facet, horizontal, size, slot, placing } = categoryLayout(data, options, 80);
  const [boxes, outliers]: [Json[], Json[]] = [[], []];
  for (const group of groupsOf(facet, category, color)) {
    const sample = valuesIn(group, value.values);
    const n = countPresent(sample);
    if (n === 0) continue;
    const {
      outliers: beyond,
      lower,
      q1,
      median,
      q3,
      upper,
    } = boxplotStats(sample, { coefficient: options.coefficient });
    const numbers = { lower, q1, median, q3, upper };
    const parts = Object.entries(numbers).map(([key, number]) => [key, cellValue(value, number)]);
    boxes.push({ ...group.keys, ...Object.fromEntries(parts), n });
    for (const [at, count] of outlierMarks(beyond, numbers.median, value))
      outliers.push({ ...group.keys, [value.key]: cellValue(value, at), count });
  }
  const thickness = Math.min(70, slot * checkNumber(options.boxWidth ?? 0.6, "boxWidth", { above: 0, max: 1 }));
  const numbers = Object.entries(PARTS).map(([key, title]) => ({ ...value, key, title }));
  const summary = tooltip(category, color, ...numbers, quantity("n"));
  const part = (mark: Json, from: string, to?: string): Layer => ({
    rows: boxes,
    mark,
    encoding: oriented(horizontal, {
      ...placing,
      ...("color" in mark && { color: undefined }),
      y: free(keyed(value, from)),
      y2: to && { field: to },
      tooltip: summary,
    }),
  });
  const layers = [
    part({ type: "bar", size: thickness, fillOpacity: 0.55, stroke: INK, strokeWidth: 1 }, "q1", "q3"),
    part({ type: "rule", color: INK }, "lower", "q1"),
    part({ type: "rule", color: INK }, "q3", "upper"),
    part(
      {
        type: "tick",
        color: INK,
        opacity: 1,
        size: thickness,
        thickness: 2.5,
        orient: horizontal ? "vertical" : "horizontal",
      },
      "median",
    ),
    {
      rows: outliers,
      mark: {
        type: "point",
        strokeWidth: 1.2,
        size: checkNumber(options.outlierSize ?? 24, "outlierSize", { min: 0 }),
      },
      encoding: oriented(horizontal, {
        ...placing,
        y: free(value),
        tooltip: tooltip(category, color, value, quantity("count", "Count")),
      }),
    },
  ];
  return draw(
    { description: sentence(`Box plot of ${value.title}`, category, color, facet), facet, size, layers },
    options,
  );
}
