import type { Numbers } from "@ogive/numeric";
import { checkOptions } from "@ogive/numeric/internal";
import type { ColumnOf, Observations } from "../../input/types.ts";
import { concatenated, forEachRun } from "../../univariate/tie-runs.ts";
import { type BlockOptions, readBlocks } from "../blocks.ts";
import { chiSquareFields } from "../chi-square-tail.ts";
import { ConstantData, sumBy } from "../group-moments.ts";
import { comparisonFields, estimatesBy, groupTest, type GroupTestResult, unknownGroupTest } from "../group-test.ts";
import { GROUP_OPTIONS } from "../test-options.ts";
import { withRoundingTies } from "./rounding-ties.ts";

/** Each value's midrank among those of its subject, where the value at i is of subject i mod n. */
function ranksWithin(values: Float64Array, n: number): Float64Array {
  const ranks = new Float64Array(values.length);
  const ranked = new Int32Array(n);
  forEachRun(values, (order, start, end) => {
    for (let i = start; i < end; i++) ranks[order[i]!] = ranked[order[i]! % n]!;
    for (let i = start; i < end; i++) ranked[order[i]! % n]!++;
    for (let i = start; i < end; i++) ranks[order[i]!] = (ranks[order[i]!]! + 1 + ranked[order[i]! % n]!) / 2;
  });
  return ranks;
}

/**
 * Friedman's (1937) rank test of whether repeated measures have the same location, corrected for ties. It takes a long
 * frame with `{ value, by, id }`, or a table with a row for each subject. A subject who lacks a measure is left out.
 * The estimate is Kendall's W, from 0 for no agreement among the subjects to 1.
 *
 * @example
 * friedmanTest([[1, 2, 3], [2, 3, 5], [1, 4, 3], [2, 5, 6]]).statistic; // => 6.5
 */
export function friedmanTest<X extends Observations | Readonly<Record<string, Numbers>>, K extends string = string>(
  data: X,
  options: BlockOptions<ColumnOf<K, X>> = {},
): GroupTestResult<number, number, null> {
  checkOptions(options, ["id", ...GROUP_OPTIONS], "friedmanTest");
  const method = "Friedman rank sum test";
  const blocks = readBlocks("friedmanTest", data, options);
  if (blocks.unknown) return unknownGroupTest(method, "df");
  const { samples, source, n, omitted } = blocks;
  const k = samples.length;
  const middle = (k + 1) / 2;
  const ranks = ranksWithin(withRoundingTies(concatenated(samples)), n);
  const spread = ranks.reduce((total, rank) => total + (rank - middle) ** 2, 0);
  if (spread === 0) throw new ConstantData("friedmanTest needs values that vary, but each subject's are constant.");
  const groups = estimatesBy(blocks, (_, j) => ranks.subarray(j * n, (j + 1) * n).reduce((a, b) => a + b) / n);
  const statistic = ((k - 1) * sumBy(groups.values, (mean) => (n * (mean - middle)) ** 2)) / spread;
  return groupTest(
    {
      method,
      ...chiSquareFields(statistic, k - 1),
      hypothesis: "the locations are not all equal",
      estimates: comparisonFields(groups, "mean rank of").estimates!,
      parameter: "Kendall's W",
      estimate: statistic / (n * (k - 1)),
      data: `${source ? `${source}: ` : ""}${k} measures of ${n} subjects`,
      counting: "subject",
      n,
      omitted,
    },
    groups,
  );
}
