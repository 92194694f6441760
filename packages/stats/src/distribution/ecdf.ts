import type { Numbers } from "@ogive/numeric";
import { isSequence } from "../input/kinds.ts";
import { readNumbers } from "../input/numbers.ts";
import { perVariable } from "../input/per-variable.ts";
import type { Sample } from "../input/sample.ts";
import type { Axis, ColumnOf, NumericData, PerVariable, StatisticOptions } from "../input/types.ts";
import { countBelow, cumulativeWeights } from "../univariate/order-statistics.ts";

/** The share of a sample that is at most a value, or at most each of several. */
export interface Ecdf {
  (values: Numbers): Float64Array;
  (value: number | null): number;
}

function ecdfOf(sample: Sample): Ecdf {
  const { sorted, cumulative } = cumulativeWeights(sample);
  const total = Number.isNaN(sorted[0]) ? NaN : (cumulative.at(-1) ?? NaN);
  const share = (value: number): number =>
    Number.isNaN(value) ? NaN : (cumulative[countBelow(sorted, value, true) - 1] ?? 0) / total;
  return ((at: unknown) =>
    isSequence(at) ? readNumbers(at, "values").map(share) : share(readNumbers([at], "value")[0]!)) as Ecdf;
}

/**
 * The empirical distribution function.
 *
 * @example
 * ecdf([1, 2, 2, 5])(2); // => 0.75
 */
export function ecdf<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: StatisticOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A, Ecdf> {
  return perVariable("ecdf", x, options, ecdfOf);
}
