import type { Numbers, WarningOptions } from "@ogive/numeric";
import { checkBoolean, checkNumber, checkOptions } from "@ogive/numeric/internal";
import { secondAndOptions } from "../../input/kinds.ts";
import type { ColumnOf, Frame } from "../../input/types.ts";
import {
  kolmogorovAbove,
  limitingKolmogorovAbove,
  oneSidedKolmogorovAbove,
  smirnovReaches,
} from "../../null-distributions/kolmogorov.ts";
import { median } from "../../univariate/quantiles.ts";
import { concatenated, forEachRun } from "../../univariate/tie-runs.ts";
import { reportInexact } from "../inexact.ts";
import type { Alternative } from "../test-fields.ts";
import {
  COMPARISON_OPTIONS,
  type GroupOptions,
  type ReferenceOptions,
  sideOf,
  type TestOptions,
} from "../test-options.ts";
import { comparisonFields, estimatesBy, groupTest, type GroupTestResult, unknownGroupTest } from "../group-test.ts";
import { checkSamples, dataFields, readSamples } from "../test-samples.ts";

/** The options of {@link ksTest}. `"greater"` means that the first distribution function lies above the second. */
export interface KsTestOptions<N extends string = string>
  extends GroupOptions<N>, ReferenceOptions, WarningOptions, Pick<TestOptions, "alternative"> {
  /** Whether to find the exact p-value: by default for one untied sample below 100, or two with m n below 10,000. */
  exact?: boolean;
}

/** A continuous distribution, or its distribution function. */
export type CumulativeDistribution = { cdf(x: number): number } | ((x: number) => number);

interface Distance {
  statistic: number;
  /** The n of the limiting distribution. */
  size: number;
  tied: boolean;
  exactByDefault: boolean;
  exactPValue(): number;
}

function directed(gap: number, alternative: Alternative): number {
  return alternative === "greater" ? gap : alternative === "less" ? -gap : Math.abs(gap);
}

function fromDistribution(x: Float64Array, reference: CumulativeDistribution, alternative: Alternative): Distance {
  const sorted = x.toSorted();
  const n = sorted.length;
  const statistic = sorted.reduce((most, value, i) => {
    const p = checkNumber(typeof reference === "function" ? reference(value) : reference.cdf(value), "The cdf", {
      min: 0,
      max: 1,
    });
    return Math.max(most, directed((i + 1) / n - p, alternative), directed(i / n - p, alternative));
  }, 0);
  const tied = sorted.some((value, i) => value === sorted[i - 1]);
  const exactPValue = (): number =>
    (alternative === "two-sided" ? kolmogorovAbove : oneSidedKolmogorovAbove)(statistic, n);
  return { statistic, size: n, tied, exactByDefault: n < 100 && !tied, exactPValue };
}

function betweenSamples(x: Float64Array, y: Float64Array, alternative: Alternative): Distance {
  const [m, n] = [x.length, y.length];
  const runEnds = new Uint8Array(m + n);
  let [gap, widest] = [0, 0];
  forEachRun(concatenated([x, y]), (order, start, end) => {
    for (let i = start; i < end; i++) gap += order[i]! < m ? n : -m;
    widest = Math.max(widest, directed(gap, alternative));
    runEnds[end - 1] = 1;
  });
  return {
    statistic: widest / (m * n),
    size: (m * n) / (m + n),
    tied: runEnds.includes(0),
    exactByDefault: m * n < 10_000,
    exactPValue: () => smirnovReaches(m, n, runEnds, (reached) => directed(reached, alternative) >= widest),
  };
}

function isDistribution(value: unknown): value is CumulativeDistribution {
  return typeof value === "function" || typeof (value as { cdf?: unknown } | null | undefined)?.cdf === "function";
}

/**
 * The Kolmogorov-Smirnov test of a sample against a continuous distribution that was not fitted to it, or of two
 * samples against each other.
 *
 * @example
 * ksTest([0.1, 0.2, 0.3, 0.4], dist.uniform({ min: 0, max: 1 })).statistic; // => 0.6
 * ksTest([1, 2, 3], [4, 5, 6]).pValue; // => 0.1000
 */
export function ksTest<X extends Numbers | Frame, K extends string = string>(
  data: X,
  yOrOptions: Numbers | CumulativeDistribution | KsTestOptions<ColumnOf<K, X>>,
): GroupTestResult<null, null, null>;
export function ksTest<X extends Numbers | Frame, K extends string = string>(
  data: X,
  y: Numbers | CumulativeDistribution,
  options: KsTestOptions<ColumnOf<K, X>> | undefined,
): GroupTestResult<null, null, null>;
export function ksTest(x: unknown, second?: unknown, third?: KsTestOptions): GroupTestResult<null, null, null> {
  const reference = isDistribution(second) ? second : undefined;
  const [y, options] = secondAndOptions(reference ? undefined : second, third);
  checkOptions(
    options,
    ["alternative", "exact", "onWarning", ...(reference ? ["value", "missing"] : COMPARISON_OPTIONS)],
    "ksTest",
  );
  if (reference && "discrete" in reference && reference.discrete === true) {
    throw new RangeError("ksTest needs a continuous distribution. For a discrete one, use chiSquareTest with p.");
  }
  const { alternative } = sideOf(options);
  const data = readSamples("ksTest", x, y, options, { needsTwo: !reference });
  const name = `${reference ? "one" : "two"}-sample Kolmogorov-Smirnov test`;
  if (data.unknown) return unknownGroupTest(`The ${name}`);
  checkSamples("ksTest", data, 1, { finite: false });

  const [first, other] = data.samples as [Float64Array, Float64Array];
  const found = reference ? fromDistribution(first, reference, alternative) : betweenSamples(first, other, alternative);
  const exact = checkBoolean(options.exact ?? found.exactByDefault, "exact");
  if (found.tied && (reference || !exact)) reportInexact("ties", options);
  const scaled = Math.sqrt(found.size) * found.statistic;
  const limit = alternative === "two-sided" ? limitingKolmogorovAbove(scaled) : Math.exp(-2 * scaled * scaled);
  const groups = estimatesBy(data, (values) => median(values));
  const [own, base] = reference ? ["the sample", "the distribution"] : data.labels;
  return groupTest(
    {
      method: `${exact ? "Exact" : "Asymptotic"} ${name}`,
      symbol: { "two-sided": "D", greater: "D+", less: "D-" }[alternative],
      statistic: found.statistic,
      pValue: exact ? found.exactPValue() : limit,
      alternative,
      hypothesis:
        alternative === "two-sided"
          ? "the distributions differ"
          : `the distribution function of ${own} lies ${alternative === "less" ? "below" : "above"} that of ${base}`,
      ...comparisonFields(groups, "median of", "against"),
      ...dataFields(data),
    },
    groups,
  );
}
