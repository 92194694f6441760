import { normalQuantile, type Numbers, polyval } from "@ogive/numeric";
import { checkOptions } from "@ogive/numeric/internal";
import { normalSf } from "@ogive/special/internal";
import { unweighted } from "../../input/sample.ts";
import type { ColumnOf, Frame } from "../../input/types.ts";
import { pairCorrelation } from "../../multivariate/association.ts";
import { constantData, sumBy } from "../group-moments.ts";
import type { GroupOptions } from "../test-options.ts";
import { testResult, type TestResult } from "../test-result.ts";
import { checkSamples, dataFields, readSamples, unknownTest } from "../test-samples.ts";

// The polynomials are from Royston (1992), Statistics and Computing 2, 117, and Applied Statistics 44 (1995), 547.
const END_CORRECTIONS = [
  [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
  [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
];

/** The weight of each sorted value: Blom's normal scores, adjusted at the ends, with squares that add up to 1. */
function coefficients(n: number): Float64Array {
  const scores = Float64Array.from({ length: n }, (_, i) => normalQuantile((i + 0.625) / (n + 0.25)));
  if (n === 3) return scores;
  const squares = sumBy(scores, (score) => score * score);
  const ends = END_CORRECTIONS.slice(0, n > 5 ? 2 : 1).map(
    (correction, i) => -scores[i]! / Math.sqrt(squares) + polyval(correction, 1 / Math.sqrt(n)),
  );
  const inner = (squares - 2 * sumBy(ends, (_, i) => scores[i]! ** 2)) / (1 - 2 * sumBy(ends, (end) => end * end));
  return scores.map((score, i) => (i < ends.length ? -ends[i]! : (ends[n - 1 - i] ?? score / Math.sqrt(inner))));
}

function pValueOf(w: number, n: number): number {
  if (n === 3) return Math.max(0, (6 / Math.PI) * (Math.asin(Math.sqrt(w)) - Math.PI / 3));
  const logGap = Math.log1p(-w);
  if (n > 11) {
    const mean = polyval([-1.5861, -0.31082, -0.083751, 0.0038915], Math.log(n));
    return normalSf((logGap - mean) / Math.exp(polyval([-0.4803, -0.082676, 0.0030302], Math.log(n))));
  }
  const normalized = -Math.log(Math.max(0, -2.273 + 0.459 * n - logGap));
  const mean = polyval([0.544, -0.39978, 0.025054, -0.0006714], n);
  return normalSf((normalized - mean) / Math.exp(polyval([1.3822, -0.77857, 0.062767, -0.0020322], n)));
}

/**
 * The Shapiro-Wilk test of normality, for 3 to 5000 values.
 *
 * @example
 * shapiroTest([148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236]).statistic; // => 0.7888
 */
export function shapiroTest<X extends Numbers | Frame, K extends string = string>(
  x: X,
  options: Omit<GroupOptions<ColumnOf<K, X>>, "by"> = {},
): TestResult<null, null, null> {
  checkOptions(options, ["value", "missing"], "shapiroTest");
  const method = "Shapiro-Wilk normality test";
  const data = readSamples("shapiroTest", x, undefined, options);
  if (data.unknown) return unknownTest(method);
  checkSamples("shapiroTest", data, 3);
  const sorted = data.samples[0]!.toSorted();
  const n = sorted.length;
  if (n > 5000) throw new RangeError(`shapiroTest takes at most 5000 values, but the sample has ${n}.`);
  if (sorted[0] === sorted[n - 1]) throw constantData("shapiroTest");
  const statistic = pairCorrelation(sorted, coefficients(n), unweighted(sorted), "pearson") ** 2;
  return testResult({
    method,
    symbol: "W",
    statistic,
    pValue: pValueOf(statistic, n),
    hypothesis: "the distribution is not normal",
    ...dataFields(data),
  });
}
