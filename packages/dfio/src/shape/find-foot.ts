import type { Head } from "./find-head.ts";
import { isTyped } from "./kinds.ts";
import { isDecoration, LIKELY_NOTE, NOTE } from "./markers.ts";
import { extent, filled, isBlank, opensWith, type Row } from "./row.ts";
import { saysTotal, totalOf, type Total } from "./total-row.ts";

/** What lies under the data. Positions are those in the rows given to `findFoot`. */
export interface Foot {
  /** The first row of the notes; the number of rows if there are none. */
  notesStart: number;
  /** The last row before the notes, if it is labelled as a total. */
  total: (Total & { index: number }) | undefined;
}

function isProse(text: string): boolean {
  return /\S: |\w\.$/.test(text) ? text.includes(" ") : text.split(" ", 5).length >= 4;
}

function firstFilled({ cells }: Row): number {
  return cells.findIndex((cell) => cell !== null);
}

/** Tells notes from data in the last rows of a table. A row that could be data is data. */
class LastRows {
  readonly #rows: readonly Row[];
  readonly #head: Head;
  readonly #most: number;
  readonly #width: number;
  readonly #firstColumn: number;
  /** Whether words such as `Note:` start the cells of several whole rows, and so are data here. */
  readonly #wordsAreData: boolean;

  constructor(rows: readonly Row[], head: Head, most: number, width: number) {
    [this.#rows, this.#head, this.#most, this.#width] = [rows, head, most, width];
    this.#firstColumn = Math.min(...rows.filter((row) => this.#fits(row) > 0).map(firstFilled), width - 1);
    if (!head.columns.some(isTyped)) this.#firstColumn = Math.max(0, head.columns.indexOf("text"));
    const isWhole = (row: Row): boolean => row.cells.length >= width && extent(row) <= most && this.#fits(row) > 0;
    this.#wordsAreData = rows.filter((row) => opensWith(row, NOTE) && isWhole(row)).length > 1;
  }

  notesStart(): number {
    const rows = this.#rows;
    let start = rows.findLastIndex((row) => this.#isData(row)) + 1;
    while (start < rows.length && (isBlank(rows[start]!) || !this.#opensNotes(start))) start++;
    return start;
  }

  /** The last row with content before `end`, if it is labelled as a total. */
  totalBefore(end: number): Foot["total"] {
    const index = this.#rows.slice(0, end).findLastIndex((row) => !isBlank(row));
    const total = index < 0 ? undefined : totalOf(this.#rows[index]!, this.#rows.slice(0, index), this.#head.kinds);
    return total && { ...total, index, notes: this.#rows.slice(end).filter((row) => !isBlank(row)).length };
  }

  #fits(row: Row): number {
    return this.#head.kinds.fit(row, this.#head.columns).fits.length;
  }

  #misfits(row: Row): number {
    return this.#head.kinds.fit(row, this.#head.columns).misfits;
  }

  #isMisshapen(row: Row): boolean {
    return row.cells.length < this.#width || extent(row) > this.#most;
  }

  #hasMarker(row: Row): boolean {
    // A lone cell may be quoted for its commas, and `Exported,2024-01-31` is one sentence in two cells.
    const bare =
      this.#width > 1 && filled(row) === 1
        ? { cells: row.cells }
        : { ...row, cells: row.cells.map((cell) => cell && (filled(row) > 1 ? `${cell} ` : cell)) };
    return isDecoration(row) || opensWith(bare, NOTE) || opensWith(bare, LIKELY_NOTE);
  }

  /** Whether the row is a note wherever it stands. */
  #isNote(row: Row): boolean {
    const lone = this.#width > 1 && filled(row) === 1;
    const worded = opensWith(lone ? { cells: row.cells } : row, NOTE) && firstFilled(row) <= this.#firstColumn;
    if (worded && !this.#wordsAreData && (this.#width > 1 || isTyped(this.#head.columns[0]))) return true;
    if (isDecoration(row) && (filled(row) > 1 || isTyped(this.#head.columns[firstFilled(row)]))) return true;
    if (!this.#hasMarker(row) || firstFilled(row) > this.#firstColumn) return false;
    return this.#fits(row) === 0 ? this.#isMisshapen(row) || this.#misfits(row) > 0 : this.#isSplitSentence(row);
  }

  /** A short line such as `Exported,2024-01-31`, whose second cell fits its column by chance. */
  #isSplitSentence(row: Row): boolean {
    return row.cells.length < this.#width && /^\p{L}/u.test(row.cells[firstFilled(row)]!);
  }

  #isData(row: Row): boolean {
    if (isBlank(row) || this.#isNote(row)) return false;
    if (this.#width === 1) return this.#misfits(row) === 0 && !opensWith(row, NOTE) && !isDecoration(row);
    if (this.#fits(row) > 0) return true;
    return !this.#isMisshapen(row) && 2 * filled(row) > this.#width && this.#misfits(row) === 0 && filled(row) > 1;
  }

  /** Whether a blank line sets the row apart, which in a double-spaced file it does not. */
  #isSetApart(index: number): boolean {
    const blank = (back: number): boolean => index >= back && isBlank(this.#rows[index - back]!);
    return blank(1) && (blank(2) || !blank(3) || (index >= 5 && !blank(5)));
  }

  #readsAsNote(row: Row): boolean {
    if (isBlank(row)) return false;
    if (this.#hasMarker(row) || row.cells.some((cell) => cell !== null && isProse(cell))) return true;
    // In a single column, a blank line is only a missing value.
    return this.#width > 1 && (this.#isMisshapen(row) || (filled(row) === 1 && this.#misfits(row) > 0));
  }

  #opensNotes(index: number): boolean {
    const row = this.#rows[index]!;
    if (this.#isNote(row)) return true;
    if (totalOf(row, [], this.#head.kinds)) return false;
    if (this.#isSetApart(index)) return this.#rows.slice(index).some((other) => this.#readsAsNote(other));
    const total = this.totalBefore(index);
    if (!total) return false;
    // A plain total ends the table, so a lone remark under it is a note, however it starts.
    const isRemark = filled(row) === 1 && (this.#isMisshapen(row) || row.cells[firstFilled(row)]!.includes(" "));
    return this.#hasMarker(row) || (isRemark && !total.guarded && saysTotal(total.label));
  }
}

/** Finds the notes and the total in the last rows of a table. A row may have `most` cells, and needs `width`. */
export function findFoot(rows: readonly Row[], head: Head, most: number, width: number = most): Foot {
  const last = new LastRows(rows, head, most, width);
  const notesStart = last.notesStart();
  return { notesStart, total: last.totalBefore(notesStart) };
}
