import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { studentizedRange } from "@ogive/distributions";
import { checkOptions, formatNumber } from "@ogive/numeric/internal";
import type { ColumnOf } from "../../input/types.ts";
import { type RowCounts, withRowCounts } from "../../print/row-counts.ts";
import { groupMoments } from "../group-moments.ts";
import { pairDirection, pairName } from "../pair-names.ts";
import { COMPARISON_OPTIONS, type GroupOptions, levelOf, type ReferenceOptions } from "../test-options.ts";
import { checkSamples, type Groups, readGroups } from "../test-samples.ts";
import { residualVariance } from "./anova.ts";

/** The options of {@link tukeyHsd}. `reference` is put first, so that it is subtracted from each of the others. */
export interface TukeyOptions<N extends string = string> extends GroupOptions<N>, ReferenceOptions {
  /** The chance that all the intervals hold at once; 0.95 by default. */
  level?: number;
}

/** A row of {@link tukeyHsd}. */
export type TukeyRow = { comparison: string } & Record<"estimate" | "lower" | "upper" | "pValue", number | null>;

/**
 * Tukey's honest significant differences between all pairs of means, in Kramer's form for unequal groups.
 * `"b-a"` is the mean of b less that of a; the samples of a list are numbered from 1.
 *
 * @example
 * const pairs = tukeyHsd({ a: [1, 2, 3], b: [2, 3, 4], c: [5, 6, 7] });
 * pairs.col("comparison"); // => ["b-a", "c-a", "c-b"]
 */
export function tukeyHsd<X extends Groups, K extends string = string>(
  groups: X,
  options: TukeyOptions<ColumnOf<K, X>> = {},
): DataFrame<TukeyRow> & RowCounts {
  checkOptions(options, ["level", ...COMPARISON_OPTIONS], "tukeyHsd");
  const level = levelOf(options);
  const data = readGroups("tukeyHsd", groups, options);
  checkSamples("tukeyHsd", data, 1);
  const moments = groupMoments(data.samples);
  const k = moments.length;
  const { variance, df } = residualVariance("tukeyHsd", moments);
  const range = studentizedRange({ groups: k, df });
  const critical = range.quantile(level);
  const pairs = moments.flatMap((a, i) =>
    moments.slice(i + 1).map((b, after) => ({
      comparison: pairName(data.labels, i + 1 + after, i),
      estimate: data.unknown ? NaN : b.offset - a.offset,
      unit: Math.sqrt((variance / 2) * (1 / a.n + 1 / b.n)),
    })),
  );
  const title = `Tukey's differences with ${formatNumber(100 * level, 6)}% intervals; ${pairDirection(data.labels)}`;
  const columns = {
    comparison: pairs.map(({ comparison }) => comparison),
    estimate: Float64Array.from(pairs, ({ estimate }) => estimate),
    lower: Float64Array.from(pairs, ({ estimate, unit }) => estimate - critical * unit),
    upper: Float64Array.from(pairs, ({ estimate, unit }) => estimate + critical * unit),
    pValue: Float64Array.from(pairs, ({ estimate, unit }) => range.sf(Math.abs(estimate) / unit)),
  };
  const table: DataFrame<TukeyRow> = dataFrame(columns, { title });
  return withRowCounts(table, data);
}
