import { formatNumber } from "@ogive/numeric/internal";

/** Numbers in one notation, with enough decimals to show `digits` significant digits of each, as R's `format`. */
export function formatTogether(values: readonly number[], digits: number): string[] {
  let [decimals, mantissaDecimals, wholeDigits] = [0, 0, 1];
  for (const value of values.filter(Number.isFinite)) {
    const [mantissa, exponent] = value.toExponential(digits - 1).split("e") as [string, string];
    const fraction = mantissa.replace(/^-?\d\.?/, "").replace(/0+$/, "").length;
    mantissaDecimals = Math.max(mantissaDecimals, fraction);
    decimals = Math.max(decimals, fraction - Number(exponent));
    wholeDigits = Math.max(wholeDigits, Number(exponent) + 1 + Number(value < 0));
  }
  const width = (whole: number, fraction: number) => whole + (fraction > 0 ? fraction + 1 : 0);
  const isFixed = width(wholeDigits, decimals) <= width(1 + Number(values.some((v) => v < 0)), mantissaDecimals) + 4;
  return values.map((value) => {
    if (!Number.isFinite(value)) return Number.isNaN(value) ? "NA" : formatNumber(value);
    return isFixed ? value.toFixed(decimals) : value.toExponential(mantissaDecimals).replace(/(?<=e[+-])\d$/, "0$&");
  });
}

/** To three digits, with the large and the small each in a notation of their own. */
export function formatPValues(values: readonly number[]): string[] {
  const cells = values.map((): string => "NA");
  for (const belongs of [(p: number) => p >= 1e-4, (p: number) => p < 1e-4 && p >= Number.EPSILON]) {
    const texts = formatTogether(values.filter(belongs), 3).values();
    values.forEach((p, i) => belongs(p) && (cells[i] = texts.next().value!));
  }
  const floor = cells.some((cell) => cell.length > 6) ? "< 2e-16" : "<2e-16";
  return cells.map((cell, i) => (values[i]! < Number.EPSILON ? floor : cell));
}
