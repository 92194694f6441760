// The rules for one column that is read from several files.
import { commonType, mayScale, type ColumnType } from "@ogive/data-frame/internal";
import type { Warning } from "@ogive/numeric";
import { quoted } from "@ogive/numeric/internal";
import type { MarkUsed } from "../infer-types/decimal-mark.ts";

/** The type that holds two files' values, which is text if no other does. Floats would round the digits of a `bigint`. */
export function typeForBoth(a: ColumnType, b: ColumnType): ColumnType {
  const type = commonType(a, b) ?? "string";
  return type === "float64" && (a === "bigint" || b === "bigint") ? "string" : type;
}

interface Part {
  readonly unit?: string | null | undefined;
  /** Whether every value is missing. */
  readonly empty: boolean;
  /** Whether `NA` was kept as text. */
  readonly keepsNa: boolean;
  readonly markUsed: MarkUsed | undefined;
}

/** A file that has only `1,234` is read by its delimiter's habit, which another file with that delimiter may disprove. */
function checkMarks(name: string, parts: readonly Part[]): void {
  const marks = parts.flatMap(({ markUsed }) => markUsed ?? []);
  const proven = new Set(marks.flatMap(({ mark, isProven, delimiter }) => (isProven ? mark + delimiter : [])));
  const other = { ".": ",", ",": "." };
  const guessed = marks.find(({ mark, isProven, delimiter }) => !isProven && proven.has(other[mark] + delimiter));
  if (guessed)
    throw new RangeError(
      `Column ${quoted(name)} has the decimal mark ${quoted(other[guessed.mark])} in one file, and could have either in another. ` +
        "Pass decimal, or read them apart.",
    );
}

/** A survey's `Q1` may be another question in each wave. */
export function labelsWarning(
  name: string,
  parts: readonly { label?: string | null | undefined }[],
): Warning | undefined {
  const [first, second] = new Set(parts.flatMap(({ label }) => label ?? []));
  if (first === undefined || second === undefined) return undefined;
  const labels = `${quoted(first)} in one file and ${quoted(second)} in another`;
  return { code: "unlike-labels", message: `Column ${quoted(name)} is labelled ${labels}. The first was kept.` };
}

/** What would be in doubt within one file is so across several. With `areAmounts`, units came from the cells. */
export function checkAlike(name: string, parts: readonly Part[], areAmounts: boolean): void {
  checkMarks(name, parts);
  const unit = parts.find((part) => part.unit)?.unit;
  if (areAmounts && unit && mayScale(unit) && parts.some((part) => !part.unit && !part.empty))
    throw new RangeError(
      `Column ${quoted(name)} has ${quoted(unit)} in only some files, so they may be on different scales. Read them apart.`,
    );
  if (parts.some(({ keepsNa }) => keepsNa) && parts.some(({ empty }) => empty))
    throw new RangeError(
      `Column ${quoted(name)} has Namibia's "NA" in one file, and only missing values in another. ` +
        'Pass missing: "" if "NA" is Namibia, or missing: "NA" if it is missing.',
    );
}
