import { isNumberText } from "./number-text.ts";

const PREFIXED =
  /^(?:[pnuµμmcdhkMGT]?(?:m|g|s|l|L|N|J|W|V|A|Hz|Pa|K|T|S|Ω|mol|M|Wh|Ah|eV|bar|cal|B|b|bit|Bq|Sv|Gy|rad|U|t))$/;
const WORDS =
  /^(?:[%‰°\p{Sc}]|[°º] ?[CFKNESW]|℃|℉|C|F|h|d|y|deg(?:rees?)?(?: ?[CFK])?|celsius|fahrenheit|kelvin|(?:sec|second|min|minute|hr|hour|day|wk|week|mo|month|yr|year|lb|pound|ounce|ton|tonne|mile|yard|acre|knot|volt|watt|amp|ohm|dollar|euro|byte|unit|count|piece|pc|point|item|person|cell|(?:kilo|centi|milli)?(?:gram|met(?:er|re)|lit(?:er|re)))s?|percent|pct|people|oz|in|inch(?:es)?|ft|feet|yd|mi|ha|gal|mph|kph|kmh|mpg|rpm|bpm|psi|atm|mmHg|hp|cc|ppm|ppb|ppt|psu|dB|lux|ml|kg|km|Nm|IU|USD|EUR|GBP|JPY|CHF|CNY|INR|CAD|AUD|BRL|SEK|NOK|DKK|PLN)$/iu;
const BRACKETED = /^\((.*)\)$|^\[(.*)\]$/;
const LONGEST_UNIT = 40;

/** Whether `text` is made of well-known units: `kg`, `m/s^2`, `µmol m-2`, `$`. */
export function isKnownUnit(text: string): boolean {
  if (text.length > LONGEST_UNIT) return false;
  if (WORDS.test(text)) return true;
  const factors = text
    .replace(/^1(?=\/)/, "")
    .split(/ per |[ /*·.()]+/)
    .filter(Boolean)
    .map((factor) => factor.replace(/(?:\^?-?\d|⁻?[¹²³])$/, ""));
  return factors.length > 0 && factors.every((factor) => PREFIXED.test(factor) || WORDS.test(factor));
}

/** Whether `text` stands in brackets, as units often do: `(kg)`, `[m]`. */
export function isBracketed(text: string): boolean {
  return text.length <= LONGEST_UNIT && BRACKETED.test(text);
}

export function withoutBrackets(text: string): string {
  return text.replace(BRACKETED, "$1$2").trim();
}

const AMOUNT =
  /^(\()?([+\u2212-])?(\p{Sc}|[A-Z]{3} )?\s*([+\u2212-]?[\d.,](?:[\d.,'’\s]*\d)?)(-)?\s?([^\d()][^()]*)?(\))?$/u;

/** A spreadsheet's accounting format in plainer form: `$ (5.00)` is `($5.00)`, and `$ -` is `$0`. */
function withoutAccountingStyle(text: string): string {
  return text
    .replace(/^(\p{Sc}|[A-Z]{3} )\s*\(/u, "($1")
    .replace(/^(\(.*\d)\)\s?(\p{Sc})$/u, "$1$2)")
    .replace(/^(\p{Sc})\s*[-–]$|^[-–]\s+(\p{Sc})$/u, (_, before = "", after = "") => `${before}0${after}`);
}

/** A number as people type it, split from what they put around it: `$5`, `12 kg`, `(3.5)`, `3.5-`, `１２`. */
export function splitAmount(text: string): { number: string; unit: string | undefined } {
  const match =
    text.length <= 2 * LONGEST_UNIT &&
    !/^[\d.]*$/.test(text) &&
    AMOUNT.exec(withoutAccountingStyle(text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))));
  if (!match) return { number: text, unit: undefined };
  const [, open, sign = "", before, digits, minus, after, close] = match;
  const unit = (before ?? after)?.trim();
  if (!open !== !close || (before && after) || (unit && !isKnownUnit(unit))) return { number: text, unit: undefined };
  return { number: (open || minus ? "-" : "") + sign + digits!, unit };
}

/** Whether `text` is a number, bare or with a unit or a currency sign. */
export function isAmountText(text: string): boolean {
  return isNumberText(splitAmount(text).number);
}
