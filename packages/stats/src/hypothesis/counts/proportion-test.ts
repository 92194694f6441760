import { normalQuantile, type Numbers, type WarningOptions } from "@ogive/numeric";
import { checkBoolean, checkNumber, checkOptions, checkSameLength } from "@ogive/numeric/internal";
import { normalSf } from "@ogive/special/internal";
import type { EventOptions } from "../../input/events.ts";
import { isFrame, secondAndOptions } from "../../input/kinds.ts";
import { readList } from "../../input/numbers.ts";
import type { ColumnOf, Frame } from "../../input/types.ts";
import { chiSquareFields } from "../chi-square-tail.ts";
import { constantData, sumBy } from "../group-moments.ts";
import type { ConfidenceInterval, RangedEstimate } from "../test-fields.ts";
import {
  GROUP_OPTIONS,
  type GroupOptions,
  type ReferenceOptions,
  type Side,
  sidedInterval,
  sidedPValue,
  sideOf,
  TEST_OPTIONS,
  type TestOptions,
} from "../test-options.ts";
import { comparisonFields, groupTest, type GroupTestResult, unknownGroupTest } from "../group-test.ts";
import { pearsonStatistic, warnOfSmallCounts } from "./pearson.ts";
import { type LabelOptions, sharesOf, type Trials, trialsLine, trialsOfCounts, trialsOfFrame } from "./trials.ts";
import { binomialRisk, riskRatio } from "./wald-ratio.ts";

/** The options of {@link proportionTest}. With a frame, `value` names the column of outcomes. */
export interface ProportionTestOptions<N extends string = string>
  extends TestOptions, GroupOptions<N>, ReferenceOptions, EventOptions, LabelOptions, WarningOptions {
  /** Each group's chance of success under the null hypothesis: by default 0.5 for one group, and equal for more. */
  p?: number | Numbers;
  /** Whether one or two groups get Yates's continuity correction; true by default. */
  correct?: boolean;
}

/** Wilson's (1927) score interval, about a count moved outwards by the correction (Newcombe 1998). */
function wilsonInterval(k: number, n: number, correction: number, side: Side): ConfidenceInterval {
  const end = (count: number, z: number): number =>
    (count + (z * z) / 2 + z * Math.sqrt((count * (n - count)) / n + (z * z) / 4)) / (n + z * z);
  const lower = (tail: number): number => (k - correction <= 0 ? 0 : end(k - correction, normalQuantile(tail)));
  const upper = (tail: number): number => (k + correction >= n ? 1 : end(k + correction, -normalQuantile(tail)));
  return sidedInterval(side, lower, upper, [0, 1]);
}

function differenceInterval({ ks, ns }: Trials, correction: number, side: Side): ConfidenceInterval {
  const difference = ks[0]! / ns[0]! - ks[1]! / ns[1]!;
  const stdError = Math.sqrt(sumBy(ks, (k, i) => (k * (ns[i]! - k)) / ns[i]! ** 3));
  const margin = (tail: number): number => -normalQuantile(tail) * stdError + correction * sumBy(ns, (n) => 1 / n);
  return sidedInterval(
    side,
    (tail) => Math.max(-1, difference - margin(tail)),
    (tail) => Math.min(1, difference + margin(tail)),
    [-1, 1],
  );
}

function liftOf({ ks, ns }: Trials, side: Side): RangedEstimate {
  const { estimate, lower, upper } = riskRatio(binomialRisk(ks[0]!, ns[0]!), binomialRisk(ks[1]!, ns[1]!), side);
  return { estimate: estimate - 1, lower: lower - 1, upper: upper - 1 };
}

/**
 * The chi-square test of whether the chances of success in groups are equal, or are the given `p`. One group gets
 * Wilson's interval, and two get an interval for their difference: the first less the second, or the other less
 * `reference`, which also adds `lift`.
 *
 * @example
 * proportionTest([15, 25], [50, 50]).pValue; // => 0.06619
 */
