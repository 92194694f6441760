import { isAmountText, isKnownUnit, isNumberText } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { isBooleanText } from "./boolean-column.ts";
import { isDateText } from "./date-text.ts";
import type { NumberSurvey } from "./number-survey.ts";
import { hasLeadingZero, isCodeText } from "./number-text.ts";
import { firstMisfit, type TextCells, type Typing } from "./text-cells.ts";

const SAMPLE_SIZE = 200;

/** The texts of present cells from all over the column. */
function sampleOf(cells: TextCells, { missing }: Typing): string[] {
  const { codes } = cells;
  const texts: string[] = [];
  const step = Math.max(1, codes.length / SAMPLE_SIZE);
  for (let stretch = 0; stretch * step < codes.length; stretch++) {
    const end = Math.min(codes.length, Math.floor((stretch + 1) * step));
    let row = Math.floor(stretch * step);
    while (row < end && codes[row]! < 0) row++;
    const text = row < end ? cells.textAt(codes[row]!).trim() : "";
    if (text !== "" && !missing.has(text)) texts.push(text);
  }
  return texts;
}

/** Warns of a text column that is numbers, dates or booleans but for some cells, and quotes the first of those. */
export function warnOfNearMiss(cells: TextCells, survey: NumberSurvey, typing: Typing): void {
  const sample = sampleOf(cells, typing);
  const mostly = (test: (text: string) => boolean): boolean =>
    sample.length > 0 && 2 * sample.filter(test).length >= sample.length;
  const report = (code: number, problem: string, advice: string): void => {
    if (code < 0) return;
    const message = `Column ${typing.label} stays text: ${quoted(cells.textAt(code))} ${problem}. ${advice}`;
    typing.warn("mixed-types", message, cells.codes.indexOf(code));
  };
  const ifMissing = "If it stands for a missing value, list it in missing.";
  const ifNumbers = "Give it a numeric type in types to read numbers.";
  const text = survey.misfit < 0 ? "" : cells.textAt(survey.misfit).trim();
  const orAmounts = !typing.amounts && /[%\p{Sc}]/u.test(text) ? ", or pass amounts: true," : "";
  // Codes are at home among codes, and among numbers of their own length. But few codes have decimals.
  const isPadded = hasLeadingZero(text) && /^[^.,]+[.,]\d+$/.test(text) && mostly(isNumberText);
  // Among negative numbers, `+1200000000` is hardly a telephone number.
  const isSigned = text[0] === "+" && mostly(isNumberText) && sample.some((cell) => /^[-\u2212]\d/.test(cell));

  if (survey.problem) report(survey.misfit, `is unlike the other amounts, as ${survey.problem}`, "Correct the cell.");
  else if (isPadded || isSigned || mostly((cell) => !isCodeText(cell) && isAmountText(cell))) {
    if (isCodeText(text) && isNumberText(text)) {
      const problem = hasLeadingZero(text) ? "has a leading zero" : "looks like a code";
      if (isPadded || isSigned || sample.some((other) => other.length !== text.length))
        report(survey.misfit, problem, ifNumbers);
    } else if (isNumberText(text))
      report(survey.misfit, "does not use the column's marks", "Check decimal and thousands.");
    else if (isAmountText(text))
      report(survey.misfit, "is not a plain number", `Give it "float64" in types${orAmounts} to read such amounts.`);
    else if (cells.codes[0] === survey.misfit && isKnownUnit(text))
      report(survey.misfit, "is not a number", "If its row holds units, pass unitsRow: true.");
    else report(survey.misfit, "is not a number", ifMissing);
  } else if (mostly(isDateText)) report(firstMisfit(cells, typing, isDateText), "is not a date", ifMissing);
  else if (mostly(isBooleanText)) report(firstMisfit(cells, typing, isBooleanText), "is not true or false", ifMissing);
}
