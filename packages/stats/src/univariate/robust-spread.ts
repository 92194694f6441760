import { checkChoice, checkNumber } from "@ogive/numeric/internal";
import { alongAxis, type AnyRank, type PerLane } from "../input/along-axis.ts";
import { mapSample, type Sample } from "../input/sample.ts";
import type { AnyAxis, Axis, ColumnOf, StatisticOptions } from "../input/types.ts";
import { extremes, sampleMedian, sampleQuantiles } from "./order-statistics.ts";
import type { QuantileOptions } from "./quantiles.ts";
import { centered, sampleMean } from "./sample-moments.ts";

/** The options of {@link meanDeviation}. */
export interface DeviationOptions<A extends AnyAxis = Axis, N extends string = string> extends StatisticOptions<A, N> {
  /** The point from which distances are measured. */
  center?: "mean" | "median" | number;
}

/** The options of {@link mad}. */
export interface MadOptions<A extends AnyAxis = Axis, N extends string = string> extends DeviationOptions<A, N> {
  /** The factor: by default 1.4826, which makes the result estimate a normal standard deviation. */
  constant?: number;
}

export function distancesFrom(sample: Sample, center: "mean" | "median" | number): Sample {
  if (typeof center === "number") checkNumber(center, "center");
  else if (checkChoice(center, ["mean", "median"], "center") === "mean") return mapSample(centered(sample), Math.abs);
  const point = typeof center === "number" ? center : sampleMedian(sample);
  return mapSample(sample, (value) => Math.abs(value - point));
}

export function sampleIqr(sample: Sample, type?: QuantileOptions["type"]): number {
  const [lower, upper] = sampleQuantiles(sample, [0.25, 0.75], type);
  return upper! - lower!;
}

/**
 * The greatest value less the least.
 *
 * @example
 * sampleRange([3, 9, 4]); // => 6
 */
export function sampleRange<X extends AnyRank, A extends AnyAxis = undefined, K extends string = string>(
  x: X,
  options: StatisticOptions<A, ColumnOf<K, X>> = {},
): PerLane<X, A> {
  return alongAxis("sampleRange", x, options, ({ values }) => extremes(values).reduce((least, most) => most - least));
}

/**
 * The interquartile range: the third quartile less the first.
 *
 * @example
 * iqr([1, 2, 3, 4, 5]); // => 2
 */
export function iqr<X extends AnyRank, A extends AnyAxis = undefined, K extends string = string>(
  x: X,
  options: QuantileOptions<A, ColumnOf<K, X>> = {},
): PerLane<X, A> {
  return alongAxis("iqr", x, options, (sample) => sampleIqr(sample, options.type), ["type"]);
}

/**
 * The median absolute deviation from the median, times 1.4826 as in R.
 *
 * @example
 * mad([1, 2, 4, 8, 100]); // => 4.4478
 * mad([1, 2, 4, 8, 100], { constant: 1 }); // => 3
 */
export function mad<X extends AnyRank, A extends AnyAxis = undefined, K extends string = string>(
  x: X,
  options: MadOptions<A, ColumnOf<K, X>> = {},
): PerLane<X, A> {
  const statistic = (sample: Sample): number => {
    const constant = checkNumber(options.constant ?? 1.4826, "constant", { above: 0 });
    const distances = distancesFrom(sample, options.center ?? "median");
    return distances.values.includes(NaN) ? NaN : constant * sampleMedian(distances);
  };
  return alongAxis("mad", x, options, statistic, ["center", "constant"]);
}

/**
 * The mean absolute deviation from the mean, or from another `center`.
 *
 * @example
 * meanDeviation([1, 2, 6]); // => 2
 */
export function meanDeviation<X extends AnyRank, A extends AnyAxis = undefined, K extends string = string>(
  x: X,
  options: DeviationOptions<A, ColumnOf<K, X>> = {},
): PerLane<X, A> {
  const statistic = (sample: Sample): number => sampleMean(distancesFrom(sample, options.center ?? "mean"));
  return alongAxis("meanDeviation", x, options, statistic, ["center"]);
}
