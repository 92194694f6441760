import { roundingTo } from "@ogive/aops/internal";
import type { DataFrame } from "@ogive/data-frame";
import {
  type Block,
  type Cell,
  formatColumn,
  formatPValueColumn,
  formatTogether,
  heading,
  paragraph,
  showsWhole,
  significanceStars,
  STARS_LEGEND,
  table,
  type TableColumn,
  type View,
} from "@ogive/display/internal";
import type { Estimation } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";
import { errorNotes } from "../inference/uncertainty.ts";

const DIGITS = 4;

/** The coefficients as R's summaries lay them out. With no covariance there are only the estimates. */
export function coefficientBlocks(coefficients: DataFrame, estimation: Estimation, view: View): Block[] {
  if (coefficients.nrow === 0) return [paragraph(["No coefficients"])];
  const uncertainty = partOf(estimation, "uncertainty");
  const headings = headingsOf(uncertainty?.df === Infinity ? "z" : "t", view);
  const numbers = (name: string) => Array.from(coefficients.col(name), (value) => (value as number | null) ?? NaN);
  const text = (name: string): TableColumn => ({
    heading: headings[name] ?? name,
    cells: view.cells(name, coefficients.col(name).toArray() as string[], (names) => names),
  });
  const figures = (name: string, usual: (values: readonly number[]) => readonly Cell[]): TableColumn => ({
    heading: headings[name] ?? name,
    cells: view.numbers(name, numbers(name), usual),
    align: "right",
  });

  const sizes = formatSizes([...numbers("estimate"), ...numbers("stdError")]);
  const stars = numbers("pValue").map(significanceStars);
  const hasStars = stars.some(Boolean);
  const columns = [
    ...(coefficients.names.includes("level") ? [text("level")] : []),
    text("term"),
    figures("estimate", (values) => keptWhole(values, sizes.slice(0, coefficients.nrow))),
  ];
  if (uncertainty) {
    columns.push(
      figures("stdError", (values) => keptWhole(values, sizes.slice(coefficients.nrow))),
      ...(coefficients.names.includes("df") ? [figures("df", (df) => formatTogether(df.map(roundingTo(1)), 7))] : []),
      figures("statistic", (values) => formatTogether(values.map(roundingTo(DIGITS - 1)), DIGITS)),
      figures("pValue", formatPValueColumn),
      ...(hasStars ? [{ heading: "", cells: stars }] : []),
    );
  }
  const aliased = estimation.parameters.filter((parameter) => parameter.aliased && !parameter.auxiliary).length;
  const lacking = aliased > 0 ? [`(${aliased} not defined because of singularities)`] : [];
  const notes = [...(hasStars ? [STARS_LEGEND] : []), ...errorNotes(estimation)];
  if (view.form !== "text") return [table(columns, { notes: [...lacking, ...notes] })];
  return [
    heading(["Coefficients:", ...lacking].join(" ")),
    table(columns, { tight: true, gap: 1, notes: notes.length > 0 ? ["---", ...notes] : [] }),
  ];
}

function headingsOf(symbol: "t" | "z", { form, options }: View): Record<string, string> {
  if (options.labels === false) return {};
  const shared = { estimate: "Estimate", statistic: `${symbol} value` };
  return form === "text"
    ? { ...shared, level: "", term: "", stdError: "Std. Error", pValue: `Pr(>|${symbol}|)` }
    : { ...shared, level: "Level", term: "Term", stdError: "Std. error", pValue: "p-value" };
}

/** Estimates and standard errors share their decimals: those that the smallest of them needs. */
function formatSizes(values: number[]): Cell[] {
  const smallest = values.reduce((least, value) => (value ? Math.min(least, Math.abs(value)) : least), Infinity);
  const places = Math.max(1, DIGITS - 1 - Math.floor(Math.log10(smallest)));
  return formatTogether(values.map(roundingTo(places)), DIGITS);
}

/** The cells as they are, unless every value has at most four decimals and some cell has lost one of its digits. */
function keptWhole(values: readonly number[], cells: readonly Cell[]): readonly Cell[] {
  if (!values.every((value) => Number.isNaN(value) || showsWhole(value))) return cells;
  const whole = formatColumn(values);
  return whole.every((cell, i) => Number(cell) === Number(cells[i])) ? cells : whole;
}
