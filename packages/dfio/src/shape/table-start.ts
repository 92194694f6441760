import { judgeHeader, recursBelow } from "./header-row.ts";
import { isTyped, type Kinds } from "./kinds.ts";
import { COMMENT } from "./markers.ts";
import { extent, filled, opensWith, usualSize, type Row } from "./row.ts";
import { judgeUnits } from "./units-row.ts";

/** How far under the first table-like row the real header may lie. */
const LOOKAHEAD = 40;

/** The rows of a sheet's top that have content. */
export interface Top {
  rows: readonly Row[];
  /** Whether a blank row lies just before each. */
  afterBlank: readonly boolean[];
  kinds: Kinds;
}

const isComment = (row: Row): boolean => opensWith(row, COMMENT);

/** Whether the row at `index` may be the units of the row above it, which is then no title. */
function mayBeUnits(rows: readonly Row[], index: number, kinds: Kinds): boolean {
  const verdict = judgeUnits(rows.slice(index - 1, index + 1), kinds.ofColumns(rows, index + 1), kinds);
  return verdict === "certain" || verdict === "likely";
}

/** Whether a label stands over several columns, by repeating or by leaving the next cells empty. */
function spansColumns({ cells }: Row, names: Row): boolean {
  return cells.some(
    (cell, i) => i > 0 && names.cells[i] != null && cells[i - 1] !== null && (cell === null || cell === cells[i - 1]),
  );
}

/** Whether a row of a table that is all text is complete and unique, as a header is. */
function couldBeNames(rows: readonly Row[], index: number): boolean {
  const { cells } = rows[index]!;
  return !cells.includes(null) && new Set(cells).size === cells.length && !recursBelow(rows, index);
}

/** Export details have words in their first column, so rows that have numbers there are a table of their own. */
function startsWithNumbers(rows: readonly Row[], kinds: Kinds): boolean {
  return rows.length > 1 && rows[0]!.cells.length > 1 && isTyped(kinds.ofColumns(rows, 1)[0]);
}

/** The usual rows' number of cells, the end of their content, and how many columns have any. */
function measure(rows: readonly Row[]): { size: number; width: number; used: number } {
  const size = usualSize(rows.map((row) => row.cells.length));
  const used = new Set<number>();
  let width = 0;
  for (const row of rows.filter(({ cells }) => cells.length === size)) {
    row.cells.forEach((cell, column) => cell !== null && used.add(column));
    width = Math.max(width, extent(row));
  }
  return { size, width, used: used.size };
}

/** The first row that is as wide as the table, or the first before it that can't be explained as a title. */
function firstWideRow({ rows, afterBlank, kinds }: Top): number {
  const { size, width, used } = measure(rows.filter((row) => !isComment(row)));
  const isFull = (row: Row): boolean => 2 * filled(row) > used || (used === 2 && extent(row) === width);
  const wide = rows.findIndex((row) => !isComment(row) && row.cells.length >= width && isFull(row));
  if (wide <= 0) return 0;

  const verdict = judgeHeader(rows, wide, kinds);
  const unlikeNames = verdict !== "header" && (width > 1 || verdict !== "text");
  const isPadded = width > 1 && filled(rows[wide - 1]!) === 1 && opensWith(rows[wide - 1]!, /^# /);
  if (
    isComment(rows[wide - 1]!) &&
    !isPadded &&
    rows[wide - 1]!.cells.length === size &&
    unlikeNames &&
    !afterBlank[wide]
  ) {
    // `#id,name` over data is the header, and `#ff0000` is data.
    let first = wide - 1;
    while (first > 0 && rows[first - 1]!.cells.length === size && /^#\S/.test(rows[first - 1]!.cells[0] ?? "")) first--;
    return first;
  }

  const lastBreak = afterBlank.lastIndexOf(true, wide);
  const above = rows.slice(0, wide).filter((row) => !isComment(row));
  const wideRows = rows.slice(wide).filter(({ cells }) => cells.length > 1).length;
  // A few wide rows in a single column are faults, and no table under a title.
  const stray = unlikeNames && width > 1 && lastBreak < 0 && (wideRows === 1 || 2 * wideRows <= rows.length - wide);
  if (above.length > 0 && (stray || startsWithNumbers(above, kinds))) return rows.indexOf(above[0]!);

  const names = verdict === "text" && couldBeNames(rows, wide);
  const isTitle = (row: Row, index: number): boolean => {
    if (isComment(row) || index < lastBreak) return true;
    if (verdict === "header") return index < wide - 1 || !mayBeUnits(rows, wide, kinds);
    if (kinds.ofRow(row).some(isTyped)) return false;
    if (row.cells.length < width) return filled(row) === 1;
    return names || (verdict !== "data" && filled(row) === 1 && width > 2);
  };
  const first = rows.slice(0, wide).findIndex((row, index) => !isTitle(row, index));
  return first < 0 ? wide : first;
}

/** Whether the row at `index` is a header, for which the rows from `first` up to it are only a preamble. */
function isLaterHeader({ rows, afterBlank, kinds }: Top, first: number, index: number): boolean {
  const [row, next, above] = [rows[index]!, rows[index + 1]!, rows.slice(first, index)];
  const irregular = above.every((other) => other.cells.length !== row.cells.length || spansColumns(other, row));
  if (!irregular && !afterBlank[index]) return false;
  if (isComment(row) || row.cells.length < extent(next) || 2 * filled(row) <= filled(next)) return false;
  if (judgeHeader(rows, index, kinds) !== "header") return false;
  if (mayBeUnits(rows, index, kinds)) return false;
  // A header with data of its own is a table, whatever follows it.
  const ownData =
    above.length > 1 && judgeHeader(above, 0, kinds) === "header" && above[0]!.cells.length >= row.cells.length;
  return !ownData && !startsWithNumbers(above, kinds);
}

/** The position of the table's first row, past titles, export details and group names. */
export function tableStart(top: Top): number {
  const { rows, kinds } = top;
  const first = firstWideRow(top);
  for (let index = first + 1; index < Math.min(rows.length - 1, first + LOOKAHEAD); index++) {
    if (isLaterHeader(top, first, index)) return index;
  }
  // In a table of text, only its gaps show a row of group names.
  const grouped =
    first + 2 < rows.length && rows[first]!.cells.includes(null) && spansColumns(rows[first]!, rows[first + 1]!);
  return grouped && judgeHeader(rows, first + 1, kinds) === "text" && couldBeNames(rows, first + 1) ? first + 1 : first;
}
