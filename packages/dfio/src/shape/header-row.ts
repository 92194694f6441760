import { isTyped, type Kinds } from "./kinds.ts";
import { isMonotone, judgeScale } from "./number-names.ts";
import type { Row } from "./row.ts";

/**
 * `header`: the row is unlike the data under it. `data`: it is like them. `text`: all is text, which tells nothing.
 * `doubtful`: it is more likely a header than not.
 */
export type Verdict = "header" | "data" | "text" | "doubtful";

function isYear(cell: string | null | undefined): boolean {
  return /^(?:1[89]|2[01])\d\d$/.test(cell ?? "");
}

/** Whether the numbers at `columns` name their columns: years in order, once or in each group, or a count beside an empty corner. */
function areLabels(row: Row, columns: readonly number[], body: readonly Row[]): boolean {
  const cells = columns.map((column) => row.cells[column]!);
  if (columns.every((column) => row.guarded?.[column] && !body.some((other) => other.guarded?.[column]))) return true;
  const steps = cells.slice(1).map((cell, i) => Number(cell) - Number(cells[i]));
  const years = [...new Set(cells)];
  const repeats =
    (years.length > 1 || cells.length === 1) && cells.every((cell, i) => cell === years[i % years.length]);
  if (cells.every(isYear) && repeats && cells.length % years.length === 0 && isMonotone(years.map(Number))) {
    return columns.every((column) => 2 * body.filter((other) => isYear(other.cells[column])).length < body.length);
  }
  const corner = row.cells[0] === null && body.every((other) => other.cells[0] !== null);
  return corner && (cells[0] === "0" || cells[0] === "1") && steps.every((step) => step === 1);
}

/** Whether the row at `index` names the columns of the rows after it. No row may be blank. */
export function judgeHeader(rows: readonly Row[], index: number, kinds: Kinds): Verdict {
  const row = rows[index]!;
  const own = kinds.ofRow(row);
  if (index === rows.length - 1)
    return 2 * own.filter(isTyped).length >= own.length && !row.guarded?.some(Boolean) ? "data" : "text";
  const columns = kinds.ofColumns(rows, index + 1);
  if (!columns.some(isTyped)) return "text";
  const { fits, misfits } = kinds.fit(row, columns);
  if (fits.length === 0) {
    if (misfits > 0) return "header";
    // Over the typed columns stands nothing, or only words such as NA.
    return columns.some((kind, column) => isTyped(kind) && /^(?:NA|N\/A|NaN|null)$/i.test(row.cells[column] ?? ""))
      ? "data"
      : "doubtful";
  }
  const body = rows.slice(index + 1, index + 41);
  if (areLabels(row, fits, body)) return fits.length + misfits > 1 ? "header" : "doubtful";
  const scale = judgeScale(row, fits, body);
  if (misfits === 0 || scale === "header") return scale;
  const counts =
    fits.length > 1 &&
    fits.every((column, i) => i === 0 || Number(row.cells[column]) === Number(row.cells[fits[i - 1]!]) + 1);
  return counts || misfits > fits.length ? "header" : "doubtful";
}

/** Whether most cells of a row of text come again in their own columns, as data do and names don't. */
export function recursBelow(rows: readonly Row[], index: number): boolean {
  const body = rows.slice(index + 1, index + 101);
  const cells = rows[index]!.cells.slice(0, 256);
  const recurring = cells.filter((cell, column) => cell !== null && body.some((row) => row.cells[column] === cell));
  return 2 * recurring.length >= cells.length;
}
