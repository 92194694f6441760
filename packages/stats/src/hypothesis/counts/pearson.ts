import type { WarningOptions } from "@ogive/numeric";
import { warn } from "@ogive/numeric/internal";
import { sumBy } from "../group-moments.ts";

/** Pearson's statistic, with each gap between a count and its expectation shrunk by `correction`. */
export function pearsonStatistic(counts: Float64Array, expected: Float64Array, correction = 0): number {
  return sumBy(counts, (count, i) => (Math.abs(count - expected[i]!) - correction) ** 2 / expected[i]!);
}

/** Yates's half count for a 2 x 2 table, or the whole gap if that is less. */
export function yatesCorrection(counts: Float64Array, expected: Float64Array): number {
  return Math.min(0.5, ...counts.map((count, i) => Math.abs(count - expected[i]!)));
}

export function warnOfSmallCounts(expected: readonly number[] | Float64Array, options: WarningOptions): void {
  if (expected.some((count) => count < 5)) {
    warn(
      options,
      "small-expected-counts",
      "The chi-square approximation may be incorrect: an expected count is below 5. fisherTest and binomialTest are exact.",
    );
  }
}
