import type { ColumnType } from "@ogive/data-frame";
import { quoted } from "@ogive/numeric/internal";
import type { TextCells, Typing } from "./text-cells.ts";

/** The error for a text that is no value of the type that its column must have. */
export function misfitError(cells: TextCells, code: number, type: ColumnType, typing: Typing): Error {
  const advice = typing.inherited
    ? ", the type that the first batch fixed. Give the column's type in types."
    : ". Change its type in types or schema, or list the value in missing.";
  const message = `${quoted(cells.textAt(code))} in column ${typing.label} can't be read as ${type}${advice}`;
  return typing.error(message, cells.codes.indexOf(code));
}
