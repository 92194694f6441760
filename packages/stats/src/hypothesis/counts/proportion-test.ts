import { normalQuantile, type Numbers, type WarningOptions } from "@ogive/numeric";
import { checkBoolean, checkNumber, checkOptions, checkSameLength } from "@ogive/numeric/internal";
import { normalSf } from "@ogive/special/internal";
import { isFrame, secondAndOptions } from "../../input/kinds.ts";
import { readList } from "../../input/numbers.ts";
import type { ColumnOf, Frame } from "../../input/types.ts";
import { checkWholeCounts } from "../../tables/two-way.ts";
import { chiSquareFields } from "../chi-square-tail.ts";
import { constantData, sumBy } from "../group-moments.ts";
import type { ConfidenceInterval } from "../test-fields.ts";
import {
  GROUP_OPTIONS,
  type GroupOptions,
  type Side,
  sidedInterval,
  sidedPValue,
  sideOf,
  TEST_OPTIONS,
  type TestOptions,
} from "../test-options.ts";
import { testResult, type TestResult } from "../test-result.ts";
import { checkSamples, readGroups, readSamples, unknownTest } from "../test-samples.ts";
import { pearsonStatistic, warnOfSmallCounts } from "./pearson.ts";

/** The options of {@link proportionTest}. With a frame, `value` names a column of booleans, or of 0 and 1. */
export interface ProportionTestOptions<N extends string = string> extends TestOptions, GroupOptions<N>, WarningOptions {
  /** Each group's chance of success under the null hypothesis: by default 0.5 for one group, and equal for more. */
  p?: number | Numbers;
  /** Whether one or two groups get Yates's continuity correction; true by default. */
  correct?: boolean;
}

interface Trials {
  ks: number[];
  ns: number[];
  labels: string[];
  omitted: number;
}

function trialsOfCounts(k: unknown, n: unknown): Trials {
  const ks = readList(k, "k");
  const ns = readList(n, "n", ks.length);
  checkSameLength(ks.length, ns.length, "k", "n");
  if (ks.length === 0) throw new RangeError("k must hold at least one count.");
  ks.forEach((count, i) => checkNumber(count, "k", { min: 0, max: checkNumber(ns[i], "n", { above: 0 }) }));
  checkWholeCounts([...ks, ...ns], "proportionTest");
  return { ks, ns, labels: ks.map((_, i) => String(i + 1)), omitted: 0 };
}

function trialsOfFrame(frame: unknown, options: GroupOptions): Trials | undefined {
  const data =
    options.by === undefined
      ? readSamples("proportionTest", frame, undefined, options)
      : readGroups("proportionTest", frame, options);
  if (data.unknown) return undefined;
  checkSamples("proportionTest", data, 1);
  if (data.samples.some((values) => values.some((value) => value !== 0 && value !== 1))) {
    throw new RangeError("proportionTest needs a value column of booleans, or of 0 and 1.");
  }
  return {
    ks: data.samples.map((values) => sumBy(values, Number)),
    ns: data.samples.map(({ length }) => length),
    labels: data.labels,
    omitted: data.omitted,
  };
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

/**
 * The chi-square test of whether the chances of success in groups are equal, or are the given `p`. One group gets
 * Wilson's interval, and two get an interval for their difference.
 *
 * @example
 * proportionTest([15, 25], [50, 50]).pValue; // => 0.06619
 */
export function proportionTest<X extends number | Numbers | Frame, K extends string = string>(
  data: X,
  nOrOptions: number | Numbers | ProportionTestOptions<ColumnOf<K, X>>,
): TestResult<number>;
export function proportionTest(
  k: number | Numbers,
  n: number | Numbers,
  options: ProportionTestOptions | undefined,
): TestResult<number>;
export function proportionTest(first: unknown, second?: unknown, third?: ProportionTestOptions): TestResult<number> {
  const [, options] = secondAndOptions(isFrame(first) ? second : undefined, third);
  checkOptions(
    options,
    ["p", "correct", "onWarning", ...TEST_OPTIONS, ...(isFrame(first) ? GROUP_OPTIONS : [])],
    "proportionTest",
  );
  const side = sideOf(options);
  const trials = isFrame(first) ? trialsOfFrame(first, options) : trialsOfCounts(first, second);
  if (!trials) return unknownTest("Test of proportions", "df", "interval");
  const { ks, ns, labels, omitted } = trials;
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
  const shares = ks.map((k, i) => k / ns[i]!);
  // How far the first count lies from its expectation, which the correction never exceeds.
  const excess = stated ? ks[0]! - expected[0]! : (shares[0]! - shares[1]!) / sumBy(ns, (n) => 1 / n);
  const corrected = checkBoolean(options.correct ?? true, "correct") && groups <= 2;
  const correction = corrected ? Math.min(0.5, df === 1 ? Math.abs(excess) : 0.5) : 0;
  const statistic = pearsonStatistic(counts, expected, correction);
  const common = {
    ...chiSquareFields(statistic, df),
    method: `${groups}-sample test of proportions${correction > 0 ? " with continuity correction" : ""}`,
    estimates: groups > 1 ? Object.fromEntries(shares.map((share, i) => [`proportion ${labels[i]}`, share])) : {},
    n: sumBy(ns, Number),
    omitted,
    data: ks.map((k, i) => `${k} of ${ns[i]}`).join(", "),
  };
  if (df > 1)
    return testResult({ ...common, hypothesis: `the proportions are not ${stated ? "as given" : "all equal"}` });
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
        };
  return testResult({ ...common, ...side, ...parameter, pValue: sidedPValue(side, normalSf(-z), normalSf(z)) });
}
