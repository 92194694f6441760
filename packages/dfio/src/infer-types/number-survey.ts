import { canonicalNumber, splitAmount, TypedUnit, type DecimalMark } from "@ogive/data-frame/internal";
import { isCodeText, isWholeText } from "./number-text.ts";
import { firstMisfit, type TextCells, type Typing } from "./text-cells.ts";
import { AMBIGUOUS, ENDS_IN_ZERO, FRACTIONAL, NO_LIST, SETTLED, WHOLE, WITH_COMMA } from "./traits.ts";

/** What a column shows about being numeric. */
export interface NumberSurvey {
  /** The decimal marks under which every cell before the misfit is a number. */
  marks: readonly DecimalMark[];
  /** Bits from `traits.ts`; 0 when there was no number. */
  traits: number;
  /** Whether its numbers with a decimal comma could all be lists of whole numbers, as `1,3` and `2,10` could. */
  mayBeLists: boolean;
  /** The code of the first text that is no number, or -1. */
  misfit: number;
  /** Why that text is none, if its unit is the cause. */
  problem?: string | undefined;
  /** The unit typed beside the numbers of a column that the caller declared numeric; null if they are bare. */
  unit?: string | null | undefined;
}

const LIST = /^[1-9]\d*,(?:0|[1-9]\d*)$/;

/** The traits of `text`, which is a number when `decimal` is the decimal mark. */
export function numberTraits(text: string, canonical: string, decimal: DecimalMark, thousands?: string): number {
  if (canonical === "NaN") return 0;
  const form = isWholeText(canonical) ? WHOLE : FRACTIONAL;
  if (!/[.,]/.test(text)) return form;
  if (canonicalNumber(text, decimal === "." ? "," : ".", thousands) === undefined)
    return form | SETTLED | (decimal === "," && !LIST.test(text) ? NO_LIST : 0);
  return AMBIGUOUS | (text.endsWith("0") ? ENDS_IN_ZERO : 0) | (text.includes(",") ? WITH_COMMA : 0);
}

/** The survey of a column of numbers that have these traits when `mark` is the decimal mark. */
export function surveyOf(traits: number, mark: DecimalMark, typing: Typing): NumberSurvey {
  const settled = (traits & SETTLED) !== 0;
  return {
    marks: settled || typing.decimal ? [mark] : [".", ","],
    traits,
    mayBeLists: settled && mark === "," && commaIsUnproven(traits, typing),
    misfit: -1,
  };
}

/** With `declared`, the caller has asked for numbers, so that `007`, `$5` and `(3)` are numbers too. */
export function surveyNumbers(cells: TextCells, declared: boolean, typing: Typing): NumberSurvey {
  const { decimal, thousands } = typing;
  let marks: readonly DecimalMark[] = decimal ? [decimal] : [".", ","];
  let traits = 0;
  const typedUnit = new TypedUnit(typing.typedUnit);
  let problem: string | undefined;
  const misfit = firstMisfit(cells, typing, (text) => {
    const { number, unit } = declared ? splitAmount(text) : { number: text, unit: undefined };
    if (!declared && isCodeText(text)) return false;
    for (const mark of marks) {
      const canonical = canonicalNumber(number, mark, thousands);
      if (canonical === undefined) continue;
      if (declared && (problem = typedUnit.add(text, Number(canonical), unit))) return false;
      const shown = numberTraits(number, canonical, mark, thousands);
      if (shown & SETTLED && marks.length > 1) marks = [mark];
      traits |= shown;
      return true;
    }
    return false;
  });
  return { ...surveyOf(traits, marks[0]!, typing), misfit, problem, unit: typedUnit.unit };
}

/** Whether a decimal comma has still to be shown, in a column whose cells so far have these traits. */
export function commaIsUnproven(
  traits: number,
  { decimal, delimiter }: Pick<Typing, "decimal" | "delimiter">,
): boolean {
  return !(traits & NO_LIST) && decimal === undefined && delimiter !== ";";
}
