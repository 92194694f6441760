import type { ColumnType } from "@ogive/data-frame";
import {
  canonicalNumber,
  isNumericType,
  isTemporalType,
  readList,
  splitAmount,
  type DecimalMark,
  type Vector,
} from "@ogive/data-frame/internal";
import { surveyAmounts } from "./amounts.ts";
import { booleanColumn } from "./boolean-column.ts";
import { dateColumn } from "./date-column.ts";
import type { DateOrder } from "./date-text.ts";
import { chooseMark, type MarkChoice, type SettledMarks } from "./decimal-mark.ts";
import { keepAsText, misfitError, type Doubt } from "./misfit-error.ts";
import { warnOfNearMiss } from "./near-miss.ts";
import { numberColumn } from "./number-column.ts";
import { surveyNumbers, type NumberSurvey } from "./number-survey.ts";
import { firstMisfit, type TextCells, type Typing } from "./text-cells.ts";
import { AMBIGUOUS, SETTLED } from "./traits.ts";

/** A typed column, and the choices that its later batches must keep to. */
export interface TypedColumn {
  /** Undefined for a column that is text. */
  vector: Vector | undefined;
  decimal?: DecimalMark | undefined;
  dateOrder?: DateOrder | undefined;
  typedUnit?: string | null | undefined;
}

/** The first step, taken for every column before the second: a file's columns settle its decimal mark together. */
export function surveyColumn(
  cells: TextCells,
  wanted: ColumnType | undefined,
  typing: Typing,
): NumberSurvey | undefined {
  if (wanted !== undefined && !isNumericType(wanted)) return undefined;
  const survey = surveyNumbers(cells, wanted !== undefined && (!typing.inherited || Boolean(typing.typedUnit)), typing);
  return (wanted === undefined && survey.misfit >= 0 && surveyAmounts(cells, typing)) || survey;
}

/** What is in doubt about the first cell with a mark. */
function markDoubt(cells: TextCells, { doubt }: MarkChoice, typing: Typing): Doubt {
  const code = firstMisfit(cells, typing, (text) => !(doubt === "list" ? /,(?!\d{3}$)/ : /[.,]/).test(text));
  if (doubt === "list") {
    const first = code < 0 ? firstMisfit(cells, typing, (text) => !text.includes(",")) : code;
    return { kind: "decimal", code: first, problem: 'may be a list. Pass decimal: "," to read such cells as numbers.' };
  }
  const { number } = splitAmount(cells.textAt(code).trim());
  const [point, comma] = ([".", ","] as const).map((mark) => Number(canonicalNumber(number, mark, typing.thousands)));
  return { kind: "decimal", code, problem: `is ${point} with decimal: "." and ${comma} with decimal: ",". Pass one.` };
}

function typeNumbers(
  cells: TextCells,
  wanted: ColumnType | undefined,
  survey: NumberSurvey,
  settled: SettledMarks,
  typing: Typing,
): TypedColumn {
  if (survey.misfit >= 0) throw misfitError(cells, survey.misfit, wanted!, typing, survey.problem);
  const choice = chooseMark(survey, settled, typing);
  const declared = wanted !== undefined && !typing.inherited;
  if (choice.doubt === "ambiguous" || (choice.doubt === "list" && !declared && !survey.unit))
    return keepAsText(cells, markDoubt(cells, choice, typing), wanted, typing);
  return {
    vector: numberColumn(cells, wanted, survey, choice.mark, typing),
    decimal: survey.traits & (SETTLED | AMBIGUOUS) ? choice.mark : undefined,
    typedUnit: survey.unit,
  };
}

/** The second step: the cells as the wanted type, or as the type that all of them fit. */
export function typeColumn(
  cells: TextCells,
  wanted: ColumnType | undefined,
  survey: NumberSurvey | undefined,
  settled: SettledMarks,
  typing: Typing,
): TypedColumn {
  if (wanted === "boolean") return { vector: booleanColumn(cells, true, typing) };
  if (wanted !== undefined && isTemporalType(wanted)) return dateColumn(cells, wanted, typing)!;
  if (wanted === "list") {
    const misfit = firstMisfit(cells, typing, (text) => readList(text) !== null);
    if (misfit >= 0) throw misfitError(cells, misfit, wanted, typing, "it is not a JSON array");
  }
  if (!survey) return { vector: undefined };
  if (wanted || (survey.misfit < 0 && survey.traits !== 0)) return typeNumbers(cells, wanted, survey, settled, typing);
  const vector = booleanColumn(cells, false, typing);
  const typed = vector ? { vector } : dateColumn(cells, undefined, typing);
  if (!typed) warnOfNearMiss(cells, survey, typing);
  return typed ?? { vector: undefined };
}
