export type DecimalMark = "." | ",";

const PLAIN = {
  ".": /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i,
  ",": /^[+-]?(?:\d+(?:,\d*)?|,\d+)(?:[ed][+-]?\d+)?$/i,
};
/** Groups of three, or the Indian groups of two before the last three. */
const GROUPED = /^[+-]?[1-9](?:\d{0,2}(\D)(?:\d{3}\1)*|\d?(\D)(?:\d\d\2)+)\d{3}(?:([.,])\d*)?$/;
const USUAL_SEPARATORS = ",.'’ \u00a0\u2009\u202f";
const LONGEST_GROUPED = 500;
const IP_ADDRESS = /^[12]\d\d(?:\.[012]\d\d){3}$/;

/**
 * The number as JavaScript spells it, or undefined if `text` is none. `thousands` is the separator to allow: by default
 * any usual one, and with `""` none.
 */
export function canonicalNumber(text: string, decimal: DecimalMark, thousands?: string): string | undefined {
  if (text[0] === "\u2212") text = `-${text.slice(1)}`;
  if (PLAIN[decimal].test(text)) return text.replace(",", ".").replace(/d/i, "e");
  if (/^[+-]?(?:inf|infinity|∞)$/i.test(text)) return text[0] === "-" ? "-Infinity" : "Infinity";
  if (/^[+-]?nan$/i.test(text)) return "NaN";
  const match = text.length <= LONGEST_GROUPED && GROUPED.exec(text);
  if (!match) return undefined;
  const separator = match[1] ?? match[2]!;
  if (separator === decimal || (match[3] ?? decimal) !== decimal) return undefined;
  const allowed = thousands === " " ? /\s/.test(separator) : (thousands ?? USUAL_SEPARATORS).includes(separator);
  if (!allowed || (thousands === undefined && IP_ADDRESS.test(text))) return undefined;
  return text.replaceAll(separator, "").replace(",", ".");
}

/** Whether `text` is a number under either decimal mark. */
export function isNumberText(text: string): boolean {
  return (canonicalNumber(text, ".") ?? canonicalNumber(text, ",")) !== undefined;
}
