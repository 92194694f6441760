import { isNumberText } from "./number-text.ts";
import { isKnownUnit, LONGEST_UNIT } from "./unit-text.ts";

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
