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

export function hasLeadingZero(text: string): boolean {
  return /^[+\u2212-]?0\d/.test(text);
}

/** No program writes a power of ten in these ways, whereas `1e5`, `10e3` and `1d3` are numbers. */
const LIKE_A_POWER = /^(?:\d{2,}[ed]\d{2,}|\d{4,}e\d|\d{2,}d\d|\dd\d{2,})$/i;
const PHONE_NUMBER = /^\+(?:\d ?){8,}$/;

/** Whether `text` only looks like a number: `00731`, `2204D03`, `+4915112345678`. */
export function isCodeText(text: string): boolean {
  return hasLeadingZero(text) || LIKE_A_POWER.test(text) || PHONE_NUMBER.test(text);
}

export function isWholeText(canonical: string): boolean {
  return /^[+-]?\d+$/.test(canonical);
}

/** Whether it is a whole number whose digits a double changes, being neither one's exact value nor its shortest spelling. */
export function losesDigits(canonical: string): boolean {
  const value = Number(canonical);
  if (Number.isSafeInteger(value) || !Number.isFinite(value) || !isWholeText(canonical)) return false;
  const significant = (text: string): string => text.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "");
  return BigInt(canonical) !== BigInt(value) && significant(canonical) !== significant(value.toExponential());
}
