import type { ColumnType } from "@ogive/data-frame";
import { quoted } from "@ogive/numeric/internal";
import type { TextCells, Typing } from "./text-cells.ts";

/** The error for a text that is no value of the type that its column must have. */
export function misfitError(cells: TextCells, code: number, type: ColumnType, typing: Typing, cause?: string): Error {
  const advice = typing.inherited
    ? ", the type that the first batch fixed. Give the column's type in types."
    : cause
      ? `: ${cause}. Correct the cell, or read the column as "string".`
      : ". Change its type in types or schema, or list the value in missing.";
  const message = `${quoted(cells.textAt(code))} in column ${typing.label} can't be read as ${type}${advice}`;
  return typing.error(message, cells.codes.indexOf(code));
}

/** Why a column's cells don't settle their values, with the option that does. */
export interface Doubt {
  /** The code of the warning. */
  kind: string;
  /** The code of a text that shows it. */
  code: number;
  problem: string;
}

/** Warns that the column stays text or, if it must have another type, throws. */
export function keepAsText(
  cells: TextCells,
  { kind, code, problem }: Doubt,
  wanted: ColumnType | undefined,
  typing: Typing,
): { vector: undefined } {
  const [text, row] = [quoted(cells.textAt(code)), cells.codes.indexOf(code)];
  if (wanted) throw typing.error(`${text} in column ${typing.label} ${problem}`, row);
  typing.warn(kind, `Column ${typing.label} stays text: ${text} ${problem}`, row);
  return { vector: undefined };
}
