import type { NdArray } from "@ogive/aops";
import { wrapReal } from "@ogive/aops/internal";
import type { DataFrame } from "@ogive/data-frame";
import type { Numbers, Random, WarningOptions } from "@ogive/numeric";
import { checkBoolean, checkNumber, checkOptions, checkSameLength, sumOf } from "@ogive/numeric/internal";
import { isFrame, isTabular, secondAndOptions } from "../../input/kinds.ts";
import { readNumbers } from "../../input/numbers.ts";
import type { ColumnOf, Values } from "../../input/types.ts";
import { handingOutCopies } from "../../print/copies.ts";
import type { RowCounts } from "../../print/row-counts.ts";
import {
  checkCounts,
  checkTwoByTwoOrMore,
  checkWholeCounts,
  type CountTable,
  expectedCounts,
  holdsCounts,
  isCrosstab,
  isTwoByTwo,
  mapMargins,
  tableFields,
  type TwoWay,
} from "../../tables/two-way.ts";
import { chiSquareFields } from "../chi-square-tail.ts";
import { GROUP_OPTIONS, type GroupOptions } from "../test-options.ts";
import { testResult, type TestResult } from "../test-result.ts";
import { unknownTest } from "../test-samples.ts";
import { pearsonStatistic, warnOfSmallCounts, yatesCorrection } from "./pearson.ts";
import { randomCounts, randomTable, simulatedPValue, type SimulationOptions } from "./simulate.ts";
import { readTestTable } from "./table-input.ts";

/** The options of {@link chiSquareTest}. */
export interface ChiSquareTestOptions<N extends string = string>
  extends GroupOptions<N>, SimulationOptions, WarningOptions {
  /** For a list of counts, the chances under the null hypothesis, which add up to 1; equal by default. */
  p?: Numbers;
  /** Whether a 2 x 2 table gets Yates's continuity correction; true by default. */
  correct?: boolean;
}

/** A chi-square test with its cells: lists for a list of counts, and ndarrays for a table. */
export interface ChiSquareTestResult<Cells = NdArray> extends TestResult<number, null, null> {
  /** The counts that the null hypothesis expects. */
  readonly expected: Cells;
  /** Pearson's residuals: (observed - expected) / √expected. */
  readonly residuals: Cells;
  /** The residuals over their standard errors (Haberman 1973). */
  readonly standardizedResiduals: Cells;
}

interface NullModel extends RowCounts {
  name: string;
  hypothesis: string;
  data: string;
  counts: Float64Array;
  expected: Float64Array;
  /** Each count's variance as a share of its expectation. */
  dispersion: Float64Array;
  df: number;
  correction: number;
  draw(random: Random): Float64Array;
  present(cells: Float64Array): NdArray | number[];
}

function givenChances(counts: Float64Array, p: Numbers | undefined): NullModel {
  if (counts.length < 2) throw new RangeError(`chiSquareTest needs at least 2 counts, but has ${counts.length}.`);
  const chances = p === undefined ? counts.map(() => 1 / counts.length) : readNumbers(p, "p");
  checkSameLength(chances.length, counts.length, "p", "the list of counts");
  for (const chance of chances) checkNumber(chance, "Each p", { above: 0 });
  if (Math.abs(sumOf(chances) - 1) > 1.5e-8) throw new RangeError(`p must add up to 1, not ${sumOf(chances)}.`);
  const total = sumOf(counts);
  return {
    name: "Chi-square test of given probabilities",
    hypothesis: `the probabilities are not ${p ? "as given" : "all equal"}`,
    n: total,
    omitted: 0,
    data: `${counts.length} counts (n = ${total})`,
    counts,
    expected: chances.map((chance) => chance * total),
    dispersion: chances.map((chance) => 1 - chance),
    df: counts.length - 1,
    correction: 0,
    draw: (random) => randomCounts(total, chances, random),
    present: (cells) => Array.from(cells),
  };
}

