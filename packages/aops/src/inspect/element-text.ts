import { formatFigure } from "@ogive/display/internal";
import { formatNumber, quoted, showValue } from "@ogive/numeric/internal";
import { isComplexValue } from "../storage/complex-storage.ts";
import { isNdArray, isTypedArray, shapeText } from "../storage/view.ts";

/** An element on one line. Without `digits`, a number has seven, or is whole if it has at most four decimals. */
export function elementText(value: unknown, digits?: number): string {
  if (typeof value === "number") return digits === undefined ? formatFigure(value, 7) : formatNumber(value, digits);
  if (typeof value === "string") return quoted(value);
  if (typeof value === "bigint") return String(value);
  if (isComplexValue(value))
    return `${elementText(value.re, digits)}${value.im < 0 ? "-" : "+"}${elementText(Math.abs(value.im), digits)}i`;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  if (isNdArray(value)) return `<array ${shapeText(value.shape)}>`;
  if (Array.isArray(value) || isTypedArray(value)) return `<array [${value.length}]>`;
  return typeof value === "object" && value !== null ? `<${showValue(value)}>` : showValue(value);
}
