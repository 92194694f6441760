import { canonicalNumber, hasLeadingZero, isWholeText, type DecimalMark } from "./number-text.ts";
import { firstMisfit, type TextCells, type Typing } from "./text-cells.ts";
import { AMBIGUOUS, ENDS_IN_ZERO, FRACTIONAL, SETTLED, WHOLE, WITH_COMMA } from "./traits.ts";
import { splitAmount } from "./unit-text.ts";

/** What a column shows about being numeric. */
export interface NumberSurvey {
  /** The decimal marks under which every cell before the misfit is a number. */
  marks: readonly DecimalMark[];
  /** Bits from `traits.ts`; 0 when there was no number. */
  traits: number;
  /** The code of the first text that is no number, or -1. */
  misfit: number;
  /** The unit typed beside the numbers, in a column that the caller declared numeric. */
  unit?: string | undefined;
}

/** The traits of `text`, which is a number when `decimal` is the decimal mark. */
export function numberTraits(text: string, canonical: string, decimal: DecimalMark, thousands?: string): number {
  if (canonical === "NaN") return 0;
  const form = isWholeText(canonical) ? WHOLE : FRACTIONAL;
  if (!/[.,]/.test(text)) return form;
  if (canonicalNumber(text, decimal === "." ? "," : ".", thousands) === undefined) return form | SETTLED;
  return AMBIGUOUS | (text.endsWith("0") ? ENDS_IN_ZERO : 0) | (text.includes(",") ? WITH_COMMA : 0);
}

/** With `declared`, the caller has asked for numbers, so that `007`, `$5` and `(3)` are numbers too. */
export function surveyNumbers(cells: TextCells, declared: boolean, typing: Typing): NumberSurvey {
  const { decimal, thousands } = typing;
  let marks: readonly DecimalMark[] = decimal ? [decimal] : [".", ","];
  let traits = 0;
  let unit: string | undefined;
  const misfit = firstMisfit(cells, typing, (text) => {
    if (declared) {
      const amount = splitAmount(text);
      unit ??= amount.unit;
      if (amount.unit !== undefined && amount.unit !== unit) return false;
      text = amount.number;
    } else if (hasLeadingZero(text)) return false;
    for (const mark of marks) {
      const canonical = canonicalNumber(text, mark, thousands);
      if (canonical === undefined) continue;
      const shown = numberTraits(text, canonical, mark, thousands);
      if (shown & SETTLED && marks.length > 1) marks = [mark];
      traits |= shown;
      return true;
    }
    return false;
  });
  return { marks, traits, misfit, unit };
}
