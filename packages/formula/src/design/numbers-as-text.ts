import { quoted } from "@ogive/numeric/internal";
import { isAmong } from "./expressions.ts";
import type { Level, Scope } from "./quantity.ts";
import { type Asking, askStatistic } from "./questions.ts";
import type { Variable } from "./variable.ts";

const NEARLY_ALL = 0.8;
const NUMBER = /^[-+−]?[$€£¥]?(?:\d+(?:[,.]\d+)*\.?|\.\d+)(?:e[-+]?\d+)? ?[%€]?$/i;
/** Leading zeros make a code, such as a postcode. */
const CODE = /^0\d+$/;

/** One stray "." makes a column of numbers text, which would get a coefficient for each of its values. */
export function* refuseNumbersAsText(variable: Variable, levels: readonly Level[], scope: Scope): Asking<void> {
  const { columnType, categories, value, label, syntax } = variable;
  // With two levels the fit is the same either way.
  if (columnType !== "string" || categories || levels.length <= 2) return;
  const texts = levels.map((level) => level.label);
  const isNumber = (text: string) => NUMBER.test(text.trim());
  const numbers = texts.filter(isNumber);
  const areCodes = numbers.some((text) => CODE.test(text)) && numbers.every((text) => /^\d+$/.test(text));
  if (numbers.length < 2 || areCodes) return;
  if (numbers.length < NEARLY_ALL * texts.length) {
    const shareOfRows = yield* askStatistic("mean", isAmong(value, numbers));
    if (shareOfRows < NEARLY_ALL) return;
  }
  const stray = texts.find((text) => !isNumber(text));
  const found = stray === undefined ? "all numbers" : `nearly all numbers (${quoted(stray)} is not)`;
  const advice = `Cast the column to numbers, or write factor(${label}) for a coefficient for each value`;
  scope.fail(`${label} is text, but its values are ${found}. ${advice}`, syntax);
}
