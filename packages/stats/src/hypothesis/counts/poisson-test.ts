import { gamma, poisson } from "@ogive/distributions";
import type { Numbers } from "@ogive/numeric";
import { checkInteger, checkNumber, checkOptions, checkSameLength } from "@ogive/numeric/internal";
import { readList } from "../../input/numbers.ts";
import type { ConfidenceInterval } from "../test-fields.ts";
import {
  type ReferenceOptions,
  type Side,
  sidedInterval,
  sideOf,
  TEST_OPTIONS,
  type TestOptions,
} from "../test-options.ts";
import { comparisonFields, type GroupEstimates, groupTest, type GroupTestResult } from "../group-test.ts";
import { binomialTest } from "./binomial-test.ts";
import { exactPValue } from "./exact-tails.ts";
import { countLabels, countOrder, type LabelOptions } from "./trials.ts";

/** The options of {@link poissonTest}. */
export interface PoissonTestOptions extends TestOptions, ReferenceOptions, LabelOptions {
  /** For one count, the events per unit of exposure under the null hypothesis; 1 by default. */
  rate?: number;
  /** For two counts, the ratio of their rates under the null hypothesis; 1 by default. */
  ratio?: number;
  /** The time or amount over which each count was made; 1 by default. */
  exposure?: number | Numbers;
}

type PoissonTest = GroupTestResult<null, number, ConfidenceInterval>;

function oneRate(k: number, exposure: number, rate: number, side: Side, groups: GroupEstimates): PoissonTest {
  const lower = (tail: number): number => (k === 0 ? 0 : gamma({ shape: k, rate: exposure }).quantile(tail));
  const upper = (tail: number): number => gamma({ shape: k + 1, rate: exposure }).isf(tail);
  return groupTest(
    {
      ...side,
      method: "Exact Poisson test",
      symbol: "events",
      statistic: k,
      pValue: exactPValue(k, poisson({ rate: rate * exposure }), rate * exposure, side.alternative),
      estimate: k / exposure,
      confInt: sidedInterval(side, lower, upper, [0, Infinity]),
      parameter: "rate",
      nullValue: rate,
      n: k,
      omitted: 0,
      data: `${k} in an exposure of ${exposure}`,
    },
    groups,
  );
}

/** Given their total, the first of two Poisson counts is binomial. */
function twoRates(
  counts: number[],
  exposures: number[],
  ratio: number,
  side: Side,
  groups: GroupEstimates,
): PoissonTest {
  const [k, other] = counts as [number, number];
  if (k + other === 0) throw new RangeError("poissonTest needs an event to compare two rates, but both counts are 0.");
  const share = exposures[0]! / exposures[1]!;
  const { pValue, confInt } = binomialTest(k, k + other, { ...side, p: (ratio * share) / (ratio * share + 1) });
  return groupTest(
    {
      ...side,
      method: "Exact comparison of Poisson rates",
      symbol: "first count",
      statistic: k,
      pValue,
      estimate: k / other / share,
      confInt: confInt.map((p) => p / (1 - p) / share) as ConfidenceInterval,
      parameter: "rate ratio",
      nullValue: ratio,
      n: k + other,
      omitted: 0,
      data: `${counts.join(" and ")} in exposures of ${exposures.join(" and ")}`,
      ...comparisonFields(groups, "rate", "over"),
    },
    groups,
  );
}

/**
 * The exact test of the rate behind a count of events, or of the ratio of the rates behind two counts.
 *
 * @example
 * poissonTest(10, { rate: 2, exposure: 2 }).pValue; // => 0.008132
 */
export function poissonTest(
  k: number | Numbers,
  options: PoissonTestOptions = {},
): GroupTestResult<null, number, ConfidenceInterval> {
  const counts = readList(k, "k").map((count) => checkInteger(count, "k", { min: 0 }));
  if (counts.length !== 1 && counts.length !== 2)
    throw new RangeError(`k must be one count or two, not ${counts.length}.`);
  const parameter = counts.length === 1 ? "rate" : "ratio";
  checkOptions(options, [parameter, "exposure", "labels", "reference", ...TEST_OPTIONS], "poissonTest");
  const nullValue = checkNumber(options[parameter] ?? 1, parameter, { above: 0 });
  const exposures = readList(options.exposure ?? 1, "exposure", counts.length).map((time) =>
    checkNumber(time, "exposure", { above: 0 }),
  );
  checkSameLength(exposures.length, counts.length, "exposure", "k");
  const side = sideOf(options);
  const names = countLabels(counts.length, options);
  const order = countOrder("poissonTest", names, options);
  const [ks, times] = [order.map((i) => counts[i]!), order.map((i) => exposures[i]!)];
  const groups = { labels: order.map((i) => names[i]!), sizes: ks, values: ks.map((count, i) => count / times[i]!) };
  return ks.length === 1
    ? oneRate(ks[0]!, times[0]!, nullValue, side, groups)
    : twoRates(ks, times, nullValue, side, groups);
}
