import { checkNumber, meanOf, selectRanks } from "@ogive/numeric/internal";
import { perVariable } from "../input/per-variable.ts";
import { mapSample, type Sample, toSample } from "../input/sample.ts";
import type { Axis, ColumnOf, NumericData, PerVariable, StatisticOptions } from "../input/types.ts";
import { directMean } from "./direct-moments.ts";
import { cumulativeWeights, isRepeats, sampleMedian } from "./order-statistics.ts";
import { sampleMean, sampleSum } from "./sample-moments.ts";

/** The options of {@link mean}. */
export interface MeanOptions<A extends Axis = Axis, N extends string = string> extends StatisticOptions<A, N> {
  /** The share of values, from 0 to 0.5, to leave out at each end. */
  trim?: number;
}

/**
 * The sum, compensated for rounding. The sum of no values is 0.
 *
 * @example
 * sum([0.1, 0.2, null, 0.3]); // => 0.6
 */
export function sum<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: StatisticOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  return perVariable("sum", x, options, sampleSum);
}

function trimmedMean(sample: Sample, trim: number): number {
  if (trim === 0 || sample.size === 0) return sampleMean(sample);
  if (trim === 0.5) return sampleMedian(sample);
  const { total } = sample;
  const cut = isRepeats(sample) ? Math.floor(total * trim) : total * trim;
  if (!sample.weights) {
    const values = sample.values.slice();
    selectRanks(values, [...new Set([cut, total - cut - 1])]);
    return meanOf(values, cut, total - cut);
  }
  const { sorted, cumulative } = cumulativeWeights(sample);
  const inside = cumulative.map((end, i) => Math.min(end, total - cut) - Math.max(cumulative[i - 1] ?? 0, cut));
  return sampleMean(toSample(sorted, inside, {}, "x"));
}

/**
 * The arithmetic mean of a sample, of each column of a matrix, or of each column of a frame by name.
 * Missing values are skipped, and the mean of no values is NaN.
 *
 * @example
 * mean([1, 2, null, 6]); // => 3
 * mean([1, 2, 3, 4, 100], { trim: 0.2 }); // => 3
 * mean([[1, 10], [3, 30]]); // => [2, 20]
 */
export function mean<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: MeanOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  const direct = directMean(x, options);
  if (Number.isFinite(direct)) return direct as PerVariable<X, A>;
  const statistic = (sample: Sample): number =>
    trimmedMean(sample, checkNumber(options.trim ?? 0, "trim", { min: 0, max: 0.5 }));
  return perVariable("mean", x, options, statistic, ["trim"]);
}

/**
 * The exponential of the mean logarithm: 0 if a value is 0, and NaN if one is negative.
 *
 * @example
 * geometricMean([1, 10, 100]); // => 10.000
 */
export function geometricMean<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: StatisticOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  return perVariable("geometricMean", x, options, (sample) => Math.exp(sampleMean(mapSample(sample, Math.log))));
}

/**
 * The reciprocal of the mean reciprocal: 0 if a value is 0, and NaN if one is negative.
 *
 * @example
 * harmonicMean([40, 60]); // => 48.000
 */
export function harmonicMean<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: StatisticOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  const reciprocal = (value: number): number => (value < 0 ? NaN : 1 / Math.abs(value));
  return perVariable("harmonicMean", x, options, (sample) => 1 / sampleMean(mapSample(sample, reciprocal)));
}

/**
 * The mean of the squares.
 *
 * @example
 * meanSquare([3, 4]); // => 12.5
 */
export function meanSquare<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: StatisticOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A> {
  return perVariable("meanSquare", x, options, (sample) => sampleMean(mapSample(sample, (value) => value * value)));
}
