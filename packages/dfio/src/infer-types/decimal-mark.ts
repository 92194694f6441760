import type { DecimalMark } from "@ogive/data-frame/internal";
import type { NumberSurvey } from "./number-survey.ts";
import type { Typing } from "./text-cells.ts";
import { AMBIGUOUS, ENDS_IN_ZERO, SETTLED, WHOLE, WITH_COMMA } from "./traits.ts";

/** The decimal marks that some column of a file proves. */
export type SettledMarks = ReadonlySet<DecimalMark>;

export interface MarkChoice {
  mark: DecimalMark;
  /** `ambiguous`: the other mark would do as well. `list`: the cells may be lists such as `"8,9"`. */
  doubt?: "ambiguous" | "list";
}

/** The mark by which a column of numbers was read, for comparison with other files. */
export interface MarkUsed {
  readonly mark: DecimalMark;
  /** Whether the file shows it. If not, the delimiter chose it, and the other mark would give other numbers. */
  readonly isProven: boolean;
  readonly delimiter: string | undefined;
}

type Hints = Pick<Typing, "decimal" | "delimiter" | "amounts">;

const USUALLY_WITH_COMMA = /^(?:[€₺₽₴₫]|EUR|BRL|SEK|NOK|DKK|PLN)$/;

export function settledMarks(surveys: Iterable<NumberSurvey | undefined>): SettledMarks {
  const marks = new Set<DecimalMark>();
  for (const survey of surveys)
    if (survey && survey.misfit < 0 && survey.traits & SETTLED && !survey.mayBeLists) marks.add(survey.marks[0]!);
  return marks;
}

export function usualMark(delimiter: string | undefined): DecimalMark {
  return delimiter === ";" ? "," : ".";
}

/** A column's own cells decide its decimal mark; failing that, the rest of the file; failing that, the delimiter. */
export function chooseMark(
  { marks, traits, mayBeLists, unit }: NumberSurvey,
  settled: SettledMarks,
  { decimal, delimiter, amounts }: Hints,
): MarkChoice {
  if (decimal) return { mark: decimal };
  const [proven] = settled.size === 1 ? settled : [];
  if (marks.length === 1) return mayBeLists && proven !== "," ? { mark: ",", doubt: "list" } : { mark: marks[0]! };
  const mark = proven ?? usualMark(delimiter);
  if (!(traits & AMBIGUOUS)) return { mark };
  let isSure: boolean;
  if (delimiter === ";") isSure = traits & WITH_COMMA ? mark === "," : proven !== undefined;
  else if (proven) isSure = true;
  else if (traits & WITH_COMMA) isSure = delimiter === ",";
  // `1.234` is an everyday number. But a program that writes `776` doesn't write `12.500` for twelve and a half.
  else isSure = !(traits & WHOLE && traits & ENDS_IN_ZERO);
  // Money seldom has three decimals, so the delimiter can't make them of `$1,234` or `1.234 €`.
  const hasDecimals = (mark === ",") === Boolean(traits & WITH_COMMA);
  if (amounts && unit && unit !== "%" && !proven && hasDecimals)
    isSure &&= USUALLY_WITH_COMMA.test(unit) === (mark === ",");
  return isSure ? { mark } : { mark, doubt: "ambiguous" };
}

/** Undefined if the column tells nothing of the mark, and reads alike under either. */
export function markUsed(survey: NumberSurvey, settled: SettledMarks, hints: Hints): MarkUsed | undefined {
  const isProven = survey.marks.length === 1 || settled.size === 1;
  if (!isProven && !(survey.traits & AMBIGUOUS)) return undefined;
  return { mark: chooseMark(survey, settled, hints).mark, isProven, delimiter: hints.delimiter };
}
