import type { Numbers } from "@ogive/numeric";
import { checkNumber, type QuantileType } from "@ogive/numeric/internal";
import { max as greatest, min as least } from "simple-statistics";
import { isSequence } from "../input/kinds.ts";
import { readNumbers } from "../input/numbers.ts";
import { alongAxis, type AnyRank, type PerLane } from "../input/along-axis.ts";
import type { Sample } from "../input/sample.ts";
import type { AnyAxis, Axis, ColumnOf, StatisticOptions } from "../input/types.ts";
import { fiveNumbers, sampleMedian, sampleQuantiles } from "./order-statistics.ts";

/** The options of {@link quantile} and of the statistics made of quartiles. */
export interface QuantileOptions<A extends AnyAxis = Axis, N extends string = string> extends StatisticOptions<A, N> {
  /** A definition of Hyndman and Fan (1996): 7 by default, and 2 under analytic or probability weights. */
  type?: QuantileType;
}

/**
 * The quantile for a probability from 0 to 1, or a list of them for a list.
 *
 * @example
 * quantile([1, 2, 3, 4], 0.25); // => 1.75
 * quantile([1, 2, 3, 4], [0.25, 0.75], { type: 6 }); // => [1.25, 3.75]
 */
export function quantile<
  X extends AnyRank,
  P extends number | Numbers,
  A extends AnyAxis = undefined,
  K extends string = string,
>(x: X, p: P, options?: QuantileOptions<A, ColumnOf<K, X>>): PerLane<X, A, P extends number ? number : number[]>;
export function quantile(x: AnyRank, p: number | Numbers, options: QuantileOptions<AnyAxis> = {}): unknown {
  const listed = isSequence(p);
  const probabilities = Array.from(listed ? readNumbers(p, "p") : [p], (value) =>
    checkNumber(value, "p", { min: 0, max: 1 }),
  );
  const statistic = (sample: Sample): number | number[] => {
    const found = sampleQuantiles(sample, probabilities, options.type);
    return listed ? found : found[0]!;
  };
  return alongAxis("quantile", x, options, statistic, ["type"]);
}

/**
 * The middle value, or the mean of the middle two.
 *
 * @example
 * median([5, 1, 4, 2]); // => 3
 */
export function median<X extends AnyRank, A extends AnyAxis = undefined, K extends string = string>(
  x: X,
  options: StatisticOptions<A, ColumnOf<K, X>> = {},
): PerLane<X, A> {
  return alongAxis("median", x, options, sampleMedian);
}

/** The library's types ask for a list, but it reads a typed array just as well. */
function extreme(pick: (values: readonly number[]) => number): (sample: Sample) => number {
  return ({ values }) => (values.length > 0 ? pick(values as unknown as number[]) : NaN);
}

/**
 * The least value; NaN if there is none.
 *
 * @example
 * min([3, null, 1]); // => 1
 */
export function min<X extends AnyRank, A extends AnyAxis = undefined, K extends string = string>(
  x: X,
  options: StatisticOptions<A, ColumnOf<K, X>> = {},
): PerLane<X, A> {
  return alongAxis("min", x, options, extreme(least));
}

/**
 * The greatest value; NaN if there is none.
 *
 * @example
 * max([3, null, 1]); // => 3
 */
export function max<X extends AnyRank, A extends AnyAxis = undefined, K extends string = string>(
  x: X,
  options: StatisticOptions<A, ColumnOf<K, X>> = {},
): PerLane<X, A> {
  return alongAxis("max", x, options, extreme(greatest));
}

/**
 * Tukey's five numbers: the minimum, the lower hinge, the median, the upper hinge and the maximum.
 *
 * @example
 * fivenum([1, 2, 3, 4, 5, 6]); // => [1, 2, 3.5, 5, 6]
 */
export function fivenum<X extends AnyRank, A extends AnyAxis = undefined, K extends string = string>(
  x: X,
  options: StatisticOptions<A, ColumnOf<K, X>> = {},
): PerLane<X, A, [number, number, number, number, number]> {
  return alongAxis("fivenum", x, options, fiveNumbers);
}
