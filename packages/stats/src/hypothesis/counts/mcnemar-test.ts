import { counted, formatCount } from "@ogive/display/internal";
import { checkBoolean, checkOptions, sumOf } from "@ogive/numeric/internal";
import { secondAndOptions } from "../../input/kinds.ts";
import type { ColumnOf, Values } from "../../input/types.ts";
import {
  checkTwoByTwoOrMore,
  checkWholeCounts,
  type CountTable,
  tableFields,
  tableLine,
  type TwoWay,
} from "../../tables/two-way.ts";
import { chiSquareFields } from "../chi-square-tail.ts";
import { GROUP_OPTIONS, type GroupOptions } from "../test-options.ts";
import { testResult, type TestResult } from "../test-result.ts";
import { unknownTest } from "../test-samples.ts";
import { readTestTable } from "./table-input.ts";

/** The options of {@link mcnemarTest}. With a frame, `by` and `value` name the first and the second rating. */
export interface McnemarOptions<N extends string = string> extends GroupOptions<N> {
  /** Whether a 2 x 2 table gets a continuity correction; true by default. */
  correct?: boolean;
}

/** How many pairs changed each way, from the rows' rating to the columns'. */
function changesInWords({ cells, rowTotals, axes }: TwoWay): string {
  const k = rowTotals.length;
  const rises = sumOf(cells.filter((_, at) => at % k > Math.floor(at / k)));
  const falls = sumOf(cells.filter((_, at) => at % k < Math.floor(at / k)));
  const label = (axis: number, at: number) => axes?.[axis]!.labels[at] ?? `level ${at + 1}`;
  const [up, down] =
    k === 2
      ? [`${label(0, 0)} to ${label(1, 1)}`, `${label(0, 1)} to ${label(1, 0)}`]
      : ["to a later level", "to an earlier one"];
  const [from, to] = axes?.map(({ name }) => name) ?? ["rows", "columns"];
  return `from ${from} to ${to}: ${up} in ${counted(rises, "pair")}, ${down} in ${formatCount(falls)}`;
}

export function symmetryTest(table: TwoWay, correct: boolean): TestResult<number, null, null> {
  const { cells } = table;
  const k = table.rowTotals.length;
  const correction = correct && k === 2 && cells[1] !== cells[2] ? 1 : 0;
  let statistic = 0;
  for (let i = 0; i < k; i++) {
    for (let j = 0; j < i; j++) {
      const [below, above] = [cells[i * k + j]!, cells[j * k + i]!];
      statistic += (Math.abs(below - above) - correction) ** 2 / (below + above);
    }
  }
  return testResult({
    method: `McNemar's chi-square test${correction ? " with continuity correction" : ""}`,
    ...chiSquareFields(statistic, (k * (k - 1)) / 2),
    direction: changesInWords(table),
    hypothesis: "the table is not symmetric",
    ...tableFields(table),
  });
}

/**
 * McNemar's test of symmetry in a square table of paired ratings (Bowker's, beyond 2 x 2). As in R, the result is NaN
 * if two mirrored cells are both empty.
 *
 * @example
 * mcnemarTest([[794, 150], [86, 570]]).statistic; // => 16.818
 */
export function mcnemarTest<X extends CountTable | Values, K extends string = string>(
  data: X,
  yOrOptions?: Values | McnemarOptions<ColumnOf<K, X>>,
): TestResult<number, null, null>;
export function mcnemarTest(x: Values, y: Values, options: McnemarOptions | undefined): TestResult<number, null, null>;
export function mcnemarTest(x: unknown, second?: unknown, third?: McnemarOptions): TestResult<number, null, null> {
  const [y, options] = secondAndOptions(second, third);
  checkOptions(options, ["correct", ...GROUP_OPTIONS], "mcnemarTest");
  const table = readTestTable(x, y, options, true);
  if (!table) return unknownTest("McNemar's chi-square test", "df");
  checkTwoByTwoOrMore("mcnemarTest", table);
  checkWholeCounts(table.cells, "mcnemarTest");
  if (table.rowTotals.length !== table.columnTotals.length)
    throw new RangeError(`mcnemarTest needs a square table, not ${tableLine(table)}.`);
  return symmetryTest(table, checkBoolean(options.correct ?? true, "correct"));
}