export function proportionTest<X extends number | Numbers | Frame, K extends string = string>(
  data: X,
  nOrOptions: number | Numbers | ProportionTestOptions<ColumnOf<K, X>>,
): GroupTestResult<number>;
export function proportionTest(
  k: number | Numbers,
  n: number | Numbers,
  options: ProportionTestOptions | undefined,
): GroupTestResult<number>;
export function proportionTest(
  first: unknown,
  second?: unknown,
  third?: ProportionTestOptions,
): GroupTestResult<number> {
  const [, options] = secondAndOptions(isFrame(first) ? second : undefined, third);
  checkOptions(
    options,
    [
      "p",
      "correct",
      "reference",
      "onWarning",
      ...TEST_OPTIONS,
      ...(isFrame(first) ? ["event", ...GROUP_OPTIONS] : ["labels"]),
    ],
    "proportionTest",
  );
  const side = sideOf(options);
  if (options.reference !== undefined && options.p !== undefined)
    throw new TypeError("proportionTest compares groups with a reference group or with the chances p, not with both.");
  const trials = isFrame(first)
    ? trialsOfFrame("proportionTest", first, options)
    : trialsOfCounts("proportionTest", first, second, options);
  if (!trials) return unknownGroupTest("Test of proportions", "df", "interval");
  const { ks, ns, omitted } = trials;
  const groups = ks.length;
  const stated = groups === 1 || options.p !== undefined;
  const pooled = sumBy(ks, Number) / sumBy(ns, Number);
  if (!stated && (pooled === 0 || pooled === 1)) throw constantData("proportionTest");
  const chances = readList(stated ? (options.p ?? 0.5) : pooled, "p", groups).map((p) =>
    checkNumber(p, "p", { above: 0, below: 1 }),
  );
  checkSameLength(chances.length, groups, "p", "k");
  const df = stated ? groups : groups - 1;
  if (df > 1 && side.alternative !== "two-sided")
    throw new RangeError("alternative applies only to one proportion, or to the difference of two.");

  const counts = Float64Array.from([...ks, ...ns.map((n, i) => n - ks[i]!)]);
  const expected = Float64Array.from([
    ...ns.map((n, i) => n * chances[i]!),
    ...ns.map((n, i) => n * (1 - chances[i]!)),
  ]);
  warnOfSmallCounts(expected, options);
  const each = sharesOf(trials);
  const shares = each.values;
  // How far the first count lies from its expectation, which the correction never exceeds.
  const excess = stated ? ks[0]! - expected[0]! : (shares[0]! - shares[1]!) / sumBy(ns, (n) => 1 / n);
  const corrected = checkBoolean(options.correct ?? true, "correct") && groups <= 2;
  const correction = corrected ? Math.min(0.5, df === 1 ? Math.abs(excess) : 0.5) : 0;
  const statistic = pearsonStatistic(counts, expected, correction);
  const common = {
    ...chiSquareFields(statistic, df),
    method: `${groups}-sample test of proportions${correction > 0 ? " with continuity correction" : ""}`,
    ...comparisonFields(each, "proportion"),
    n: sumBy(ns, Number),
    omitted,
    data: trialsLine(trials),
  };
  if (df > 1) {
    const hypothesis = `the proportions are not ${stated ? "as given" : "all equal"}`;
    return groupTest({ ...common, direction: undefined, hypothesis }, each);
  }
  const z = Math.sign(excess) * Math.sqrt(statistic);
  const parameter =
    groups === 1
      ? {
          parameter: "proportion",
          nullValue: chances[0]!,
          estimate: shares[0]!,
          confInt: wilsonInterval(ks[0]!, ns[0]!, correction, side),
        }
      : {
          parameter: "difference",
          nullValue: 0,
          estimate: shares[0]! - shares[1]!,
          confInt: differenceInterval(trials, correction, side),
          lift: options.reference === undefined ? undefined : liftOf(trials, side),
        };
  return groupTest({ ...common, ...side, ...parameter, pValue: sidedPValue(side, normalSf(-z), normalSf(z)) }, each);
}
