import { formatNumber } from "@ogive/numeric/internal";
import { formatTogether } from "./column.ts";
import { formatFixed } from "./notation.ts";

export const STARS_LEGEND = "Signif. codes:  0 '***' 0.001 '**' 0.01 '*' 0.05 '.' 0.1 ' ' 1";

/** As journals print it: `0.035`, or `<0.001`. */
export function formatPValue(p: number, decimals = 3): string {
  const least = Number(`1e-${decimals}`);
  return p < least ? `<${formatFixed(least, decimals)}` : formatFixed(p, decimals);
}

/** As R reports a test: `0.01234`, `3.594e-11`, or `< 2.2e-16`. */
export function formatPrecisePValue(p: number): string {
  return p < Number.EPSILON ? "< 2.2e-16" : formatNumber(p, 4);
}

/** As R prints a column of them: to three digits, with the large and the small each in a notation of their own. */
export function formatPValueColumn(values: readonly number[]): (string | null)[] {
  const cells = values.map((): string | null => null);
  for (const belongs of [(p: number) => p >= 1e-4, (p: number) => p < 1e-4 && p >= Number.EPSILON]) {
    const texts = formatTogether(values.filter(belongs), 3).values();
    values.forEach((p, i) => belongs(p) && (cells[i] = texts.next().value!));
  }
  const floor = cells.some((cell) => cell !== null && cell.length > 6) ? "< 2e-16" : "<2e-16";
  return cells.map((cell, i) => (values[i]! < Number.EPSILON ? floor : cell));
}

/** `p = 0.035` or `p < 0.001`, from a p-value in any of these formats. */
export function pValueClause(text: string): string {
  return text.startsWith("<") ? `p < ${text.slice(1).trimStart()}` : `p = ${text}`;
}

/** The marks that `STARS_LEGEND` explains. */
export function significanceStars(p: number): string {
  return p <= 0.001 ? "***" : p <= 0.01 ? "**" : p <= 0.05 ? "*" : p <= 0.1 ? "." : "";
}

/** As `formatPValue`, with more decimals where it would round across one of the levels that it is judged by. */
export function formatPaperPValue(p: number, levels: readonly number[] = [0.05]): string | null {
  if (Number.isNaN(p)) return null;
  // A level may come from 1 - 0.95.
  const crosses = (text: string): boolean =>
    !text.startsWith("<") && levels.some((level) => p < level !== Number(text) < Number(level.toPrecision(12)));
  let decimals = 3;
  while (decimals < 6 && crosses(formatPValue(p, decimals))) decimals++;
  return formatPValue(p, decimals);
}
