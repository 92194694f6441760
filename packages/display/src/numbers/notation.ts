import { formatNumber } from "@ogive/numeric/internal";

/** A value with no more decimals than this, as an amount of money has, is shown whole. */
export const WHOLE_DECIMALS = 4;

/** From here on, a double's last digits before the point mean nothing. */
export const LARGEST_FIXED = 1e16;

export function exponentOf(value: number): number {
  return Math.floor(Math.log10(Math.abs(value)));
}

/** Fixed notation at any size, and never a minus before zero. */
export function formatFixed(value: number | bigint, decimals: number): string {
  if (typeof value === "number") {
    if (!Number.isFinite(value)) return formatNumber(value);
    if (Math.abs(value) < 1e21) return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, "");
  }
  return BigInt(value) + (0).toFixed(decimals).slice(1);
}

/** Scientific notation, with at least two digits in the exponent. */
export function formatScientific(value: number, decimals: number): string {
  return Number.isFinite(value) ? value.toExponential(decimals).replace(/(?<=e[+-])\d$/, "0$&") : formatNumber(value);
}

/** The digits after the point of a finite value's mantissa, when it is rounded to `significant` digits. */
export function mantissaDecimals(value: number, significant: number): number {
  return /\.(\d*?)0*e/.exec(value.toExponential(significant - 1))?.[1]!.length ?? 0;
}

/** The decimals of a number that JavaScript has written, in either notation. */
function decimalsIn(text: string): number {
  const [mantissa, exponent = 0] = text.split("e") as [string, string?];
  const point = mantissa.indexOf(".");
  return Math.max(0, (point < 0 ? 0 : mantissa.length - point - 1) - Number(exponent));
}

/** The decimals that a finite value has, less the noise of arithmetic, so that 0.1 + 0.2 has one. */
export function decimalsOf(value: number): number {
  const exact = decimalsIn(String(value));
  if (exact <= WHOLE_DECIMALS) return exact;
  const significant = Math.min(15, Math.max(12, exponentOf(value) + 7));
  return decimalsIn(String(Number(value.toPrecision(significant))));
}

export function showsWhole(value: number): boolean {
  return Math.abs(value) < LARGEST_FIXED && decimalsOf(value) <= WHOLE_DECIMALS;
}

/** One number: whole if it has at most four decimals, and otherwise to `significant` digits. */
export function formatFigure(value: number, significant: number): string {
  return showsWhole(value) ? formatFixed(value, decimalsOf(value)) : formatNumber(value, significant);
}

/** A share as a percentage with one decimal. */
export function formatPercent(share: number): string {
  return `${formatFixed(100 * share, 1)}%`;
}
