import { normalQuantile, type Numbers, type WarningOptions } from "@ogive/numeric";
import { checkBoolean, checkNumber, checkOptions, formatNumber, sumOf } from "@ogive/numeric/internal";
import { normalSf } from "@ogive/special/internal";
import { secondAndOptions } from "../../input/kinds.ts";
import type { ColumnOf, Frame } from "../../input/types.ts";
import type { SymmetricLattice } from "../../null-distributions/lattice.ts";
import { rankSumDistribution, signedRankDistribution } from "../../null-distributions/rank-statistics.ts";
import { median } from "../../univariate/quantiles.ts";
import { concatenated, midranks, tieCubes } from "../../univariate/tie-runs.ts";
import { constantData } from "../group-moments.ts";
import { reportInexact } from "../inexact.ts";
import type { ConfidenceInterval } from "../test-fields.ts";
import {
  COMPARISON_OPTIONS,
  type GroupOptions,
  type ReferenceOptions,
  PAIR_OPTIONS,
  type PairOptions,
  type Side,
  sidedInterval,
  sidedPValue,
  sideOf,
  tailOf,
  TEST_OPTIONS,
  type TestOptions,
} from "../test-options.ts";
import { comparisonFields, estimatesBy, groupTest, type GroupTestResult, unknownGroupTest } from "../group-test.ts";
import { checkSamples, dataFields, readSamples } from "../test-samples.ts";
import { pairCount, pairSumAt, type PairSums } from "./pair-sums.ts";
import { roundingError, withRoundingTies } from "./rounding-ties.ts";

/** The options of {@link wilcoxonTest}. */
export interface WilcoxonOptions<N extends string = string>
  extends TestOptions, GroupOptions<N>, ReferenceOptions, PairOptions<N>, WarningOptions {
  /** The location, or the shift between the samples, under the null hypothesis; 0 by default. */
  mu?: number;
  /** Whether to find the exact p-value; by default, when each sample has fewer than 50 values. Ties prevent it. */
  exact?: boolean;
  /** Whether the normal approximation has a continuity correction; true by default. */
  correct?: boolean;
}

/** Either statistic counts how many of `sums` exceed the null value, with ties counting half. */
interface RankStatistic {
  statistic: number;
  sums: PairSums;
  /** The statistic's variance, given the ties under the null value. */
  variance: number;
  /** Its variance at any other location, where only equal values within a sample tie. */
  shiftedVariance: number;
  small: boolean;
  obstacle: "ties" | "zeros" | undefined;
  distribution(): SymmetricLattice;
}

function signedRank(x: Float64Array, y: Float64Array | undefined, mu: number): RankStatistic {
  const differences = y ? x.map((value, i) => value - y[i]!) : x;
  const errors = x.map((value, i) => roundingError(value, y ? y[i]! : 0, mu));
  const isRanked = (_: number, i: number): boolean => Math.abs(differences[i]! - mu) > 2 * errors[i]!;
  const values = differences.filter(isRanked);
  const n = values.length;
  const distances = withRoundingTies(
    values.map((value) => Math.abs(value - mu)),
    errors.filter(isRanked),
  );
  const { ranks, ties } = midranks(distances);
  const varianceWith = (tied: number[]): number => (n * (n + 1) * (2 * n + 1)) / 24 - tieCubes(tied) / 48;
  const halves = values.map((value) => value / 2).sort();
  return {
    statistic: sumOf(ranks.filter((_, i) => values[i]! > mu)),
    sums: { a: halves, b: halves, triangle: true },
    variance: varianceWith(ties),
    shiftedVariance: varianceWith(
      midranks(distances.map((distance, i) => (values[i]! > mu ? distance : -distance))).ties,
    ),
    small: n < 50,
    obstacle: ties.length > 0 ? "ties" : n < x.length ? "zeros" : undefined,
    distribution: () => signedRankDistribution(n),
  };
}

function rankSum(x: Float64Array, y: Float64Array, mu: number): RankStatistic {
  const [m, n] = [x.length, y.length];
  const errors = mu === 0 ? undefined : concatenated([x.map((value) => roundingError(value, mu)), new Float64Array(n)]);
  const pooled = withRoundingTies(concatenated([x.map((value) => value - mu), y]), errors);
  const { ranks, ties } = midranks(pooled);
  const varianceWith = (tied: number[]): number =>
    ((m * n) / 12) * (m + n + 1 - tieCubes(tied) / ((m + n) * (m + n - 1)));
  return {
    statistic: sumOf(ranks, 0, m) - (m * (m + 1)) / 2,
    sums: { a: x.toSorted(), b: y.map((value) => -value).sort(), triangle: false },
    variance: ties[0] === m + n ? 0 : varianceWith(ties),
    shiftedVariance: varianceWith(midranks(pooled.subarray(0, m)).ties.concat(midranks(pooled.subarray(m)).ties)),
    small: m < 50 && n < 50,
    obstacle: ties.length > 0 ? "ties" : undefined,
    distribution: () => rankSumDistribution(m, n),
  };
}

