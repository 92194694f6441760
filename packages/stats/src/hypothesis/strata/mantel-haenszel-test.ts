import { checkBoolean, checkOptions } from "@ogive/numeric/internal";
import { normalSf } from "@ogive/special/internal";
import type { EventOptions } from "../../input/events.ts";
import type { ColumnOf } from "../../input/types.ts";
import { type CountTable, isTwoByTwo, type TwoWay } from "../../tables/two-way.ts";
import { chiSquareFields } from "../chi-square-tail.ts";
import { conditionalOddsRatio } from "../counts/conditional-odds.ts";
import { oddsLayout } from "../counts/odds-table.ts";
import { waldRatio } from "../counts/wald-ratio.ts";
import { sumBy } from "../group-moments.ts";
import { comparisonFields, groupTest, type GroupTestResult, unknownGroupTest } from "../group-test.ts";
import type { ConfidenceInterval, TestFields } from "../test-fields.ts";
import {
  COMPARISON_OPTIONS,
  type ReferenceOptions,
  type Side,
  sidedPValue,
  sideOf,
  TEST_OPTIONS,
  type TestOptions,
} from "../test-options.ts";
import { stratifiedCount } from "./exact-sum.ts";
import { generalAssociation } from "./general-association.ts";
import { readStrata, type StrataOptions } from "./strata-input.ts";

/** The options of {@link mantelHaenszelTest}. Those about the odds ratio are for 2 x 2 strata. */
export interface MantelHaenszelOptions<N extends string = string>
  extends TestOptions, StrataOptions<N>, ReferenceOptions, EventOptions {
  /** Whether 2 x 2 strata get a continuity correction; true by default. */
  correct?: boolean;
  /** Whether to give the exact conditional test and interval; false by default. */
  exact?: boolean;
}

type Outcome = Omit<TestFields<number | null, number, ConfidenceInterval>, "n" | "omitted">;

/** A stratum whose odds ratio is a d / (b c). */
type Fourfold = Record<"a" | "b" | "c" | "d" | "n", number>;

function fourfold({ cells, total }: TwoWay, isInverted: boolean): Fourfold {
  const [top, bottom] = isInverted ? [2, 0] : [0, 2];
  return { a: cells[top]!, b: cells[top + 1]!, c: cells[bottom]!, d: cells[bottom + 1]!, n: total };
}

function nullVariance(strata: Fourfold[]): number {
  return sumBy(strata, ({ a, b, c, d, n }) => ((a + b) * (c + d) * (a + c) * (b + d)) / (n * n * (n - 1)));
}

function crossProducts(strata: Fourfold[]): [concordant: number, discordant: number] {
  return [sumBy(strata, ({ a, d, n }) => (a * d) / n), sumBy(strata, ({ b, c, n }) => (b * c) / n)];
}

/** Mantel and Haenszel (1959), with the variance of Robins, Breslow and Greenland (1986). */
function approximate(strata: Fourfold[], correct: boolean, side: Side): Outcome {
  const [r, s] = crossProducts(strata);
  // Halves are common, and must not lose their correction to rounding.
  const correction = correct && Math.abs(r - s) >= 0.5 - 1e-10 ? 0.5 : 0;
  const z = (Math.sign(r - s) * Math.max(0, Math.abs(r - s) - correction)) / Math.sqrt(nullVariance(strata));
  const logVariance = sumBy(
    strata,
    ({ a, b, c, d, n }) => (((a + d) / r + (b + c) / s) * ((a * d) / r + (b * c) / s)) / (2 * n * n),
  );
  const { estimate, lower, upper } = waldRatio(r / s, logVariance, side);
  return {
    method: `Mantel-Haenszel chi-square test${correction ? " with continuity correction" : ""}`,
    ...chiSquareFields(z * z, 1),
    pValue: sidedPValue(side, normalSf(-z), normalSf(z)),
    estimate,
    confInt: [lower, upper],
  };
}

