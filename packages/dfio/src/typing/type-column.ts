import type { ColumnType } from "@ogive/data-frame";
import { isNumericType, isTemporalType, type Vector } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { booleanColumn } from "./boolean-column.ts";
import { dateColumn } from "./date-column.ts";
import type { DateOrder } from "./date-text.ts";
import { chooseMark, type SettledMarks } from "./decimal-mark.ts";
import { misfitError } from "./misfit-error.ts";
import { warnOfNearMiss } from "./near-miss.ts";
import { numberColumn } from "./number-column.ts";
import { surveyNumbers, type NumberSurvey } from "./number-survey.ts";
import type { DecimalMark } from "./number-text.ts";
import { firstMisfit, type TextCells, type Typing } from "./text-cells.ts";
import { AMBIGUOUS, SETTLED } from "./traits.ts";

/** A typed column, and the choices that its later batches must keep to. */
export interface TypedColumn {
  /** Undefined for a column that is text. */
  vector: Vector | undefined;
  decimal?: DecimalMark | undefined;
  dateOrder?: DateOrder | undefined;
}

/** The first step, taken for every column before the second: a file's columns settle its decimal mark together. */
export function surveyColumn(
  cells: TextCells,
  wanted: ColumnType | undefined,
  typing: Typing,
): NumberSurvey | undefined {
  if (wanted !== undefined && !isNumericType(wanted)) return undefined;
  return surveyNumbers(cells, wanted !== undefined && !typing.inherited, typing);
}

function typeNumbers(
  cells: TextCells,
  wanted: ColumnType | undefined,
  survey: NumberSurvey,
  settled: SettledMarks,
  typing: Typing,
): TypedColumn {
  if (survey.misfit >= 0) throw misfitError(cells, survey.misfit, wanted!, typing);
  const choice = chooseMark(survey, settled, typing);
  if (choice.doubt === "list" && !wanted && settled.has(".")) {
    const code = firstMisfit(cells, typing, (text) => !text.includes(","));
    const reason = `${quoted(cells.textAt(code))} has a comma where other columns have a decimal point`;
    const message = `Column ${typing.label} stays text: ${reason}. Give it "float64" in types to read numbers.`;
    typing.warn("decimal", message, cells.codes.indexOf(code));
    return { vector: undefined };
  }
  const vector = numberColumn(cells, wanted, survey, choice, typing);
  return { vector, decimal: survey.traits & (SETTLED | AMBIGUOUS) ? choice.mark : undefined };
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
  if (!survey) return { vector: undefined };
  if (wanted || (survey.misfit < 0 && survey.traits !== 0)) return typeNumbers(cells, wanted, survey, settled, typing);
  const vector = booleanColumn(cells, false, typing);
  const typed = vector ? { vector } : dateColumn(cells, undefined, typing);
  if (!typed) warnOfNearMiss(cells, survey, typing);
  return typed ?? { vector: undefined };
}
