import { checkBoolean, checkNumber, checkOptions } from "@ogive/numeric/internal";
import { logGamma } from "@ogive/special";
import type { EventOptions } from "../../input/events.ts";
import { secondAndOptions } from "../../input/kinds.ts";
import type { ColumnOf, Values } from "../../input/types.ts";
import { cellChances, cellRange } from "../../null-distributions/odds-ratio.ts";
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
  COMPARISON_OPTIONS,
  type GroupOptions,
  type ReferenceOptions,
  type Side,
  sideOf,
  TEST_OPTIONS,
  type TestOptions,
} from "../test-options.ts";
import { comparisonFields, groupTest, type GroupTestResult, unknownGroupTest } from "../group-test.ts";
import { conditionalOddsRatio } from "./conditional-odds.ts";
import { TIE } from "./exact-tails.ts";
import { type OddsLayout, oddsLayout } from "./odds-table.ts";
import { randomTable, simulatedPValue, type SimulationOptions } from "./simulate.ts";
import { readTestTable } from "./table-input.ts";

/** The options of {@link fisherTest}. `exact` and `simulations` are for tables beyond 2 x 2, and `alternative`, `reference` and `event` for 2 x 2 ones. */
export interface FisherTestOptions<N extends string = string>
  extends TestOptions, GroupOptions<N>, ReferenceOptions, EventOptions, SimulationOptions {
  /** The odds ratio of a 2 x 2 table under the null hypothesis; 1 by default. */
  oddsRatio?: number;
  /** Whether to work for several seconds on a large table, which is otherwise refused within one; false by default. */
  exact?: boolean;
}

const method = "Fisher's exact test";
/** How many times the usual work `exact` allows. */
const EXACT_EFFORT = 15;

function twoByTwo(table: TwoWay, layout: OddsLayout, oddsRatio: number, side: Side): GroupTestResult<null> {
  const { cells, rowTotals, columnTotals, total } = table;
  const top = layout.isInverted ? 1 : 0;
  const margins = { row: rowTotals[top]!, column: columnTotals[0]!, total };
  const count = {
    seen: cells[2 * top]!,
    range: cellRange(margins),
    underNull: cellChances(margins, oddsRatio),
    chancesAt: (logRatio: number) => cellChances(margins, Math.exp(logRatio), 1e-30),
  };
  const { chance, ...found } = conditionalOddsRatio(count, side);
  const { rows, eventColumn, labels, direction } = layout;
  const sizes = rows.map((row) => rowTotals[row]!);
  const groups = { labels, sizes, values: rows.map((row, i) => cells[2 * row + eventColumn]! / sizes[i]!) };
  return groupTest(
    {
      ...side,
      ...found,
      method,
      symbol: "P(table)",
      statistic: chance,
      parameter: "odds ratio",
      nullValue: oddsRatio,
      ...comparisonFields(groups, "proportion"),
      direction,
      ...tableFields(table),
    },
    groups,
  );
}

function larger(whole: TwoWay, options: FisherTestOptions): GroupTestResult<null> {
  const table = occupied(whole);
  const { cells, rowTotals, columnTotals, total } = table;
  const cost = (counts: ArrayLike<number>): number => sumBy(counts, (count) => logGamma(count + 1));
  const exact = (): number =>
    rowTotals.length === 1 || columnTotals.length === 1
      ? 1
      : tablesNoLikelier(cells, rowTotals, columnTotals, options.exact ? EXACT_EFFORT : 1);
  const simulated = options.simulations !== undefined;
  const labels = table.axes?.[0]!.labels ?? rowTotals.map((_, i) => String(i + 1));
  return groupTest(
    {
      method: simulated ? `${method} (${options.simulations} simulations)` : method,
      symbol: "P(table)",
      statistic: Math.exp(cost(rowTotals) + cost(columnTotals) - cost([total]) - cost(cells)),
      pValue: simulated
        ? simulatedPValue(options, cost(cells) - TIE, (random) => cost(randomTable(table, random)))
        : exact(),
      hypothesis: "rows and columns are not independent",
      ...tableFields(whole),
    },
    { labels, sizes: rowTotals, values: rowTotals.map(() => NaN) },
  );
}

/**
 * Fisher's exact test of independence in a table of any shape. The statistic is the table's own probability.
 * A 2 x 2 table also gets the conditional maximum-likelihood odds ratio and its exact interval. With named
 * levels that is the odds of `event` in the other group over those in `reference`, which by default is the first.
 *
 * @example
 * fisherTest([[3, 1], [1, 3]]).pValue; // => 0.4857
 */
export function fisherTest<X extends CountTable | Values, K extends string = string>(
  data: X,
  yOrOptions?: Values | FisherTestOptions<ColumnOf<K, X>>,
): GroupTestResult<null>;
export function fisherTest(x: Values, y: Values, options: FisherTestOptions | undefined): GroupTestResult<null>;
export function fisherTest(x: unknown, second?: unknown, third?: FisherTestOptions): GroupTestResult<null> {
  const [y, options] = secondAndOptions(second, third);
  checkOptions(
    options,
    ["oddsRatio", "event", "exact", "simulations", "random", ...TEST_OPTIONS, ...COMPARISON_OPTIONS],
    "fisherTest",
  );
  const side = sideOf(options);
  const oddsRatio = checkNumber(options.oddsRatio ?? 1, "oddsRatio", { above: 0 });
  if (checkBoolean(options.exact ?? false, "exact") && options.simulations !== undefined)
    throw new TypeError("fisherTest takes exact: true or simulations, not both.");
  const table = readTestTable(x, y, options);
  if (!table) return unknownGroupTest(method, "interval");
  checkTwoByTwoOrMore("fisherTest", table);
  checkWholeCounts(table.cells, "fisherTest");
  if (isTwoByTwo(table)) return twoByTwo(table, oddsLayout(table.axes, options), oddsRatio, side);
  if (side.alternative !== "two-sided" || oddsRatio !== 1 || (options.reference ?? options.event) !== undefined)
    throw new RangeError("reference, event, alternative and oddsRatio apply only to a 2 x 2 table.");
  return larger(table, options);
}
