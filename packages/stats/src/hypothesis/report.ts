import { counted } from "@ogive/display/internal";
import { formatNumber } from "@ogive/numeric/internal";
import type { ConfidenceInterval, DegreesOfFreedom, TestFields } from "./test-fields.ts";

type Fields = TestFields<DegreesOfFreedom | null, number | null, ConfidenceInterval | null>;

const RELATIONS = { "two-sided": "is not", less: "is less than", greater: "is greater than" };

/** A p-value as reports give it: `p = 0.01234`, or `p < 2.2e-16` as in R. */
export function pValueText(p: number): string {
  return p < 2.2e-16 ? "p < 2.2e-16" : `p = ${formatNumber(p, 4)}`;
}

/** The statistic, its degrees of freedom and its p-value on one line. */
export function statisticLine(
  symbol: string,
  { statistic, df, pValue }: Pick<Fields, "statistic" | "df" | "pValue">,
): string {
  const freedom =
    df == null
      ? []
      : [
          `df = ${[df]
            .flat()
            .map((part) => formatNumber(part, 5))
            .join(" and ")}`,
        ];
  return [`${symbol} = ${formatNumber(statistic, 5)}`, ...freedom, pValueText(pValue)].join(", ");
}

/** Five digits, or as many more as it takes to show how far apart values with a large offset are. */
function digitsFor(values: number[]): number {
  const finite = values.filter(Number.isFinite);
  const size = finite.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const spread = finite.reduce((most, value) => Math.max(most, Math.abs(value - finite[0]!)), 0);
  return spread > 0 ? Math.min(15, Math.max(5, 3 + Math.ceil(Math.log10(size / spread)))) : 5;
}

export function testReport(test: Fields): string {
  const { alternative, parameter, nullValue, estimate, confInt, level, estimates = {} } = test;
  const rows: [string, string][] = [];
  if (test.data) rows.push(["data", test.data]);
  if (test.omitted > 0)
    rows.push(["left out", `${counted(test.omitted, test.counting ?? "observation")} with missing values`]);
  if (test.hypothesis) rows.push(["alternative", test.hypothesis]);
  else if (alternative && nullValue !== undefined) {
    rows.push(["alternative", `the ${parameter} ${RELATIONS[alternative]} ${formatNumber(nullValue, 12)}`]);
  }
  const sampleDigits = digitsFor(Object.values(estimates));
  for (const [label, value] of Object.entries(estimates)) rows.push([label, formatNumber(value, sampleDigits)]);
  const digits = digitsFor([...(confInt ?? []), estimate ?? NaN]);
  if (estimate != null) rows.push([parameter ?? "estimate", formatNumber(estimate, digits)]);
  if (confInt && level) {
    rows.push([
      `${formatNumber(100 * level, 6)}% interval`,
      confInt.map((end) => formatNumber(end, digits)).join(" to "),
    ]);
  }
  const width = rows.reduce((most, [label]) => Math.max(most, label.length), 0);
  const details = rows.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`);
  return [test.method, `  ${statisticLine(test.symbol, test)}`, ...(details.length > 0 ? ["", ...details] : [])].join(
    "\n",
  );
}
