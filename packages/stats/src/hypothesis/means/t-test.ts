import { studentT } from "@ogive/distributions";
import type { Numbers } from "@ogive/numeric";
import { checkNumber, checkOptions } from "@ogive/numeric/internal";
import { secondAndOptions } from "../../input/kinds.ts";
import type { ColumnOf, Frame } from "../../input/types.ts";
import { fiellerLift } from "../lift.ts";
import type { ConfidenceInterval } from "../test-fields.ts";
import {
  COMPARISON_OPTIONS,
  type GroupOptions,
  type ReferenceOptions,
  PAIR_OPTIONS,
  type PairOptions,
  sidedInterval,
  sidedPValue,
  sideOf,
  TEST_OPTIONS,
  type TestOptions,
} from "../test-options.ts";
import { comparisonFields, groupTest, type GroupTestResult, unknownGroupTest } from "../group-test.ts";
import { dataFields, readSamples } from "../test-samples.ts";
import { changeOf, designName, meanDifference, readDesign } from "./mean-difference.ts";

/** The options of {@link tTest}. */
export interface TTestOptions<N extends string = string>
  extends TestOptions, GroupOptions<N>, ReferenceOptions, PairOptions<N> {
  /** The mean, or the difference in means, under the null hypothesis; 0 by default. */
  mu?: number;
  /** Whether to pool the variances (Student's test) instead of using Welch's. */
  equalVariance?: boolean;
}

/**
 * The t test of one mean, of the differences within pairs, or of two means (Welch's, unless `equalVariance`).
 * The second sample is subtracted, or else `reference`, which also adds `lift`.
 *
 * @example
 * const test = tTest([5.1, 4.9, 6.2, 5.8, 6.0], [4.1, 4.5, 5.0, 4.4]);
 * test.pValue; // => 0.01070
 * test.estimate; // => 1.1
 */
export function tTest<X extends Numbers | Frame, K extends string = string>(
  data: X,
  yOrOptions?: Numbers | null | TTestOptions<ColumnOf<K, X>>,
): GroupTestResult<number, number, ConfidenceInterval>;
export function tTest(
  x: Numbers,
  y: Numbers | null | undefined,
  options: TTestOptions | undefined,
): GroupTestResult<number, number, ConfidenceInterval>;
export function tTest(
  x: unknown,
  second?: unknown,
  third?: TTestOptions,
): GroupTestResult<number, number, ConfidenceInterval> {
  const [y, options] = secondAndOptions(second, third);
  checkOptions(options, ["mu", "equalVariance", ...TEST_OPTIONS, ...PAIR_OPTIONS, ...COMPARISON_OPTIONS], "tTest");
  const side = sideOf(options);
  const mu = checkNumber(options.mu ?? 0, "mu");
  const { paired, equalVariance } = readDesign(options);
  const data = readSamples("tTest", x, y, options, { paired });
  const method = `${designName(data, equalVariance)} t test`;
  if (data.unknown) return unknownGroupTest(method, "df", "interval");

  const found = meanDifference("tTest", data, equalVariance);
  const { estimate, stdError, df, parameter, groups } = found;
  const statistic = (estimate - mu) / stdError;
  const t = studentT({ df });
  return groupTest(
    {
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
      parameter,
      nullValue: mu,
      lift:
        options.reference === undefined
          ? undefined
          : fiellerLift(changeOf(data, found, equalVariance), side, (tail) => t.isf(tail)),
      ...comparisonFields(groups, "mean of"),
      ...dataFields(data),
    },
    groups,
  );
}
