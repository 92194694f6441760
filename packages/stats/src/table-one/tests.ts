import type { RandomOptions } from "@ogive/numeric";
import { chiSquareTest } from "../hypothesis/counts/chi-square-test.ts";
import { anovaOneWay } from "../hypothesis/means/anova.ts";
import { tTest } from "../hypothesis/means/t-test.ts";
import { kruskalTest } from "../hypothesis/ranks/kruskal-test.ts";
import { wilcoxonTest } from "../hypothesis/ranks/wilcoxon-test.ts";
import { expectedCounts, isTwoByTwo, type TwoWay } from "../tables/two-way.ts";
import { extremes } from "../univariate/order-statistics.ts";
import { concatenated } from "../univariate/tie-runs.ts";
import { fisherOutcome } from "./fisher.ts";

/** A test's name and its p-value, or the reason why the data allow none, as a clause. */
export type Outcome = { readonly test: string; readonly pValue: number } | { readonly reason: string };

export const SAME_VALUES = { reason: "every row has the same value" };

function varies(values: Float64Array): boolean {
  const [least, greatest] = extremes(values);
  return least < greatest;
}

/** Why groups have no variances to judge their means by, if that is so. One of two may be constant. */
export function lackOfSpread(samples: readonly Float64Array[]): Outcome | undefined {
  if (samples.some((values) => values.length < 2)) return { reason: "a group has only one value" };
  if (!samples.every((values) => values.every(Number.isFinite))) return { reason: "a value is infinite" };
  if (samples.length === 2 ? samples.some(varies) : samples.every(varies)) return undefined;
  return varies(concatenated(samples)) ? { reason: "the values in a group are all equal" } : SAME_VALUES;
}

export function compareMeans(samples: readonly Float64Array[]): Outcome {
  return (
    lackOfSpread(samples) ??
    (samples.length === 2
      ? { test: "Welch's t test", pValue: tTest(samples[0]!, samples[1]!).pValue }
      : { test: "Welch's analysis of variance", pValue: anovaOneWay(samples, { equalVariance: false }).pValue })
  );
}

export function compareRanks(samples: readonly Float64Array[]): Outcome {
  if (!varies(concatenated(samples))) return SAME_VALUES;
  if (samples.length > 2) return { test: "Kruskal-Wallis test", pValue: kruskalTest(samples).pValue };
  // Its only warning is that ties make it approximate, as it is in any large sample.
  return { test: "Wilcoxon rank sum test", pValue: wilcoxonTest(samples[0]!, samples[1]!, { onWarning() {} }).pValue };
}

export function isSparse(table: TwoWay): boolean {
  return expectedCounts(table).some((count) => count < 5);
}

/** Pearson's test, or Fisher's where an expected count is below 5. The table has no empty row or column. */
export function compareCounts(table: TwoWay, options: RandomOptions): Outcome {
  if (isSparse(table)) return fisherOutcome(table, options);
  const width = table.columnTotals.length;
  const rows = table.rowTotals.map((_, i) => table.cells.subarray(i * width, (i + 1) * width));
  const test = `Pearson's chi-square test${isTwoByTwo(table) ? " with Yates's correction" : ""}`;
  return { test, pValue: chiSquareTest(rows).pValue };
}