function exactly(strata: Fourfold[], side: Side): Outcome {
  const [r, s] = crossProducts(strata);
  const margins = strata.map(({ a, b, c, n }) => ({ row: a + b, column: a + c, total: n }));
  const seen = sumBy(strata, ({ a }) => a);
  const near = r > 0 && s > 0 ? r / s : (r + 0.5) / (s + 0.5);
  const { pValue, estimate, confInt } = conditionalOddsRatio(stratifiedCount(margins, seen, near), side);
  return {
    method: "Exact conditional test of independence in strata",
    symbol: "S",
    statistic: seen,
    pValue,
    estimate,
    confInt,
  };
}

function uninformative(): RangeError {
  return new RangeError(
    "mantelHaenszelTest needs strata within which the groups meet and the outcomes vary, but too few do.",
  );
}

/**
 * The Cochran-Mantel-Haenszel test of whether two variables are independent within each stratum. It takes a crosstab of
 * group, outcome and stratum, or a frame with `{ value, by, strata }`. With two groups and two outcomes it estimates the
 * common odds ratio: of `event` in the other group over `reference`, which by default is the first.
 *
 * @example
 * const admissions = await datasets.load("UCBAdmissions");
 * const table = crosstab(admissions, ["Gender", "Admit", "Dept"], { weights: "Freq" });
 * mantelHaenszelTest(table, { reference: "Female", event: "Admitted" }).estimate; // => 0.9047
 */
export function mantelHaenszelTest<
  X extends CountTable | readonly (readonly (readonly number[])[])[],
  K extends string = string,
>(data: X, options: MantelHaenszelOptions<ColumnOf<K, X>> = {}): GroupTestResult<number | null> {
  checkOptions(
    options,
    ["correct", "exact", "event", "strata", "weights", ...TEST_OPTIONS, ...COMPARISON_OPTIONS],
    "mantelHaenszelTest",
  );
  const side = sideOf(options);
  const correct = checkBoolean(options.correct ?? true, "correct");
  const exact = checkBoolean(options.exact ?? false, "exact");
  const found = readStrata("mantelHaenszelTest", data, options);
  if (!found) return unknownGroupTest("Mantel-Haenszel chi-square test", "df", "interval");
  const { tables, axes, n, omitted } = found;
  const { rowTotals, columnTotals } = tables[0]!;
  const size = (row: number): number => sumBy(tables, (table) => table.rowTotals[row]!);
  const layers = `${tables.length} ${tables.length === 1 ? "stratum" : "strata"}`;
  const counts = { data: `a ${rowTotals.length} x ${columnTotals.length} table in ${layers} (n = ${n})`, n, omitted };

  if (!isTwoByTwo(tables[0]!)) {
    if (exact || side.alternative !== "two-sided" || (options.reference ?? options.event) !== undefined)
      throw new RangeError("exact, reference, event and alternative apply only to 2 x 2 strata.");
    const { statistic, df } = generalAssociation(tables);
    if (Number.isNaN(statistic)) throw uninformative();
    const labels = axes?.[0]!.labels ?? rowTotals.map((_, i) => String(i + 1));
    const hypothesis = "rows and columns are not independent within strata";
    return groupTest(
      { method: "Cochran-Mantel-Haenszel test", ...chiSquareFields(statistic, df), hypothesis, ...counts },
      { labels, sizes: labels.map((_, row) => size(row)), values: labels.map(() => NaN) },
    );
  }
  const { isInverted, rows, eventColumn, labels, direction } = oddsLayout(axes, options);
  const strata = tables.map((table) => fourfold(table, isInverted));
  if (nullVariance(strata) === 0) throw uninformative();
  const outcome = exact ? exactly(strata, side) : approximate(strata, correct, side);
  const values = rows.map((row) => sumBy(tables, ({ cells }) => cells[2 * row + eventColumn]!) / size(row));
  const groups = { labels, sizes: rows.map(size), values };
  const { estimates } = comparisonFields(groups, "crude proportion");
  return groupTest(
    { ...side, ...outcome, parameter: "common odds ratio", nullValue: 1, estimates, direction, ...counts },
    groups,
  );
}
