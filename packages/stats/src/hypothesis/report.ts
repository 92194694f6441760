import {
  counted,
  type Document,
  facts,
  formatFigure,
  formatPaperPValue,
  formatPrecisePValue,
  heading,
  paragraph,
  pValueClause,
  type View,
} from "@ogive/display/internal";
import { formatNumber } from "@ogive/numeric/internal";
import type { ConfidenceInterval, DegreesOfFreedom, TestFields } from "./test-fields.ts";

type Fields = TestFields<DegreesOfFreedom | null, number | null, ConfidenceInterval | null>;

const RELATIONS = { "two-sided": "is not", less: "is less than", greater: "is greater than" };

/** The statistic, its degrees of freedom and its p-value on one line. */
export function statisticLine(
  symbol: string,
  { statistic, df, pValue, tabulated }: Pick<Fields, "statistic" | "df" | "pValue" | "tabulated">,
  view: View,
): string {
  const freedom = [df ?? []].flat().map((part) => {
    const usual = formatNumber(part, 5);
    return Number.isInteger(part) ? view.cells("df", [part], () => [usual])[0] : view.number("df", part, () => usual);
  });
  return [
    `${symbol} = ${view.number("statistic", statistic)}`,
    ...(freedom.length > 0 ? [`df = ${freedom.join(" and ")}`] : []),
    tabulated
      ? tabulatedClause(pValue, tabulated, view)
      : pValueClause(view.number("pValue", pValue, formatPrecisePValue)),
  ].join(", ");
}

const USUAL_LEVELS = [0.05, 0.1];

/** Between a table's entries a p-value is rough, and beyond them only the bound is sure, whatever digits are asked for. */
function tabulatedClause(pValue: number, [least, most]: readonly [number, number], view: View): string {
  const rounded = Number(pValue.toFixed(2));
  const crosses = USUAL_LEVELS.some((level) => pValue < level !== rounded < level);
  const text = view.number("pValue", pValue, () =>
    crosses ? formatPaperPValue(pValue, USUAL_LEVELS) : pValue.toFixed(2),
  );
  return pValue < least ? `p < ${least}` : pValue > most ? `p > ${most}` : pValueClause(text);
}

/** Five digits, or as many more as it takes to show how far apart values with a large offset are. */
function digitsFor(values: number[]): number {
  const finite = values.filter(Number.isFinite);
  const size = finite.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const spread = finite.reduce((most, value) => Math.max(most, Math.abs(value - finite[0]!)), 0);
  return spread > 0 ? Math.min(15, Math.max(5, 3 + Math.ceil(Math.log10(size / spread)))) : 5;
}

/** The alternative hypothesis in words. */
export function hypothesisOf({ hypothesis, alternative, parameter, nullValue }: Fields): string | undefined {
  if (hypothesis || !alternative || nullValue === undefined) return hypothesis;
  return `the ${parameter} ${RELATIONS[alternative]} ${formatNumber(nullValue, 12)}`;
}

/** A row of a report. */
export type Fact = [label: string, text: string];

export function intervalLabel(level: number): string {
  return `${formatNumber(100 * level, 6)}% interval`;
}

/** What was compared and which way, with what was left out. */
export function dataFacts(test: Pick<Fields, "data" | "omitted" | "counting" | "direction">): Fact[] {
  const rows: Fact[] = [];
  if (test.data) rows.push(["data", test.data]);
  if (test.omitted > 0)
    rows.push(["left out", `${counted(test.omitted, test.counting ?? "observation")} with missing values`]);
  if (test.direction) rows.push(["direction", test.direction]);
  return rows;
}

/** Each sample's estimate, then the parameter's and its interval. */
export function estimateFacts(
  {
    parameter,
    estimate,
    confInt,
    level,
    estimates = {},
  }: Pick<Fields, "parameter" | "estimate" | "confInt" | "level" | "estimates">,
  view: View,
): Fact[] {
  const figure = (name: string, value: number, digits: number): string =>
    view.number(name, value, () => formatFigure(value, digits));
  const sampleDigits = digitsFor(Object.values(estimates));
  const rows = Object.entries(estimates).map(([label, value]): Fact => [
    label,
    figure("estimates", value, sampleDigits),
  ]);
  const digits = digitsFor([...(confInt ?? []), estimate ?? NaN]);
  if (estimate != null) rows.push([parameter ?? "estimate", figure("estimate", estimate, digits)]);
  if (confInt && level)
    rows.push([intervalLabel(level), confInt.map((end) => figure("confInt", end, digits)).join(" to ")]);
  return rows;
}

function liftFacts({ lift, level }: Fields, view: View): Fact[] {
  if (!lift) return [];
  const percent = (share: number): string =>
    view.number("lift", share, () => {
      if (!Number.isFinite(share)) return Number.isNaN(share) ? null : formatNumber(share);
      return `${share > 0 ? "+" : ""}${formatNumber(100 * share, 4)}%`;
    });
  const interval = `${intervalLabel(level!)} ${percent(lift.lower)} to ${percent(lift.upper)}`;
  return [["lift", `${percent(lift.estimate)} (${interval})`]];
}

export function testDocument(test: Fields, view: View): Document {
  const rows = dataFacts(test);
  const hypothesis = hypothesisOf(test);
  if (hypothesis) rows.push(["alternative", hypothesis]);
  rows.push(...estimateFacts(test, view), ...liftFacts(test, view));
  if (test.tabulated) rows.push(["p-value", "approximate, from a table of critical values"]);
  for (const [label, p] of Object.entries(test.parts ?? {}))
    rows.push([label, pValueClause(view.number("pValue", p, formatPrecisePValue))]);
  const line = statisticLine(test.symbol, test, view);
  // Outside a terminal the table is what gets copied, so it holds the test's outcome too.
  if (view.form !== "text") return [heading(test.method), facts([["test", line], ...rows])];
  return [heading(test.method), paragraph([line], { tight: true, indent: 2 }), facts(rows, { indent: 2 })];
}