/** Bauer's (1972) interval: the sums that lie a critical count in from each end. A tiny sample lowers its level. */
function locationInterval(
  found: RankStatistic,
  side: Side,
  lattice: SymmetricLattice | undefined,
  correction: number,
): { confInt: ConfidenceInterval; level: number } {
  const count = pairCount(found.sums);
  const sd = Math.sqrt(found.shiftedVariance);
  const tail = tailOf(side);
  const wanted = lattice ? lattice.quantile(tail) - 1 : Math.floor(count / 2 - correction + normalQuantile(tail) * sd);
  const depth = Math.min(count - 1, Math.max(0, wanted));
  const leastTail = lattice ? lattice.atMost(0) : normalSf((count / 2 - correction) / sd);
  return {
    confInt: sidedInterval(
      side,
      () => pairSumAt(found.sums, depth),
      () => pairSumAt(found.sums, count - 1 - depth),
    ),
    level: wanted < 0 ? Math.min(side.level, 1 - ((1 - side.level) * leastTail) / tail) : side.level,
  };
}

/**
 * Wilcoxon's signed-rank test of one sample or of pairs, or the rank-sum (Mann-Whitney) test of two samples, with
 * the Hodges-Lehmann estimate and its interval. Values equal to `mu` are left out of the signed-rank test. Values
 * or differences that only rounding error separates are ties.
 *
 * @example
 * const test = wilcoxonTest([1.1, 2.2, 3.3, 4.4], [5, 6, 7, 8, 9]);
 * test.pValue; // => 0.01587
 */
export function wilcoxonTest<X extends Numbers | Frame, K extends string = string>(
  data: X,
  yOrOptions?: Numbers | null | WilcoxonOptions<ColumnOf<K, X>>,
): GroupTestResult<null, number, ConfidenceInterval>;
export function wilcoxonTest(
  x: Numbers,
  y: Numbers | null | undefined,
  options: WilcoxonOptions | undefined,
): GroupTestResult<null, number, ConfidenceInterval>;
export function wilcoxonTest(
  first: unknown,
  second?: unknown,
  third?: WilcoxonOptions,
): GroupTestResult<null, number, ConfidenceInterval> {
  const [other, options] = secondAndOptions(second, third);
  checkOptions(
    options,
    ["mu", "exact", "correct", "onWarning", ...TEST_OPTIONS, ...PAIR_OPTIONS, ...COMPARISON_OPTIONS],
    "wilcoxonTest",
  );
  const side = sideOf(options);
  const mu = checkNumber(options.mu ?? 0, "mu");
  const paired = checkBoolean(options.paired ?? false, "paired");
  const correction = checkBoolean(options.correct ?? true, "correct") ? 0.5 : 0;
  const data = readSamples("wilcoxonTest", first, other, options, { paired });
  const [x, y] = data.samples as [Float64Array, Float64Array?];
  const independent = y !== undefined && !paired;
  const name = `Wilcoxon ${independent ? "rank sum" : "signed rank"}`;
  if (data.unknown) return unknownGroupTest(`${name} test`, "interval");
  checkSamples("wilcoxonTest", data, 1, { finite: false });

  const found = independent ? rankSum(x, y, mu) : signedRank(x, y, mu);
  const { statistic, sums, obstacle } = found;
  if (found.variance === 0) throw constantData("wilcoxonTest");
  const exact = checkBoolean(options.exact ?? found.small, "exact");
  if (exact && obstacle) reportInexact(obstacle, options);
  const lattice = exact && !obstacle ? found.distribution() : undefined;
  const count = pairCount(sums);
  const z = (shift: number): number => (statistic - count / 2 + shift) / Math.sqrt(found.variance);
  const pValue = lattice
    ? sidedPValue(side, lattice.atMost(statistic), lattice.atLeast(statistic))
    : sidedPValue(side, normalSf(-z(correction)), normalSf(z(-correction)));

  const interval = locationInterval(found, side, lattice, correction);
  if (options.level !== undefined && interval.level < side.level) {
    throw new RangeError(
      `The sample is too small for a level of ${side.level}: its widest interval has ${formatNumber(interval.level, 4)}. ` +
        "Leave out the option level to get that one.",
    );
  }
  const middle = [...new Set([Math.floor((count - 1) / 2), Math.floor(count / 2)])].map((rank) =>
    pairSumAt(sums, rank),
  );
  const groups = estimatesBy(data, (values) => median(values));
  return groupTest(
    {
      ...side,
      ...interval,
      method: lattice ? `${name} exact test` : `${name} test${correction ? " with continuity correction" : ""}`,
      symbol: independent ? "W" : "V",
      statistic,
      pValue,
      estimate: middle[0]! / 2 + middle.at(-1)! / 2,
      parameter: independent ? "location shift" : "pseudomedian",
      nullValue: mu,
      ...comparisonFields(groups, "median of"),
      ...dataFields(data),
    },
    groups,
  );
}
