import { checkChoice, checkOptions } from "@ogive/numeric/internal";
import type { ColumnOf } from "../../input/types.ts";
import { unweighted } from "../../input/sample.ts";
import { distancesFrom } from "../../univariate/robust-spread.ts";
import { chiSquareFields } from "../chi-square-tail.ts";
import { groupMoments, sumBy } from "../group-moments.ts";
import { fisherF, residualVariance } from "../means/anova.ts";
import { GROUP_OPTIONS, type GroupOptions } from "../test-options.ts";
import { testResult, type TestResult } from "../test-result.ts";
import { checkSamples, dataFields, type Groups, readGroups, unknownTest } from "../test-samples.ts";

/** The options of {@link leveneTest}. */
export interface LeveneOptions<N extends string = string> extends GroupOptions<N> {
  /** `"median"` (the default) is Brown and Forsythe's form, and `"mean"` Levene's own. */
  center?: "median" | "mean";
}

const hypothesis = "the variances are not all equal";

/**
 * Bartlett's (1937) test of whether normal groups have the same variance.
 *
 * @example
 * bartlettTest([[1, 5, 9], [4, 5, 6]]).pValue; // => 0.1204
 */
export function bartlettTest<X extends Groups, K extends string = string>(
  groups: X,
  options: GroupOptions<ColumnOf<K, X>> = {},
): TestResult<number, null, null> {
  checkOptions(options, GROUP_OPTIONS, "bartlettTest");
  const method = "Bartlett test of equal variances";
  const data = readGroups("bartlettTest", groups, options);
  if (data.unknown) return unknownTest(method, "df");
  checkSamples("bartlettTest", data, 2);
  const moments = groupMoments(data.samples);
  const pooled = residualVariance("bartlettTest", moments);
  const df = moments.length - 1;
  const correction = 1 + (sumBy(moments, ({ n }) => 1 / (n - 1)) - 1 / pooled.df) / (3 * df);
  const statistic = Math.max(
    0,
    sumBy(moments, ({ n, variance }) => (n - 1) * Math.log(pooled.variance / variance)) / correction,
  );
  return testResult({ method, ...chiSquareFields(statistic, df, "K-squared"), hypothesis, ...dataFields(data) });
}

/**
 * Levene's test of whether groups have the same variance: an analysis of variance of the distances from each
 * group's median. It needs no normality.
 *
 * @example
 * leveneTest([[1, 5, 9], [4, 5, 6]]).df; // => [1, 4]
 */
export function leveneTest<X extends Groups, K extends string = string>(
  groups: X,
  options: LeveneOptions<ColumnOf<K, X>> = {},
): TestResult<[number, number], null, null> {
  checkOptions(options, ["center", ...GROUP_OPTIONS], "leveneTest");
  const center = checkChoice(options.center ?? "median", ["median", "mean"], "center");
  const method = `Levene test of equal variances, about the ${center}`;
  const data = readGroups("leveneTest", groups, options);
  if (data.unknown) return unknownTest(method, "dfPair");
  checkSamples("leveneTest", data, 1);
  // Two values are equally far from their centre, so all that would be left to test is rounding.
  if (data.samples.every(({ length }) => length < 3))
    throw new RangeError("leveneTest needs a group with at least 3 values.");
  const distances = data.samples.map((values) => distancesFrom(unweighted(values), center).values);
  return testResult({
    method,
    symbol: "F",
    ...fisherF("leveneTest", groupMoments(distances)),
    hypothesis,
    ...dataFields(data),
  });
}
