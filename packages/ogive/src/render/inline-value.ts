import { formatFigure, listed } from "@ogive/display/internal";
import { showValue } from "@ogive/numeric/internal";

const DIGITS = 4;
/** Beyond this, a difference from a round number is the noise of arithmetic. */
const MOST_DIGITS = 12;
const LONGEST_LIST = 1000;

/** With more digits where fewer would give a round number that it is not, as 0.049996 is not 0.05. */
function numberText(value: number): string {
  const looksRound = (digits: number): boolean => Number(value.toPrecision(digits)) === Number(value.toPrecision(2));
  let digits = DIGITS;
  while (digits < MOST_DIGITS && looksRound(digits)) digits++;
  return formatFigure(value, digits);
}

/** A value as the words of a sentence. What has no such form throws. */
export function inlineText(value: unknown): string {
  if (value === null) return "NA";
  if (typeof value === "number") return Number.isFinite(value) ? numberText(value) : String(value);
  if (typeof value === "string") return value.replace(/\s*[\r\n]\s*/g, " ");
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (value instanceof Date)
    return value
      .toISOString()
      .replace(/T00:00:00\.000Z$/, "")
      .replace(/T(.*?)(\.000)?Z$/, " $1 UTC");
  if (value === undefined) throw new TypeError("The value is undefined. Is a name misspelt?");
  const items = Array.isArray(value) || ArrayBuffer.isView(value) ? (value as ArrayLike<unknown>) : undefined;
  if (items && items.length <= LONGEST_LIST) return listed(Array.from(items, inlineText));
  const advice = typeof value === "function" ? "Call it." : "Pick one of its values, or show it in a block.";
  throw new TypeError(`A sentence can hold a number, text, a date or a short list, not ${showValue(value)}. ${advice}`);
}

/** The same within a formula. */
export function inlineTex(value: unknown): string {
  const text = inlineText(value);
  if (/^-?\d+(\.\d+)?(e[+-]\d+)?$/.test(text))
    return text.replace(/e(.*)/, (_, power: string) => ` \\times 10^{${Number(power)}}`);
  // Word's reader of TeX has no command for the last two.
  const words = { "\\": "\\textbackslash{}", "^": "ˆ", "~": "∼" };
  const escaped = text.replace(/[\\^~{}$&#%_]/g, (sign) => words[sign as "^"] ?? `\\${sign}`);
  // A reader of Markdown that knows no mathematics would take < for the start of a tag.
  return escaped
    .split("<")
    .map((piece) => piece && `\\text{${piece}}`)
    .join("\\lt");
}
