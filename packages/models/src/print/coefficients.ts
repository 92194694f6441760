import { roundingTo } from "@ogive/aops/internal";
import type { DataFrame } from "@ogive/data-frame";
import { toFloat64 } from "@ogive/numeric/internal";
import { labelledRows } from "./layout.ts";
import { formatPValues, formatTogether } from "./numbers.ts";

/** One row for each coefficient. The figures of an aliased one are missing. */
export type CoefficientTable = DataFrame<{
  term: string;
  estimate: number | null;
  stdError: number | null;
  statistic: number | null;
  pValue: number | null;
}>;

const DIGITS = 4;
const LEGEND = "Signif. codes:  0 '***' 0.001 '**' 0.01 '*' 0.05 '.' 0.1 ' ' 1";

/** The coefficients as R's summaries lay them out. */
export function coefficientLines(table: CoefficientTable, symbol: "t" | "z"): string[] {
  if (table.nrow === 0) return ["No coefficients"];
  const numbers = (name: "estimate" | "stdError" | "statistic" | "pValue") => [...toFloat64(table.col(name))];
  const [estimates, pValues] = [numbers("estimate"), numbers("pValue")];
  const sizes = formatSizes([...estimates, ...numbers("stdError")]);
  const statistics = formatTogether(numbers("statistic").map(roundingTo(DIGITS - 1)), DIGITS);
  const probabilities = formatPValues(pValues);
  const rows = table
    .col("term")
    .toArray()
    .map((term, i) => [term, sizes[i]!, sizes[table.nrow + i]!, statistics[i]!, probabilities[i]!, stars(pValues[i]!)]);
  const aliased = estimates.filter(Number.isNaN).length;
  return [
    aliased > 0 ? `Coefficients: (${aliased} not defined because of singularities)` : "Coefficients:",
    ...labelledRows([["", "Estimate", "Std. Error", `${symbol} value`, `Pr(>|${symbol}|)`, ""], ...rows], [0, 5]),
    ...(pValues.some(stars) ? ["---", LEGEND] : []),
  ];
}

/** Estimates and standard errors share their decimals: those that the smallest of them needs. */
function formatSizes(values: number[]): string[] {
  const smallest = values.reduce((least, value) => (value ? Math.min(least, Math.abs(value)) : least), Infinity);
  const places = Math.max(1, DIGITS - 1 - Math.floor(Math.log10(smallest)));
  return formatTogether(values.map(roundingTo(places)), DIGITS);
}

function stars(p: number): string {
  return p <= 0.001 ? "***" : p <= 0.01 ? "**" : p <= 0.05 ? "*" : p <= 0.1 ? "." : "";
}
