import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { type ColumnName, take } from "@ogive/data-frame/internal";
import { counted, type Document, formatTogether, table, type View } from "@ogive/display/internal";
import { checkNumber, checkOptions, didYouMean, listOfNames, showValue } from "@ogive/numeric/internal";
import { chiSquareFields } from "../hypothesis/chi-square-tail.ts";
import type { TestFields } from "../hypothesis/test-fields.ts";
import { TestResult } from "../hypothesis/test-result.ts";
import { levelLabels } from "../input/categories.ts";
import {
  checkFrame,
  columnsOfFrame,
  FOLLOW_UP_OPTIONS,
  type FollowUpOptions,
  namesIn,
  readFollowUp,
  rowsByGroup,
} from "./follow-up.ts";
import { logRankChiSquare, logRankSums } from "./log-rank.ts";

/** The options of {@link logRankTest}. */
export interface LogRankOptions<N extends string = string> extends Omit<FollowUpOptions<N>, "by"> {
  /** The column, or columns, of the groups to compare. */
  by: N | readonly N[];
  /** The column, or columns, within whose groups the curves are compared. */
  strata?: N | readonly N[];
  /** Weights each time by survival to this power. The default, 0, is the log-rank test, and 1 is Peto and Peto's. */
  rho?: number;
  /** The group to list first, which the report compares the other with. The statistic does not depend on it. */
  reference?: string | number | boolean;
}

/** A group's events, and those expected if all had one curve. With `rho` both are weighted. */
export type LogRankGroup = { group: string } & Record<"n" | "observed" | "expected", number>;

/** The result of {@link logRankTest}. */
export class LogRankResult extends TestResult<number, null, null> {
  /** A row for each group. */
  readonly groups: DataFrame<LogRankGroup>;

  /** @internal */
  constructor(fields: TestFields<number, null, null>, groups: DataFrame<LogRankGroup>) {
    super(fields);
    this.groups = groups;
  }

  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), groups: this.groups.toRows() };
  }

  protected override toDocument(view: View): Document {
    const rows = this.groups.toRows();
    const figures = (["n", "observed", "expected"] as const).map((name) => {
      const values = rows.map((row) => row[name]);
      return {
        heading: name,
        cells: view.numbers(name, values, (all) => formatTogether(all, 4)),
        align: "right" as const,
      };
    });
    const [first, second] = rows as [LogRankGroup, LogRankGroup];
    const excess = second.observed - second.expected;
    const way = `Against group ${first.group}, group ${second.group} has ${excess > 0 ? "more" : "fewer"} events than expected.`;
    const notes = rows.length === 2 && this.statistic > 1e-20 ? [way] : [];
    const names = { heading: "group", cells: rows.map(({ group }) => group) };
    return [...super.toDocument(view), table([names, ...figures], { indent: 2, notes })];
  }
}

const MOST_GROUPS = 500;

/**
 * The log-rank (Mantel-Cox) test that several groups have the same survival curve, or with `rho` the weighted test of
 * Harrington and Fleming (1982).
 *
 * @example
 * const trial = dataFrame({ weeks: [1, 2, 3, 4], died: [1, 1, 1, 1], arm: ["a", "a", "b", "b"] });
 * logRankTest(trial, { time: "weeks", event: "died", by: "arm" }).statistic; // => 2.8824
 */
export function logRankTest<S, K extends string>(
  frame: DataFrame<S>,
  options: LogRankOptions<ColumnName<K, S>>,
): LogRankResult;
export function logRankTest(frame: unknown, options: Partial<LogRankOptions> = {}): LogRankResult {
  checkOptions(options, [...FOLLOW_UP_OPTIONS, "strata", "rho", "reference"], "logRankTest");
  const rho = checkNumber(options.rho ?? 0, "rho", { min: -100, max: 100 });
  const [by, strata] = [namesIn(options.by, "by"), namesIn(options.strata, "strata")];
  const columns = columnsOfFrame(checkFrame(frame, "logRankTest"), options, strata);
  if (by.length === 0) throw new TypeError("logRankTest needs the option by: the column of the groups to compare.");
  const { subjects, keys, n, omitted } = readFollowUp(columns, {});
  const groups = rowsByGroup(keys.slice(0, by.length), n);
  if (groups.length < 2 || groups.length > MOST_GROUPS)
    throw new RangeError(
      `logRankTest compares from 2 to ${MOST_GROUPS} groups, but ${listOfNames(by)} has ${groups.length}.`,
    );
  const firstRows = Int32Array.from(groups, (rows) => rows[0]!);
  const texts = keys.slice(0, by.length).map(([, vector]) => levelLabels(take(vector, firstRows)));
  const labels = groups.map((_, g) => texts.map((text) => text[g]).join(", "));

  const sums = logRankSums(subjects, groups, rowsByGroup(keys.slice(by.length), n), rho);
  const { statistic, df } = logRankChiSquare(sums);
  if (df === 0)
    throw new RangeError("logRankTest needs an event at a time when two groups are at risk in one stratum.");
  const order = referenceFirst(labels, options.reference);
  const inOrder = (values: Float64Array) => Float64Array.from(order, (g) => values[g]!);
  const within = strata.length > 0 ? `, within strata of ${strata.join(" and ")}` : "";
  const events = counted(subjects.event.filter(Boolean).length, "event");
  return new LogRankResult(
    {
      method: rho === 0 ? "Log-rank test" : `Weighted log-rank test (rho = ${rho})`,
      ...chiSquareFields(statistic, df),
      data: `${options.time} by ${by.join(" and ")}${within}: n = ${n}, ${events}`,
      hypothesis: "the groups' survival curves differ",
      counting: "row",
      n,
      omitted,
    },
    dataFrame({
      group: order.map((g) => labels[g]!),
      n: Int32Array.from(order, (g) => groups[g]!.length),
      observed: inOrder(sums.observed),
      expected: inOrder(sums.expected),
    }) as DataFrame<LogRankGroup>,
  );
}

function referenceFirst(labels: readonly string[], reference: unknown): number[] {
  const first = reference === undefined ? 0 : labels.indexOf(String(reference));
  if (first >= 0) return [first, ...[...labels.keys()].filter((g) => g !== first)];
  const hint = didYouMean(String(reference), labels) || ` The groups are ${listOfNames(labels)}.`;
  throw new RangeError(`reference must be a group, but none is ${showValue(reference)}.${hint}`);
}
