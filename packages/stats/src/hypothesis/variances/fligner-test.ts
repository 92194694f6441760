import { normalQuantile } from "@ogive/numeric";
import { checkOptions, meanOf, varianceOf } from "@ogive/numeric/internal";
import { unweighted } from "../../input/sample.ts";
import type { ColumnOf } from "../../input/types.ts";
import { sampleMedian } from "../../univariate/order-statistics.ts";
import { concatenated, midranks } from "../../univariate/tie-runs.ts";
import { chiSquareFields } from "../chi-square-tail.ts";
import { ConstantData, sumBy } from "../group-moments.ts";
import { roundingError, withRoundingTies } from "../ranks/rounding-ties.ts";
import { GROUP_OPTIONS, type GroupOptions } from "../test-options.ts";
import { testResult, type TestResult } from "../test-result.ts";
import { checkSamples, dataFields, type Groups, readGroups, unknownTest } from "../test-samples.ts";

/**
 * Ranks each value's distance from its group's median. Rounding would break ties the same way throughout a group, which
 * passes for a difference in spread, so distances that only it separates are tied.
 */
function distanceRanks(samples: Float64Array[]): { ranks: Float64Array; ties: number[] } {
  const medians = samples.map((values) => sampleMedian(unweighted(values)));
  const each = (measure: (value: number, median: number) => number): Float64Array =>
    concatenated(samples.map((values, i) => values.map((value) => measure(value, medians[i]!))));
  const distances = each((value, median) => Math.abs(value - median));
  // Doubling makes the median of whole numbers whole, and so exact.
  const errors = each((value, median) => roundingError(2 * value, 2 * median) / 2);
  const tied = withRoundingTies(distances, errors);
  const ranked = midranks(tied);

  // The two middle values of an even group always tie. With no other ties above 0 they are ranked as stored, as in R.
  let end = 0;
  const middlePairs = samples.filter(({ length }) => !tied.subarray(end, (end += length)).includes(0)).length;
  const zeros = tied.filter((distance) => distance === 0).length;
  const repeats = sumBy(ranked.ties, (size) => size - 1) - Math.max(0, zeros - 1);
  return repeats > middlePairs ? ranked : midranks(distances);
}

/**
 * The Fligner-Killeen test of whether groups have the same variance, from the normal scores of the distances from each
 * group's median (Conover, Johnson and Johnson 1981). Outliers and skewness affect it little. Distances that only
 * rounding error separates are ties.
 *
 * @example
 * flignerTest([[1, 5, 9, 14, 20], [4, 5, 6, 8, 9]]).df; // => 1
 */
export function flignerTest<X extends Groups, K extends string = string>(
  groups: X,
  options: GroupOptions<ColumnOf<K, X>> = {},
): TestResult<number, null, null> {
  checkOptions(options, GROUP_OPTIONS, "flignerTest");
  const method = "Fligner-Killeen test of equal variances";
  const data = readGroups("flignerTest", groups, options);
  if (data.unknown) return unknownTest(method, "df");
  checkSamples("flignerTest", data, 1);
  const { samples } = data;
  const { ranks, ties } = distanceRanks(samples);
  const n = ranks.length;
  if (ties[0] === n)
    throw new ConstantData("flignerTest needs distances from the medians that vary, but they are constant.");
  const scores = ranks.map((rank) => -normalQuantile((n + 1 - rank) / (2 * (n + 1))));
  const center = meanOf(scores);
  let end = 0;
  const between = sumBy(samples, ({ length }) => length * (meanOf(scores, end, (end += length)) - center) ** 2);
  const fields = chiSquareFields(between / varianceOf(scores), samples.length - 1);
  return testResult({ method, ...fields, hypothesis: "the variances are not all equal", ...dataFields(data) });
}
