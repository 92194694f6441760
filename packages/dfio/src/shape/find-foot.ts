import type { Head } from "./find-head.ts";
import { isTyped } from "./kinds.ts";
import { isDecoration, LIKELY_NOTE, NOTE, TOTAL } from "./markers.ts";
import { extent, filled, isBlank, opensWith, type Row } from "./row.ts";

/** What lies under the data. Positions are those in the rows given to `findFoot`. */
export interface Foot {
  /** The first row of the notes; the number of rows if there are none. */
  notesStart: number;
  /** The last row before the notes, if it is labelled as a total. Only the column sums can tell whether it is one. */
  total: { index: number; label: string; guarded: boolean } | undefined;
}

function isProse(text: string): boolean {
  return /\S: |\w\.$/.test(text) ? text.includes(" ") : text.split(" ", 5).length >= 4;
}

function totalOf(row: Row, index: number, { kinds }: Head): Foot["total"] {
  const own = kinds.ofRow(row);
  const column = own.indexOf("text");
  if (column < 0 || !own.includes("number") || !TOTAL.test(row.cells[column]!)) return undefined;
  return { index, label: row.cells[column]!, guarded: row.guarded?.[column] ?? false };
}

/** Finds the notes and the total in the last rows of a table. A row may have `most` cells, and needs `width`. */
export function findFoot(rows: readonly Row[], head: Head, most: number, width: number = most): Foot {
  const { kinds, columns } = head;
  const isMarked = (row: Row): boolean => {
    if (isDecoration(row)) return true;
    const alone = width > 1 && filled(row) === 1;
    if (opensWith(row, NOTE) && (width > 1 || isTyped(columns[0]))) return true;
    // A lone cell may be quoted for its commas, and `Exported,2024-01-31` is one sentence in two cells.
    const bare = alone ? { cells: row.cells } : { ...row, cells: row.cells.map((cell) => cell && `${cell} `) };
    if (!opensWith(bare, NOTE) && !opensWith(bare, LIKELY_NOTE)) return false;
    const { fits, misfits } = kinds.fit(row, columns);
    return alone || row.cells.length < width || extent(row) > most
      ? fits.length === 0 || row.cells.length < width
      : misfits > 0 && fits.length === 0;
  };
  const fitsTable = (row: Row): boolean => {
    if (isBlank(row) || isMarked(row)) return false;
    const { fits, misfits } = kinds.fit(row, columns);
    if (width === 1) return misfits === 0;
    return (
      fits.length > 0 || (row.cells.length >= width && extent(row) <= most && 2 * filled(row) > width && misfits === 0)
    );
  };
  const opensNotes = (row: Row, afterBlank: boolean): boolean => {
    if (isMarked(row)) return true;
    const column = row.cells.findIndex((cell) => cell !== null);
    if (kinds.ofRow(row)[column] !== "text" || totalOf(row, 0, head)) return false;
    const [text, short] = [row.cells[column]!, row.cells.length < width];
    if (afterBlank && (short || isProse(text) || extent(row) > most)) return true;
    if (filled(row) > 1 || width === 1) return false;
    return isTyped(columns[column]) ? short || text.includes(" ") : short && isProse(text);
  };

  let notesStart = rows.findLastIndex(fitsTable) + 1;
  for (let afterBlank = false; notesStart < rows.length; notesStart++) {
    const row = rows[notesStart]!;
    if (!isBlank(row) && opensNotes(row, afterBlank)) break;
    afterBlank = isBlank(row);
  }
  const last = rows.slice(0, notesStart).findLastIndex((row) => !isBlank(row));
  return { notesStart, total: last < 0 ? undefined : totalOf(rows[last]!, last, head) };
}
