import { checkNumber } from "@ogive/numeric/internal";
import { perVariable } from "../input/per-variable.ts";
import type { Sample } from "../input/sample.ts";
import type { Axis, NumericData, PerVariable, StatisticOptions } from "../input/types.ts";
import type { RowCounts } from "../print/row-counts.ts";
import { extremes, fiveNumbers } from "../univariate/order-statistics.ts";

/** The options of {@link boxplotStats}. */
export interface BoxplotOptions<A extends Axis = Axis> extends StatisticOptions<A> {
  /** How many lengths of the box a whisker may reach: 1.5 by default, and 0 for no limit. */
  coefficient?: number;
}

/** The ends of the whiskers, the hinges, the median, and the values beyond the whiskers in their own order. */
export interface BoxplotStats extends RowCounts {
  lower: number;
  q1: number;
  median: number;
  q3: number;
  upper: number;
  outliers: number[];
}

function boxOf(sample: Sample, coefficient: number, rows: RowCounts): BoxplotStats {
  const [, q1, median, q3] = fiveNumbers(sample);
  const reach = coefficient * (q3 - q1);
  const isOutlier = (value: number): boolean =>
    coefficient > 0 && (Math.abs(value) === Infinity || value < q1 - reach || value > q3 + reach);
  const [lower, upper] = extremes(sample.values.filter((value) => !isOutlier(value)));
  return { lower, q1, median, q3, upper, outliers: Array.from(sample.values.filter(isOutlier)), ...rows };
}

/**
 * The numbers behind Tukey's box plot. As in R, the box runs between the hinges of {@link fivenum}.
 *
 * @example
 * boxplotStats([1, 2, 3, 4, 5, 40]); // => { lower: 1, q1: 2, median: 3.5, q3: 5, upper: 5, outliers: [40], n: 6, omitted: 0 }
 */
export function boxplotStats<X extends NumericData, A extends Axis = undefined>(
  x: X,
  options: BoxplotOptions<A> = {},
): PerVariable<X, A, BoxplotStats> {
  const statistic = (sample: Sample, rows: () => RowCounts): BoxplotStats =>
    boxOf(sample, checkNumber(options.coefficient ?? 1.5, "coefficient", { min: 0 }), rows());
  return perVariable("boxplotStats", x, options, statistic, ["coefficient"]);
}
