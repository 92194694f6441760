import { judgeHeader } from "./header-row.ts";
import { COMMENT } from "./markers.ts";
import { extent, filled, opensWith, type Row } from "./row.ts";
import type { Top } from "./table-start.ts";
import { judgeUnits } from "./units-row.ts";

/** Whether the row above `index` touches it, and is no comment. */
function hasRowAbove({ rows, afterBlank }: Top, index: number): boolean {
  return index > 0 && !afterBlank[index] && !opensWith(rows[index - 1]!, COMMENT);
}

/** A lone cell in the first column is more often a title than the name of a group. */
function isLone(row: Row): boolean {
  return filled(row) === 1 && row.cells[0] !== null;
}

/** Whether a name stands over the next column too, by repeating or by leaving its cell empty. */
function namesGroups({ cells }: Row): boolean {
  return cells.some((cell, i) => i > 0 && cells[i - 1] !== null && (cell === null || cell === cells[i - 1]));
}

/** Whether the row above the names at `index` may name groups of their columns. */
export function hasGroupsAbove(top: Top, index: number): boolean {
  const above = top.rows[index - 1]!;
  return hasRowAbove(top, index) && (above.cells[0] === null || above.cells.length >= extent(top.rows[index]!));
}

/** The first of `count` rows of names, given that the row at `found` is one of them. */
export function firstNameRow(top: Top, found: number, count: number): number {
  const { rows, kinds } = top;
  const verdictAt = (index: number) => (index < rows.length ? judgeHeader(rows, index, kinds) : "data");
  const isUnits = (index: number): boolean =>
    judgeUnits(rows.slice(index - 1), kinds.ofColumns(rows, index + 1), kinds) === "certain";
  const hasGap = ({ cells }: Row): boolean => cells.some((cell, i) => cell !== null && cells[i - 1] === null);
  // Where the last row of names is numbers, a title can't be told from the table except by the groups under it.
  if (count > 1 && found + count < rows.length && isLone(rows[found]!) && hasGap(rows[found + 1]!)) return found + 1;
  let end = found + 1;
  while (end < found + count && verdictAt(end) === "header" && !isUnits(end)) end++;
  let first = found;
  // A row that may be a title or a comment is names only if those would otherwise take in a row of data.
  const lacksRows = verdictAt(end) === "data" && !namesGroups(rows[found]!);
  const isNames = (index: number): boolean =>
    isLone(rows[index]!) ? lacksRows && hasRowAbove(top, index + 1) : lacksRows || hasRowAbove(top, index + 1);
  while (end - first < count && first > 0 && isNames(first - 1)) first--;
  return first;
}

/** One name for each column. A blank upper cell takes the one to its left, unless a group above it starts there. */
export function joinNames(rows: readonly Row[]): Row {
  const carried: (string | null)[] = [];
  const length = Math.max(...rows.map(({ cells }) => cells.length));
  const cells = Array.from({ length }, (_, column) => {
    const own = rows.map(({ cells }) => cells[column]?.trim() || null);
    const first = own.findIndex((cell, level) => cell !== null && cell !== carried[level]);
    if (own.every((cell) => cell === null)) return null;
    own.forEach((cell, level) => {
      if (cell !== null || level === rows.length - 1 || (first >= 0 && level > first)) carried[level] = cell;
    });
    return carried.filter((part, level) => part && part !== carried[level - 1]).join(" ");
  });
  return { cells };
}
