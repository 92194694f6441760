import { splitAmount } from "@ogive/data-frame/internal";
import { surveyNumbers, type NumberSurvey } from "./number-survey.ts";
import type { TextCells, Typing } from "./text-cells.ts";

const MONEY_OR_PERCENT = /^(?:[%\p{Sc}]|USD|EUR|GBP|JPY|CHF|CNY|INR|CAD|AUD|BRL|SEK|NOK|DKK|PLN)$/u;

/** The survey of a column as money or percentages, if it begins as those. Other units may be parts of names: `3A`, `5m`. */
export function surveyAmounts(cells: TextCells, typing: Typing): NumberSurvey | undefined {
  if (!typing.amounts) return undefined;
  const survey = surveyNumbers(cells, true, typing);
  const unit = survey.unit ?? (survey.problem && splitAmount(cells.textAt(survey.misfit).trim()).unit);
  return MONEY_OR_PERCENT.test(unit ?? "") ? survey : undefined;
}
