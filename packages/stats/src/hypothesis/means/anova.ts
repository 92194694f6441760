import { f } from "@ogive/distributions";
import { checkBoolean, checkOptions } from "@ogive/numeric/internal";
import type { ColumnOf } from "../../input/types.ts";
import { constantData, groupMoments, type GroupMoments, pooledVariance, sumBy } from "../group-moments.ts";
import { GROUP_OPTIONS, type GroupOptions } from "../test-options.ts";
import { testResult, type TestResult } from "../test-result.ts";
import { checkSamples, dataFields, type Groups, readGroups, unknownTest } from "../test-samples.ts";

/** The options of {@link anovaOneWay}. */
export interface AnovaOneWayOptions<N extends string = string> extends GroupOptions<N> {
  /** True by default; false gives Welch's (1951) test. */
  equalVariance?: boolean;
}

interface FStatistic {
  statistic: number;
  df: [number, number];
  pValue: number;
}

function withPValue(statistic: number, df1: number, df2: number): FStatistic {
  return { statistic, df: [df1, df2], pValue: f({ df1, df2 }).sf(statistic) };
}

/** The weighted sum of squares of the group means about their weighted mean. */
function betweenSquares(groups: GroupMoments[], weight: (group: GroupMoments) => number): number {
  const center = sumBy(groups, (group) => weight(group) * group.offset) / sumBy(groups, weight);
  return sumBy(groups, (group) => weight(group) * (group.offset - center) ** 2);
}

/** The variance within groups, which must not be zero. */
export function residualVariance(caller: string, groups: GroupMoments[]): { variance: number; df: number } {
  const pooled = pooledVariance(groups);
  if (pooled.df === 0) throw new RangeError(`${caller} needs a group with at least 2 values.`);
  if (pooled.variance === 0) throw constantData(caller);
  return pooled;
}

export function fisherF(caller: string, groups: GroupMoments[]): FStatistic {
  const { variance, df } = residualVariance(caller, groups);
  return withPValue(betweenSquares(groups, ({ n }) => n) / (groups.length - 1) / variance, groups.length - 1, df);
}

function welchF(groups: GroupMoments[]): FStatistic {
  if (groups.some(({ variance }) => variance === 0)) throw constantData("anovaOneWay");
  const k = groups.length;
  const precision = ({ n, variance }: GroupMoments): number => n / variance;
  const total = sumBy(groups, precision);
  const imbalance = sumBy(groups, (group) => (1 - precision(group) / total) ** 2 / (group.n - 1)) / (k * k - 1);
  return withPValue(
    betweenSquares(groups, precision) / ((k - 1) * (1 + 2 * (k - 2) * imbalance)),
    k - 1,
    1 / (3 * imbalance),
  );
}

/**
 * One-way analysis of variance: whether the groups have the same mean.
 *
 * @example
 * anovaOneWay([[1, 2, 3], [2, 3, 4], [5, 6, 7]]).statistic; // => 13.000
 */
export function anovaOneWay<X extends Groups, K extends string = string>(
  groups: X,
  options: AnovaOneWayOptions<ColumnOf<K, X>> = {},
): TestResult<[number, number], null, null> {
  checkOptions(options, ["equalVariance", ...GROUP_OPTIONS], "anovaOneWay");
  const equalVariance = checkBoolean(options.equalVariance ?? true, "equalVariance");
  const method = `${equalVariance ? "One-way" : "Welch one-way"} analysis of variance`;
  const data = readGroups("anovaOneWay", groups, options);
  if (data.unknown) return unknownTest(method, "dfPair");
  checkSamples("anovaOneWay", data, equalVariance ? 1 : 2);
  const moments = groupMoments(data.samples);
  const found = equalVariance ? fisherF("anovaOneWay", moments) : welchF(moments);
  return testResult({ method, symbol: "F", ...found, hypothesis: "the means are not all equal", ...dataFields(data) });
}
