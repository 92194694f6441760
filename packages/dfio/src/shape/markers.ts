// The spellings that mark a row as something other than data. The writer guards text that matches them.

import { opensWith, type Row } from "./row.ts";

export const COMMENT: RegExp = /^(?:#(?!N\/A$)|\/\/)/;
export const FENCE: RegExp = /^(?:```|~~~)/;
/** A cell of the line under the header of a Markdown or database table. */
export const RULE: RegExp = /^[:+]?[-=]{3}[-=:+ ]*$/;
/** The start of a line that can only be a note. */
export const NOTE: RegExp =
  /^(?:(?:foot)?notes?|(?:data )?sources?|quellen?|fuentes?|fonte|bron|anmerkung(?:en)?|hinweis|(?:generated|exported|downloaded|last updated)(?: on| at| by)?) ?\d? ?:/i;
/** The start of a line that is a note if it could not be a row of the table. */
export const LIKELY_NOTE: RegExp =
  /^(?:#+ |[*†‡©]|\/\/|\(c\) |\(?\d+ (?:rows?|records?)\b|\(\d\) |(?:generated|exported|downloaded|printed|created|(?:last )?updated|copyright|end of)\b.* )/i;
export const TOTAL: RegExp =
  /^(?:(?:grand |overall )?(?:totals?|sum|summe|gesamt\p{L}*|insgesamt|totaal|totale|totalt|somme|suma|razem|итого|всего)(?![\p{L}\d_])|(?:all|合计|总计|合計|総計|합계):?$)|\stotals?:?$/iu;

/** Whether the row only draws a line: a code fence, or dashes. */
export function isDecoration(row: Row): boolean {
  return (
    opensWith(row, FENCE) ||
    (opensWith(row, RULE) && row.cells.every((cell) => cell === null || /^[-=:+ ]+$/.test(cell)))
  );
}
