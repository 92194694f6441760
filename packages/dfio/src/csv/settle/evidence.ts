import type { ColumnType } from "@ogive/data-frame";
import { canonicalNumber, splitAmount } from "@ogive/data-frame/internal";
import { isBooleanText } from "../../infer-types/boolean-column.ts";
import {
  DATE_ORDERS,
  hasShortYear,
  needsCentury,
  splitDate,
  splitDeclaredDate,
  timeOf,
} from "../../infer-types/date-text.ts";
import { numberTraits } from "../../infer-types/number-survey.ts";
import { isCodeText, isWholeText, losesDigits } from "../../infer-types/number-text.ts";
import type { Typing } from "../../infer-types/text-cells.ts";
import { ZONED } from "../../infer-types/traits.ts";
import { clockChangeAt } from "../../reading/time-zone.ts";

/** The evidence of a cell that can be nothing but text. */
export const ONLY_TEXT = "";

function sizeOf(canonical: string): string {
  const value = Number(canonical);
  if (Number.isSafeInteger(value)) return value === 0 ? "zero" : "safe";
  if (!Number.isInteger(value)) return "fraction";
  const fits = isWholeText(canonical) && BigInt.asIntN(64, BigInt(canonical)) === BigInt(canonical);
  return `${fits ? "long" : "inexact"} ${losesDigits(canonical)}`;
}

function asNumber(text: string, declared: boolean, { thousands }: Typing): string {
  if (!declared && isCodeText(text)) return "";
  const { number, unit } = declared ? splitAmount(text) : { number: text, unit: undefined };
  const readings = ([".", ","] as const).map((mark) => {
    const canonical = canonicalNumber(number, mark, thousands);
    return canonical && [numberTraits(number, canonical, mark, thousands), isWholeText(canonical), sizeOf(canonical)];
  });
  return readings.some(Boolean) ? `number ${readings.join(";")} ${unit}` : "";
}

function asDate(text: string, declared: boolean, { centuryStart, timeZone }: Typing): string {
  const parts = declared ? splitDeclaredDate(text) : splitDate(text);
  if (!parts) return "";
  const times = DATE_ORDERS.map((order) => timeOf(parts, order, centuryStart));
  // Which orders give a day, and which of them give the same one.
  const readings = DATE_ORDERS.map((order, i) => [times.indexOf(times[i]!), needsCentury(parts, order)]);
  const changes = timeZone && !(parts.traits & ZONED) ? times.map((time) => time && clockChangeAt(time, timeZone)) : [];
  return `date ${changes.filter(Boolean).join()} ${parts.traits} ${parts.separator} ${hasShortYear(parts)} ${readings.join(";")}`;
}

/** All that `typeColumn` can learn from a cell. One cell can stand for every other that has the same evidence. */
export function evidenceOf(cell: string, wanted: ColumnType | undefined, typing: Typing): string {
  const text = cell.trim();
  if (text === "" || typing.missing.has(text)) return "missing";
  if (isBooleanText(text)) return "boolean";
  const declared = wanted !== undefined;
  const amount = typing.amounts ? asNumber(text, true, typing) : "";
  return amount + asNumber(text, declared, typing) + asDate(text, declared, typing);
}
