import { checkNumber } from "@ogive/numeric/internal";
import { perVariable } from "../input/per-variable.ts";
import { knownSize, mapSample, type Sample } from "../input/sample.ts";
import type { Axis, ColumnOf, NumericData, PerVariable, StatisticOptions } from "../input/types.ts";
import { directVariance } from "./direct-moments.ts";
import { centered, sampleMean, sampleVariance } from "./sample-moments.ts";

/** The options of the statistics that divide by n - 1. */
export interface VarianceOptions<A extends Axis = Axis, N extends string = string> extends StatisticOptions<A, N> {
  /** The divisor is n - `ddof`: 1 by default, and 0 for a whole population. */
  ddof?: number;
}

export function ddofOf({ ddof = 1 }: { ddof?: number }): number {
  return checkNumber(ddof, "ddof", { min: 0 });
}

function isSafeSquare(variance: number): boolean {
  return variance > 1e-290 && variance < Infinity;
}

export function sampleSd(sample: Sample, options: { ddof?: number } = {}, knownMean?: number): number {
  const variance = sampleVariance(sample, ddofOf(options), knownMean);
  if (Number.isNaN(variance) || isSafeSquare(variance)) return Math.sqrt(variance);
  // The squares overflowed or underflowed, though their root may not.
  const unit = variance > 1 ? 2 ** 600 : 2 ** -600;
  const rescaled = Math.sqrt(
    sampleVariance(
      mapSample(centered(sample), (value) => value / unit),
      ddofOf(options),
    ),
  );
  return rescaled * unit;
}

/**
 * The variance, dividing by n - 1. With fewer than two values it is NaN.
 *
 * @example
 * variance([2, 4, 4, 4, 5, 5, 7, 9]); // => 4.5714
 * variance([2, 4, 4, 4, 5, 5, 7, 9], { ddof: 0 }); // => 4
 */
export function variance<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: VarianceOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  const direct = directVariance(x, options);
  if (Number.isFinite(direct)) return direct as PerVariable<X, A>;
  return perVariable("variance", x, options, (sample) => sampleVariance(sample, ddofOf(options)), ["ddof"]);
}

/**
 * The standard deviation: the root of the {@link variance}.
 *
 * @example
 * sd([2, 4, 4, 4, 5, 5, 7, 9]); // => 2.1381
 */
export function sd<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: VarianceOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  const direct = directVariance(x, options);
  if (isSafeSquare(direct)) return Math.sqrt(direct) as PerVariable<X, A>;
  return perVariable("sd", x, options, (sample) => sampleSd(sample, options), ["ddof"]);
}

function standardError(sample: Sample, options: VarianceOptions): number {
  const { weights, size, total } = sample;
  if (sample.weightType !== "probability") return sampleSd(sample, options) / Math.sqrt(knownSize(sample));
  // The linearised variance of a ratio estimator (Cochran 1977, section 6.4).
  const influence = centered(sample).values.map((deviation, i) => (deviation * weights![i]!) / total);
  return sampleSd({ values: influence, size, total: size }, options) * Math.sqrt(size);
}

/**
 * The standard error of the mean: the standard deviation over the root of n. Under probability weights it is the
 * design-based one.
 *
 * @example
 * sem([2, 4, 4, 4, 5, 5, 7, 9]); // => 0.7559
 */
export function sem<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: VarianceOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  return perVariable("sem", x, options, (sample) => standardError(sample, options), ["ddof"]);
}

/**
 * The coefficient of variation: the standard deviation over the mean. It is NaN where the mean is 0.
 *
 * @example
 * cv([8, 10, 12]); // => 0.2
 */
export function cv<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: VarianceOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  return perVariable("cv", x, options, (sample) => sampleSd(sample, options) / (sampleMean(sample) || NaN), ["ddof"]);
}
