import { counted, type Document, facts, heading, shownLength, type View } from "@ogive/display/internal";
import { checkNumber } from "@ogive/numeric/internal";
import { perVariable } from "../input/per-variable.ts";
import type { Sample } from "../input/sample.ts";
import type { Axis, ColumnOf, NumericData, PerVariable, StatisticOptions } from "../input/types.ts";
import { asResult, type Fields, type Forms } from "../print/result.ts";
import { omittedNote, type RowCounts } from "../print/row-counts.ts";
import { extremes, fiveNumbers } from "../univariate/order-statistics.ts";

/** The options of {@link boxplotStats}. */
export interface BoxplotOptions<A extends Axis = Axis, N extends string = string> extends StatisticOptions<A, N> {
  /** How many lengths of the box a whisker may reach: 1.5 by default, and 0 for no limit. */
  coefficient?: number;
}

/** The ends of the whiskers, the hinges, the median, and the values beyond the whiskers in their own order. */
export interface BoxplotStats extends RowCounts, Forms {
  lower: number;
  q1: number;
  median: number;
  q3: number;
  upper: number;
  outliers: number[];
}

const PARTS = {
  lower: "lower whisker",
  q1: "lower hinge",
  median: "median",
  q3: "upper hinge",
  upper: "upper whisker",
};

function boxDocument(box: Fields<BoxplotStats>, view: View): Document {
  const names = Object.keys(PARTS) as (keyof typeof PARTS)[];
  const shown = box.outliers.slice(0, shownLength(box.outliers.length, view));
  const more = shown.length < box.outliers.length ? ` and ${box.outliers.length - shown.length} more` : "";
  const outliers = view.numbers("outliers", shown).join(", ") || "none";
  const rows = names.map((name) => [PARTS[name], view.number(name, box[name])] as const);
  return [
    heading(`Box plot of ${counted(box.n, "value")}`),
    facts([...rows, ["outliers", outliers + more]], { notes: omittedNote(box) }),
  ];
}

function boxOf(sample: Sample, coefficient: number, rows: RowCounts): BoxplotStats {
  const [, q1, median, q3] = fiveNumbers(sample);
  const reach = coefficient * (q3 - q1);
  const isOutlier = (value: number): boolean =>
    coefficient > 0 && (Math.abs(value) === Infinity || value < q1 - reach || value > q3 + reach);
  const [lower, upper] = extremes(sample.values.filter((value) => !isOutlier(value)));
  const outliers = Array.from(sample.values.filter(isOutlier));
  return asResult({ lower, q1, median, q3, upper, outliers, ...rows }, boxDocument);
}

/**
 * The numbers behind Tukey's box plot. As in R, the box runs between the hinges of {@link fivenum}.
 *
 * @example
 * boxplotStats([1, 2, 3, 4, 5, 40]); // => { lower: 1, q1: 2, median: 3.5, q3: 5, upper: 5, outliers: [40], n: 6, omitted: 0 }
 */
export function boxplotStats<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: BoxplotOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A, BoxplotStats> {
  const statistic = (sample: Sample, rows: () => RowCounts): BoxplotStats =>
    boxOf(sample, checkNumber(options.coefficient ?? 1.5, "coefficient", { min: 0 }), rows());
  return perVariable("boxplotStats", x, options, statistic, ["coefficient"]);
}