function independence(table: TwoWay, correct: boolean): NullModel {
  checkTwoByTwoOrMore("chiSquareTest", table);
  const { cells, rowTotals, columnTotals, total } = table;
  if (rowTotals.includes(0) || columnTotals.includes(0)) {
    throw new RangeError("chiSquareTest needs a count in every row and column. Leave the empty ones out.");
  }
  const expected = expectedCounts(table);
  return {
    name: "Pearson's chi-square test",
    hypothesis: "rows and columns are not independent",
    ...tableFields(table),
    counts: cells,
    expected,
    dispersion: mapMargins(table, (row, column) => (1 - row / total) * (1 - column / total)),
    df: (rowTotals.length - 1) * (columnTotals.length - 1),
    correction: correct && isTwoByTwo(table) ? yatesCorrection(cells, expected) : 0,
    draw: (random) => randomTable(table, random),
    present: (values) => wrapReal(values, [rowTotals.length, columnTotals.length]),
  };
}

/** The result of `frequencies` or of `valueCounts`, which is one list of counts though it has several columns. */
function isFrequencyTable(x: unknown): x is DataFrame {
  return isFrame(x) && x.names[0] === "value" && x.names[1] === "count";
}

function nullModelOf(x: unknown, y: unknown, options: ChiSquareTestOptions): NullModel | undefined {
  const correct = checkBoolean(options.correct ?? true, "correct") && options.simulations === undefined;
  const counts = holdsCounts(x) ? x.counts : isFrequencyTable(x) ? x.col("count") : x;
  const tabulated = y !== undefined || options.value !== undefined || options.by !== undefined;
  if (!tabulated && !isTabular(counts)) {
    const omitted = (x as Partial<RowCounts> | null)?.omitted ?? 0;
    return { ...givenChances(checkCounts(readNumbers(counts, "counts")), options.p), omitted };
  }
  const table = readTestTable(x, y, options);
  if (!table) return undefined;
  if (!tabulated && !isCrosstab(x) && (table.rowTotals.length === 1 || table.columnTotals.length === 1))
    return givenChances(table.cells, options.p);
  if (options.p !== undefined) throw new TypeError("p applies only to a list of counts, not to a table.");
  return independence(table, correct);
}

/**
 * Pearson's chi-square test: of independence, for a table of counts or two samples of categories; or of given
 * probabilities, for a list of counts.
 *
 * @example
 * chiSquareTest([[12, 5], [7, 19]]).pValue; // => 0.01225
 * chiSquareTest([18, 25, 17], { p: [0.25, 0.5, 0.25] }).expected; // => [15, 30, 15]
 */
export function chiSquareTest<Row extends { value: unknown; count: number }>(
  frequencies: DataFrame<Row>,
  options?: Omit<ChiSquareTestOptions, "value" | "by">,
): ChiSquareTestResult<number[]>;
export function chiSquareTest(counts: Numbers, options?: ChiSquareTestOptions): ChiSquareTestResult<number[]>;
export function chiSquareTest(x: Values, y: Values, options?: ChiSquareTestOptions): ChiSquareTestResult;
// The compiler reports the last form, so this one quotes a misspelt column.
export function chiSquareTest<X extends CountTable, K extends string = string>(
  table: X,
  options?: ChiSquareTestOptions<ColumnOf<K, X>>,
): ChiSquareTestResult;
export function chiSquareTest(
  x: unknown,
  second?: unknown,
  third?: ChiSquareTestOptions,
): ChiSquareTestResult<NdArray | number[]> {
  const [y, options] = secondAndOptions(second, third);
  checkOptions(options, ["p", "correct", "simulations", "random", "onWarning", ...GROUP_OPTIONS], "chiSquareTest");
  const model = nullModelOf(x, y, options);
  if (!model) return unknownTest("Pearson's chi-square test", "df");
  const { counts, expected, correction, hypothesis, data, n, omitted, present } = model;
  checkWholeCounts(counts, "chiSquareTest");
  const fields = chiSquareFields(pearsonStatistic(counts, expected, correction), model.df);
  let method = correction > 0 ? `${model.name} with Yates's continuity correction` : model.name;
  if (options.simulations === undefined) warnOfSmallCounts(expected, options);
  else {
    fields.pValue = simulatedPValue(options, fields.statistic * (1 - 1e-12), (random) =>
      pearsonStatistic(model.draw(random), expected),
    );
    method += ` (${options.simulations} simulations)`;
  }
  const residuals = counts.map((count, i) => (count - expected[i]!) / Math.sqrt(expected[i]!));
  const result = Object.assign(testResult({ method, ...fields, hypothesis, data, n, omitted }), {
    expected: present(expected),
    residuals: present(residuals),
    standardizedResiduals: present(residuals.map((residual, i) => residual / Math.sqrt(model.dispersion[i]!))),
  });
  return handingOutCopies(result);
}
