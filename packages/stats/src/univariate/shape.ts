import {
  type CentralSums,
  checkBoolean,
  checkChoice,
  checkNumber,
  kurtosisFrom,
  skewnessFrom,
} from "@ogive/numeric/internal";
import { perVariable } from "../input/per-variable.ts";
import { knownSize, mapSample, type Sample } from "../input/sample.ts";
import type { Axis, ColumnOf, NumericData, PerVariable, StatisticOptions } from "../input/types.ts";
import { sampleMedian, sampleQuantiles } from "./order-statistics.ts";
import type { QuantileOptions } from "./quantiles.ts";
import { centered, sampleCentralSums, sampleMean } from "./sample-moments.ts";
import { sampleSd, type VarianceOptions } from "./spread.ts";

/** The options of {@link moment}. */
export interface MomentOptions<A extends Axis = Axis, N extends string = string> extends StatisticOptions<A, N> {
  /** Whether to subtract the mean first; false by default. */
  central?: boolean;
  /** Whether to take absolute values; false by default. */
  absolute?: boolean;
}

/** The options of {@link skewness} and {@link kurtosis}. */
export interface ShapeOptions<A extends Axis = Axis, N extends string = string> extends StatisticOptions<A, N> {
  /** The definition in Joanes and Gill (1998): 1 is the plain moment ratio, 2 (the default) SAS's, and 3 Minitab's. */
  type?: 1 | 2 | 3;
}

/** Central sums in a unit in which fourth powers neither overflow nor underflow. Shape has no unit. */
export function shapeSums(sample: Sample, sums: CentralSums = sampleCentralSums(sample)): CentralSums {
  if (sums.m4 > 1e-280 && sums.m4 < Infinity) return sums;
  const unit = sampleSd(sample, { ddof: 0 });
  return unit > 0 ? sampleCentralSums(mapSample(centered(sample), (value) => value / unit)) : sums;
}

function shapeType(sample: Sample, { type = 2 }: ShapeOptions): 1 | 2 | 3 {
  if (type !== 1) knownSize(sample);
  return checkChoice(type, [1, 2, 3], "type");
}

/**
 * The mean of the `k`th powers.
 *
 * @example
 * moment([1, 2, 6], 2); // => 13.667
 * moment([1, 2, 6], 3, { central: true }); // => 6
 */
export function moment<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  k: number,
  options: MomentOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  checkNumber(k, "k");
  const statistic = (sample: Sample): number => {
    const absolute = checkBoolean(options.absolute ?? false, "absolute");
    const base = checkBoolean(options.central ?? false, "central") ? centered(sample) : sample;
    return sampleMean(
      mapSample(base, (value) => (Number.isNaN(value) ? NaN : (absolute ? Math.abs(value) : value) ** k)),
    );
  };
  return perVariable("moment", x, options, statistic, ["central", "absolute"]);
}

/**
 * The skewness. It is NaN for constant data, and for the default type with fewer than three values.
 *
 * @example
 * skewness([1, 2, 3, 10]); // => 1.7636
 */
export function skewness<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: ShapeOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  return perVariable("skewness", x, options, (sample) => skewnessFrom(shapeSums(sample), shapeType(sample, options)), [
    "type",
  ]);
}

/**
 * The excess kurtosis, which is 0 for a normal distribution. It is NaN for constant data, and for the default type
 * with fewer than four values.
 *
 * @example
 * kurtosis([1, 2, 3, 10]); // => 3.228
 */
export function kurtosis<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: ShapeOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  return perVariable("kurtosis", x, options, (sample) => kurtosisFrom(shapeSums(sample), shapeType(sample, options)), [
    "type",
  ]);
}

/**
 * Pearson's second coefficient of skewness: 3 (mean - median) / sd.
 *
 * @example
 * pearsonSkewness([1, 2, 3, 10]); // => 1.1023
 */
export function pearsonSkewness<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: VarianceOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  const statistic = (sample: Sample): number => {
    const spread = sampleSd(sample, options);
    return spread > 0 ? (3 * (0 - sampleMedian(centered(sample)))) / spread : NaN;
  };
  return perVariable("pearsonSkewness", x, options, statistic, ["ddof"]);
}

/**
 * Bowley's skewness, from -1 to 1: (q3 - 2 median + q1) / (q3 - q1).
 *
 * @example
 * quartileSkewness([1, 2, 3, 6, 10]); // => 0.5
 */
export function quartileSkewness<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: QuantileOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  const statistic = (sample: Sample): number => {
    const [q1, q2, q3] = sampleQuantiles(sample, [0.25, 0.5, 0.75], options.type) as [number, number, number];
    return (q3 - q2 - (q2 - q1)) / (q3 - q1);
  };
  return perVariable("quartileSkewness", x, options, statistic, ["type"]);
}
