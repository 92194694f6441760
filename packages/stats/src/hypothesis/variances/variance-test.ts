import { f } from "@ogive/distributions";
import type { Numbers } from "@ogive/numeric";
import { checkNumber, checkOptions, varianceOf } from "@ogive/numeric/internal";
import { secondAndOptions } from "../../input/kinds.ts";
import type { ColumnOf, Frame } from "../../input/types.ts";
import { constantData } from "../group-moments.ts";
import type { ConfidenceInterval } from "../test-fields.ts";
import {
  COMPARISON_OPTIONS,
  type GroupOptions,
  type ReferenceOptions,
  sidedInterval,
  sidedPValue,
  sideOf,
  TEST_OPTIONS,
  type TestOptions,
} from "../test-options.ts";
import { comparisonFields, estimatesBy, groupTest, type GroupTestResult, unknownGroupTest } from "../group-test.ts";
import { checkSamples, dataFields, readSamples } from "../test-samples.ts";

/** The options of {@link varianceTest}. */
export interface VarianceTestOptions<N extends string = string> extends TestOptions, GroupOptions<N>, ReferenceOptions {
  /** The ratio of the variances under the null hypothesis; 1 by default. */
  ratio?: number;
}

/**
 * The F test of the ratio of two normal variances.
 *
 * @example
 * varianceTest([1, 5, 9], [4, 5, 6]).statistic; // => 16
 */
export function varianceTest<X extends Numbers | Frame, K extends string = string>(
  data: X,
  yOrOptions: Numbers | VarianceTestOptions<ColumnOf<K, X>>,
): GroupTestResult<[number, number], number, ConfidenceInterval>;
export function varianceTest(
  x: Numbers,
  y: Numbers,
  options: VarianceTestOptions | undefined,
): GroupTestResult<[number, number], number, ConfidenceInterval>;
export function varianceTest(
  x: unknown,
  second?: unknown,
  third?: VarianceTestOptions,
): GroupTestResult<[number, number], number, ConfidenceInterval> {
  const [y, options] = secondAndOptions(second, third);
  checkOptions(options, ["ratio", ...TEST_OPTIONS, ...COMPARISON_OPTIONS], "varianceTest");
  const side = sideOf(options);
  const ratio = checkNumber(options.ratio ?? 1, "ratio", { above: 0 });
  const method = "F test of two variances";
  const data = readSamples("varianceTest", x, y, options, { needsTwo: true });
  if (data.unknown) return unknownGroupTest(method, "dfPair", "interval");
  checkSamples("varianceTest", data, 2);

  const [first, other] = data.samples as [Float64Array, Float64Array];
  const groups = estimatesBy(data, (values) => varianceOf(values));
  const estimate = groups.values[0]! / groups.values[1]!;
  if (Number.isNaN(estimate)) throw constantData("varianceTest");
  const df: [number, number] = [first.length - 1, other.length - 1];
  const reference = f({ df1: df[0], df2: df[1] });
  const statistic = estimate / ratio;
  return groupTest(
    {
      ...side,
      method,
      symbol: "F",
      statistic,
      df,
      pValue: sidedPValue(side, reference.cdf(statistic), reference.sf(statistic)),
      estimate,
      confInt: sidedInterval(
        side,
        (tail) => estimate / reference.isf(tail),
        (tail) => estimate / reference.quantile(tail),
        [0, Infinity],
      ),
      parameter: "ratio of variances",
      nullValue: ratio,
      ...comparisonFields(groups, "variance of", "over"),
      ...dataFields(data),
    },
    groups,
  );
}
