import { normalQuantile } from "@ogive/numeric";
import { checkOptions, meanOf, varianceOf } from "@ogive/numeric/internal";
import { unweighted } from "../../input/sample.ts";
import type { ColumnOf } from "../../input/types.ts";
import { distancesFrom } from "../../univariate/robust-spread.ts";
import { concatenated, midranks } from "../../univariate/tie-runs.ts";
import { chiSquareFields } from "../chi-square-tail.ts";
import { ConstantData, sumBy } from "../group-moments.ts";
import { GROUP_OPTIONS, type GroupOptions } from "../test-options.ts";
import { testResult, type TestResult } from "../test-result.ts";
import { checkSamples, dataFields, type Groups, readGroups, unknownTest } from "../test-samples.ts";

/**
 * The Fligner-Killeen test of whether groups have the same variance, from the normal scores of the distances from each
 * group's median (Conover, Johnson and Johnson 1981). Outliers and skewness affect it little.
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
  const distances = data.samples.map((values) => distancesFrom(unweighted(values), "median").values);
  const { ranks, ties } = midranks(concatenated(distances));
  const n = ranks.length;
  if (ties[0] === n)
    throw new ConstantData("flignerTest needs distances from the medians that vary, but they are constant.");
  const scores = ranks.map((rank) => -normalQuantile((n + 1 - rank) / (2 * (n + 1))));
  const center = meanOf(scores);
  let end = 0;
  const between = sumBy(distances, ({ length }) => length * (meanOf(scores, end, (end += length)) - center) ** 2);
  const fields = chiSquareFields(between / varianceOf(scores), distances.length - 1);
  return testResult({ method, ...fields, hypothesis: "the variances are not all equal", ...dataFields(data) });
}
