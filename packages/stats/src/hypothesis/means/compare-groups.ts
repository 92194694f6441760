import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { isNumericType } from "@ogive/data-frame/internal";
import { f, studentT } from "@ogive/distributions";
import type { MissingOptions } from "@ogive/numeric";
import { checkOptions, checkString, showValue } from "@ogive/numeric/internal";
import { isFrame } from "../../input/kinds.ts";
import type { ColumnOf, Frame } from "../../input/types.ts";
import { type RowCounts, withRowCounts } from "../../print/row-counts.ts";
import { groupMoments, type GroupMoments } from "../group-moments.ts";
import { type ReferenceOptions, type Side, sidedPValue, sideOf, type TestOptions } from "../test-options.ts";
import { readSamples } from "../test-samples.ts";
import { isResolved, meanEstimate } from "./mean-difference.ts";

/** The options of {@link compareGroups}. */
export interface CompareGroupsOptions<N extends string = string>
  extends MissingOptions, ReferenceOptions, Pick<TestOptions, "alternative"> {
  /** The column that splits the rows into two groups. */
  by: N;
}

const COUNTS = ["n1", "n2", "missing1", "missing2"] as const;
const MEASURES = [
  "mean1",
  "mean2",
  "sd1",
  "sd2",
  "studentT",
  "studentDf",
  "studentP",
  "welchT",
  "welchDf",
  "welchP",
  "varianceF",
  "varianceDf1",
  "varianceDf2",
  "varianceP",
] as const;

/** A row of {@link compareGroups}. */
export type GroupComparisonRow = Record<"variable" | "group1" | "group2", string> &
  Record<(typeof COUNTS)[number], number> &
  Record<(typeof MEASURES)[number], number | null>;

function tColumns(groups: GroupMoments[], equalVariance: boolean, side: Side): number[] {
  const { estimate, stdError, df } = meanEstimate(groups, equalVariance);
  if (!isResolved(stdError, groups)) return [NaN, NaN, NaN];
  const [t, reference] = [estimate / stdError, studentT({ df })];
  return [t, df, sidedPValue(side, reference.cdf(t), reference.sf(t))];
}

function measures(samples: Float64Array[], side: Side): number[] {
  const [a, b] = groupMoments(samples) as [GroupMoments, GroupMoments];
  const ratio = a.variance / b.variance;
  const reference = Number.isNaN(ratio) ? undefined : f({ df1: a.n - 1, df2: b.n - 1 });
  return [
    ...[a.mean, b.mean, Math.sqrt(a.variance), Math.sqrt(b.variance)],
    ...tColumns([a, b], true, side),
    ...tColumns([a, b], false, side),
    ...(reference ? [ratio, a.n - 1, b.n - 1, sidedPValue(side, reference.cdf(ratio), reference.sf(ratio))] : []),
  ];
}

/**
 * Compares two groups on each numeric column: Student's t test, Welch's, and the F test of the variances.
 * A test that a column is too short or too constant for is missing. `omitted` counts the rows that have no group.
 *
 * @example
 * const trial = dataFrame({ arm: ["a", "a", "a", "b", "b", "b"], score: [1, 2, 3, 4, 6, 8] });
 * compareGroups(trial, { by: "arm" }).col("welchT"); // => [-3.0984]
 */
export function compareGroups<X extends Frame, K extends string = string>(
  frame: X,
  options: CompareGroupsOptions<ColumnOf<K, X>>,
): DataFrame<GroupComparisonRow> & RowCounts {
  if (!isFrame(frame)) throw new TypeError(`compareGroups needs a frame, not ${showValue(frame)}.`);
  checkOptions(options, ["by", "reference", "alternative", "missing"], "compareGroups");
  const side = sideOf(options);
  const by = checkString(options.by, "by");
  const variables = frame.names.filter((name) => name !== by && isNumericType(frame.col(name).type));
  if (variables.length === 0) throw new RangeError("compareGroups needs a numeric column besides the one in by.");
  const rows = variables.map((value) => {
    const { samples, labels, unknown } = readSamples("compareGroups", frame, undefined, { ...options, value });
    const whole = readSamples("compareGroups", frame, undefined, { ...options, value, missing: "propagate" }).samples;
    const missing = whole.map((values) => values.filter(Number.isNaN).length);
    const counts = [...whole.map((values, i) => values.length - missing[i]!), ...missing];
    return { labels, counts, measures: unknown ? [] : measures(samples, side) };
  });
  const columns = {
    variable: variables,
    group1: rows.map(({ labels }) => labels[0]!),
    group2: rows.map(({ labels }) => labels[1]!),
    ...Object.fromEntries(COUNTS.map((name, j) => [name, Int32Array.from(rows, ({ counts }) => counts[j]!)])),
    ...Object.fromEntries(MEASURES.map((name, j) => [name, Float64Array.from(rows, (row) => row.measures[j] ?? NaN)])),
  };
  const omitted = frame.col(by).missingCount;
  const { labels } = rows[0]!;
  const title = `Means: ${labels.join(" minus ")}; variances: ${labels.join(" over ")}`;
  const table = dataFrame(columns, { title }) as unknown as DataFrame<GroupComparisonRow>;
  return withRowCounts(table, { n: frame.nrow - omitted, omitted });
}
