import { checkOptions, meanOf } from "@ogive/numeric/internal";
import type { ColumnOf } from "../../input/types.ts";
import { concatenated, midranks, tieCubes } from "../../univariate/tie-runs.ts";
import { chiSquareFields } from "../chi-square-tail.ts";
import { constantData, sumBy } from "../group-moments.ts";
import { GROUP_OPTIONS, type GroupOptions } from "../test-options.ts";
import { testResult, type TestResult } from "../test-result.ts";
import { dataFields, type Groups, readGroups, unknownTest } from "../test-samples.ts";
import { withRoundingTies } from "./rounding-ties.ts";

/**
 * The Kruskal-Wallis (1952) test of whether groups have the same location, corrected for ties.
 *
 * @example
 * kruskalTest([[1, 2, 3], [4, 5, 6], [7, 8, 9]]).statistic; // => 7.200
 */
export function kruskalTest<X extends Groups, K extends string = string>(
  groups: X,
  options: GroupOptions<ColumnOf<K, X>> = {},
): TestResult<number, null, null> {
  checkOptions(options, GROUP_OPTIONS, "kruskalTest");
  const method = "Kruskal-Wallis rank sum test";
  const data = readGroups("kruskalTest", groups, options);
  if (data.unknown) return unknownTest(method, "df");
  const { ranks, ties } = midranks(withRoundingTies(concatenated(data.samples)));
  const n = ranks.length;
  if (ties[0] === n) throw constantData("kruskalTest");
  let end = 0;
  const between = sumBy(
    data.samples,
    ({ length }) => length * (meanOf(ranks, end, (end += length)) - (n + 1) / 2) ** 2,
  );
  const statistic = (12 * (n - 1) * between) / (n ** 3 - n - tieCubes(ties));
  const fields = chiSquareFields(statistic, data.samples.length - 1);
  return testResult({ method, ...fields, hypothesis: "the locations are not all equal", ...dataFields(data) });
}
