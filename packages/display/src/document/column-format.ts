import { checkInteger, checkOptions, quoted, showValue } from "@ogive/numeric/internal";
import { formatFixed, formatPercent } from "../numbers/notation.ts";
import { formatPValue } from "../numbers/p-value.ts";

/** Writes a value that is not missing. */
export type Formatter = (value: unknown) => string;

export function checkDecimals(decimals: unknown, name: string): number {
  return checkInteger(decimals, name, { min: 0, max: 20 });
}

/** The formatter that a user's `format` for one column asks for. */
export function formatterOf(format: unknown, column: string): Formatter {
  const subject = `The format of ${quoted(column)}`;
  const ofNumbers =
    (write: (value: number | bigint) => string): Formatter =>
    (value) => {
      if (typeof value === "number" || typeof value === "bigint") return write(value);
      throw new TypeError(`${subject} is for numbers, but the column holds ${showValue(value)}. Give a function.`);
    };
  if (typeof format === "function") {
    return (value) => {
      const text: unknown = format(value);
      if (typeof text === "string") return text;
      throw new TypeError(`${subject} must return text, not ${showValue(text)}.`);
    };
  }
  if (format === "percent") return ofNumbers((share) => formatPercent(Number(share)));
  if (format === "pValue") {
    return ofNumbers((p) => {
      if (p >= 0 && p <= 1) return formatPValue(Number(p));
      throw new RangeError(`${subject} is "pValue", but the column holds ${p}, which is not between 0 and 1.`);
    });
  }
  if (typeof format !== "object" || format === null)
    throw new TypeError(
      `${subject} must be "percent", "pValue", { decimals } or a function, not ${showValue(format)}.`,
    );
  checkOptions(format, ["decimals"], `the format of ${quoted(column)}`);
  const decimals = checkDecimals((format as { decimals?: unknown }).decimals, "decimals");
  return ofNumbers((value) => formatFixed(value, decimals));
}
