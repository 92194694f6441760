import type { TableOptions } from "@ogive/data-frame";
import { checkOptions, toFloat64 } from "@ogive/numeric/internal";
import type { CoefficientTable } from "./coefficients.ts";

const MOST_PLACES = 6;

/** The coefficients under readable headings. By default the smallest standard error shows three digits. */
export function publicationTable(
  coefficients: CoefficientTable,
  df: number,
  format: "toMarkdown" | "toHtml" | "toLatex",
  options: TableOptions,
): string {
  checkOptions(options, ["digits", "missing", "caption", "labels"], format);
  const statistic = df === Infinity ? "z value" : "t value";
  const labels = { term: "Term", estimate: "Estimate", stdError: "Std. error", statistic, pValue: "p-value" };
  const smallest = toFloat64(coefficients.col("stdError")).reduce(
    (least, se) => (se > 0 ? Math.min(least, se) : least),
    1e3,
  );
  const places = Math.min(MOST_PLACES, Math.max(0, 2 - Math.floor(Math.log10(smallest))));
  const usual = { estimate: places, stdError: places, statistic: 2, pValue: 4 };
  const digits = typeof options.digits === "object" ? { ...usual, ...options.digits } : (options.digits ?? usual);
  const metadata = Object.fromEntries(Object.entries(labels).map(([name, label]) => [name, { label }]));
  return coefficients.withMetadata(metadata)[format]({ labels: true, ...options, digits });
}
