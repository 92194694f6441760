import { findRoot } from "@ogive/numeric";
import { checkNumber, checkOptions } from "@ogive/numeric/internal";
import { logGamma } from "@ogive/special";
import { secondAndOptions } from "../../input/kinds.ts";
import type { ColumnOf, Values } from "../../input/types.ts";
import { cellChances, cellRange, expectation } from "../../null-distributions/odds-ratio.ts";
import { tablesNoLikelier } from "../../null-distributions/table-network.ts";
import {
  checkTwoByTwoOrMore,
  checkWholeCounts,
  type CountTable,
  isTwoByTwo,
  occupied,
  tableFields,
  type TwoWay,
} from "../../tables/two-way.ts";
import { sumBy } from "../group-moments.ts";
import {
  GROUP_OPTIONS,
  type GroupOptions,
  type Side,
  sidedInterval,
  sideOf,
  TEST_OPTIONS,
  type TestOptions,
} from "../test-options.ts";
import { testResult, type TestResult } from "../test-result.ts";
import { unknownTest } from "../test-samples.ts";
import { TIE } from "./exact-tails.ts";
import { randomTable, simulatedPValue, type SimulationOptions } from "./simulate.ts";
import { readTestTable } from "./table-input.ts";

/** The options of {@link fisherTest}. `simulations` is for tables beyond 2 x 2, and `alternative` for 2 x 2 ones. */
export interface FisherTestOptions<N extends string = string> extends TestOptions, GroupOptions<N>, SimulationOptions {
  /** The odds ratio of a 2 x 2 table under the null hypothesis; 1 by default. */
  oddsRatio?: number;
}

const method = "Fisher's exact test";

function twoByTwo(table: TwoWay, oddsRatio: number, side: Side): TestResult<null> {
  const seen = table.cells[0]!;
  const margins = { row: table.rowTotals[0]!, column: table.columnTotals[0]!, total: table.total };
  const [least, most] = cellRange(margins);
  const underNull = cellChances(margins, oddsRatio);
  const chance = underNull.chances[seen - underNull.first] ?? 0;
  const extreme = {
    less: (count: number) => count <= seen,
    greater: (count: number) => count >= seen,
    "two-sided": (_: number, other: number) => other <= chance * (1 + TIE),
  };
  const ratioWhere = (f: (count: number) => number | boolean, target: number): number =>
    Math.exp(findRoot((logRatio) => expectation(cellChances(margins, Math.exp(logRatio)), f) - target, -120, 120));
  const lower = (tail: number): number => (seen === least ? 0 : ratioWhere(extreme.greater, tail));
  const upper = (tail: number): number => (seen === most ? Infinity : ratioWhere(extreme.less, tail));
  const estimate = seen === least ? 0 : seen === most ? Infinity : ratioWhere((count) => count - seen, 0);
  return testResult({
    ...side,
    method,
    symbol: "P(table)",
    statistic: chance,
    pValue: Math.min(1, expectation(underNull, extreme[side.alternative])),
    estimate: least === most ? NaN : estimate,
    confInt: sidedInterval(side, lower, upper, [0, Infinity]),
    parameter: "odds ratio",
    nullValue: oddsRatio,
    ...tableFields(table),
  });
}

function larger(whole: TwoWay, options: SimulationOptions): TestResult<null> {
  const table = occupied(whole);
  const { cells, rowTotals, columnTotals, total } = table;
  const cost = (counts: ArrayLike<number>): number => sumBy(counts, (count) => logGamma(count + 1));
  const exact = (): number =>
    rowTotals.length === 1 || columnTotals.length === 1 ? 1 : tablesNoLikelier(cells, rowTotals, columnTotals);
  const simulated = options.simulations !== undefined;
  return testResult({
    method: simulated ? `${method} (${options.simulations} simulations)` : method,
    symbol: "P(table)",
    statistic: Math.exp(cost(rowTotals) + cost(columnTotals) - cost([total]) - cost(cells)),
    pValue: simulated
      ? simulatedPValue(options, cost(cells) - TIE, (random) => cost(randomTable(table, random)))
      : exact(),
    hypothesis: "rows and columns are not independent",
    ...tableFields(whole),
  });
}

/**
 * Fisher's exact test of independence in a table of any shape. The statistic is the table's own probability.
 * A 2 x 2 table also gets the conditional maximum-likelihood odds ratio and its exact interval.
 *
 * @example
 * fisherTest([[3, 1], [1, 3]]).pValue; // => 0.4857
 */
export function fisherTest<X extends CountTable | Values, K extends string = string>(
  data: X,
  yOrOptions?: Values | FisherTestOptions<ColumnOf<K, X>>,
): TestResult<null>;
export function fisherTest(x: Values, y: Values, options: FisherTestOptions | undefined): TestResult<null>;
export function fisherTest(x: unknown, second?: unknown, third?: FisherTestOptions): TestResult<null> {
  const [y, options] = secondAndOptions(second, third);
  checkOptions(options, ["oddsRatio", "simulations", "random", ...TEST_OPTIONS, ...GROUP_OPTIONS], "fisherTest");
  const side = sideOf(options);
  const oddsRatio = checkNumber(options.oddsRatio ?? 1, "oddsRatio", { above: 0 });
  const table = readTestTable(x, y, options);
  if (!table) return unknownTest(method, "interval");
  checkTwoByTwoOrMore("fisherTest", table);
  checkWholeCounts(table.cells, "fisherTest");
  if (isTwoByTwo(table)) return twoByTwo(table, oddsRatio, side);
  if (side.alternative !== "two-sided" || oddsRatio !== 1)
    throw new RangeError("alternative and oddsRatio apply only to a 2 x 2 table.");
  return larger(table, options);
}
