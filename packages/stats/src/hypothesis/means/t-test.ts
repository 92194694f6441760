import { studentT } from "@ogive/distributions";
import type { Numbers } from "@ogive/numeric";
import { checkBoolean, checkNumber, checkOptions, meanOf } from "@ogive/numeric/internal";
import { secondAndOptions } from "../../input/kinds.ts";
import type { ColumnOf, Frame } from "../../input/types.ts";
import { constantData, groupMoments, type GroupMoments, pooledVariance } from "../group-moments.ts";
import type { ConfidenceInterval } from "../test-fields.ts";
import {
  GROUP_OPTIONS,
  type GroupOptions,
  PAIR_OPTIONS,
  type PairOptions,
  sidedInterval,
  sidedPValue,
  sideOf,
  TEST_OPTIONS,
  type TestOptions,
} from "../test-options.ts";
import { testResult, type TestResult } from "../test-result.ts";
import { checkSamples, dataFields, readSamples, unknownTest } from "../test-samples.ts";

/** The options of {@link tTest}. */
export interface TTestOptions<N extends string = string> extends TestOptions, GroupOptions<N>, PairOptions<N> {
  /** The mean, or the difference in means, under the null hypothesis; 0 by default. */
  mu?: number;
  /** Whether to pool the variances (Student's test) instead of using Welch's. */
  equalVariance?: boolean;
}

/** An estimate of a mean or of a difference, with its standard error. */
export function meanEstimate(
  groups: GroupMoments[],
  equalVariance: boolean,
): { estimate: number; stdError: number; df: number } {
  const [a, b] = groups as [GroupMoments, GroupMoments?];
  if (!b) return { estimate: a.mean, stdError: Math.sqrt(a.variance / a.n), df: a.n - 1 };
  const estimate = a.offset - b.offset;
  if (equalVariance) {
    const { variance, df } = pooledVariance(groups);
    return { estimate, stdError: Math.sqrt(variance * (1 / a.n + 1 / b.n)), df };
  }
  const variance = a.variance / a.n + b.variance / b.n;
  const share = (group: GroupMoments): number => (group.variance / group.n / variance) ** 2 / (group.n - 1);
  return { estimate, stdError: Math.sqrt(variance), df: 1 / (share(a) + share(b)) };
}

/** Whether a standard error is more than the rounding of the means. */
export function isResolved(stdError: number, groups: GroupMoments[]): boolean {
  return groups.every(({ mean }) => stdError > 10 * Number.EPSILON * Math.abs(mean));
}

/** Whether differences vary by no more than the rounding of the values that they were taken from. */
function isRounding({ variance }: GroupMoments, values: Float64Array): boolean {
  return Math.sqrt(variance) <= Number.EPSILON * meanOf(values.map(Math.abs));
}

/**
 * The t test of one mean, of the differences within pairs, or of two means (Welch's, unless `equalVariance`).
 *
 * @example
 * const test = tTest([5.1, 4.9, 6.2, 5.8, 6.0], [4.1, 4.5, 5.0, 4.4]);
 * test.pValue; // => 0.01070
 * test.estimate; // => 1.1
 */
export function tTest<X extends Numbers | Frame, K extends string = string>(
  data: X,
  yOrOptions?: Numbers | null | TTestOptions<ColumnOf<K, X>>,
): TestResult<number, number, ConfidenceInterval>;
export function tTest(
  x: Numbers,
  y: Numbers | null | undefined,
  options: TTestOptions | undefined,
): TestResult<number, number, ConfidenceInterval>;
export function tTest(
  x: unknown,
  second?: unknown,
  third?: TTestOptions,
): TestResult<number, number, ConfidenceInterval> {
  const [y, options] = secondAndOptions(second, third);
  checkOptions(options, ["mu", "equalVariance", ...TEST_OPTIONS, ...PAIR_OPTIONS, ...GROUP_OPTIONS], "tTest");
  const side = sideOf(options);
  const mu = checkNumber(options.mu ?? 0, "mu");
  const paired = checkBoolean(options.paired ?? false, "paired");
  const equalVariance = checkBoolean(options.equalVariance ?? false, "equalVariance");
  const data = readSamples("tTest", x, y, options, { paired });
  const [first, other] = data.samples as [Float64Array, Float64Array?];
  const independent = other !== undefined && !paired;
  const method = `${paired ? "Paired" : !other ? "One-sample" : equalVariance ? "Two-sample" : "Welch two-sample"} t test`;
  if (data.unknown) return unknownTest(method, "df", "interval");
  checkSamples("tTest", data, independent && equalVariance && first.length + other.length > 2 ? 1 : 2);

  const groups = groupMoments(paired ? [first.map((value, i) => value - other![i]!)] : data.samples);
  const { estimate, stdError, df } = meanEstimate(groups, equalVariance);
  if (!isResolved(stdError, groups) || (paired && isRounding(groups[0]!, first))) throw constantData("tTest");
  const statistic = (estimate - mu) / stdError;
  const t = studentT({ df });
  return testResult({
    ...side,
    method,
    symbol: "t",
    statistic,
    df,
    pValue: sidedPValue(side, t.cdf(statistic), t.sf(statistic)),
    estimate,
    confInt: sidedInterval(
      side,
      (tail) => estimate - t.isf(tail) * stdError,
      (tail) => estimate + t.isf(tail) * stdError,
    ),
    parameter: paired ? "mean difference" : independent ? "difference in means" : "mean",
    nullValue: mu,
    estimates: independent ? Object.fromEntries(groups.map(({ mean }, i) => [`mean of ${data.labels[i]}`, mean])) : {},
    ...dataFields(data),
  });
}
