import type { NumberSurvey } from "./number-survey.ts";
import type { DecimalMark } from "./number-text.ts";
import type { Typing } from "./text-cells.ts";
import { AMBIGUOUS, ENDS_IN_ZERO, FRACTIONAL, SETTLED, WHOLE, WITH_COMMA } from "./traits.ts";

/** The decimal marks that some column of a file proves. */
export type SettledMarks = ReadonlySet<DecimalMark>;

export interface MarkChoice {
  mark: DecimalMark;
  /** `ambiguous`: the other mark would do as well. `list`: the cells may be lists such as `"8,9"`. */
  doubt?: "ambiguous" | "list";
}

export function settledMarks(surveys: Iterable<NumberSurvey | undefined>): SettledMarks {
  const marks = new Set<DecimalMark>();
  for (const survey of surveys) if (survey && survey.misfit < 0 && survey.traits & SETTLED) marks.add(survey.marks[0]!);
  return marks;
}

export function usualMark(delimiter: string | undefined): DecimalMark {
  return delimiter === ";" ? "," : ".";
}

/** A column's own cells decide its decimal mark; failing that, the rest of the file; failing that, the delimiter. */
export function chooseMark(
  { marks, traits }: NumberSurvey,
  settled: SettledMarks,
  { decimal, delimiter }: Pick<Typing, "decimal" | "delimiter">,
): MarkChoice {
  if (decimal) return { mark: decimal };
  if (marks.length === 1) {
    const mark = marks[0]!;
    const unexpected = delimiter === "," || (delimiter !== ";" && settled.has("."));
    return mark === "," && unexpected && traits & FRACTIONAL ? { mark, doubt: "list" } : { mark };
  }
  const [proven] = settled.size === 1 ? settled : [];
  const mark = proven ?? usualMark(delimiter);
  if (!(traits & AMBIGUOUS)) return { mark };
  if (proven) return mark === "," && delimiter === "," ? { mark, doubt: "ambiguous" } : { mark };
  // Beside commas or spaces `1.234` is an everyday number. But a program that writes `776` doesn't write `12.500`.
  const everyday = !(traits & WITH_COMMA) && !(traits & WHOLE && traits & ENDS_IN_ZERO);
  return everyday && (delimiter === "," || delimiter === " ") ? { mark } : { mark, doubt: "ambiguous" };
}
