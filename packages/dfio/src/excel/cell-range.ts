import { quoted } from "@ogive/numeric/internal";

export const MAX_SHEET_ROWS: number = 2 ** 20;
export const MAX_SHEET_COLUMNS: number = 2 ** 14;

/** A rectangle of cells, counted from 0 and including its ends. A side that was not given is undefined. */
export interface CellRange {
  sheet?: string | undefined;
  top?: number | undefined;
  left?: number | undefined;
  bottom?: number | undefined;
  right?: number | undefined;
}

/** 0 is `A`, and 26 is `AA`. */
export function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** The column that a reference such as `AB12` begins with; -1 if it has no letters. */
export function columnOfReference(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = column * 26 + (reference.charCodeAt(i) & 31);
  return column - 1;
}

/** What stands before a reference to a sheet's cells. */
export function sheetPrefix(sheet: string): string {
  return `'${sheet.replaceAll("'", "''")}'!`;
}

/** What stands before and after the `!` of a reference. */
export function splitReference(text: string): { sheet: string | undefined; rest: string } {
  const bang = text.lastIndexOf("!");
  const sheet =
    bang < 0 ? undefined : text.slice(0, bang).replace(/^'(.*)'$/s, (_, inner: string) => inner.replaceAll("''", "'"));
  return { sheet, rest: text.slice(bang + 1) };
}

/** Reads `B3:D9`, `B:D`, `3:9`, `B3:D` or a top left corner such as `B3`, each perhaps behind `Sheet!`. */
export function parseRange(text: string): CellRange {
  const { sheet, rest } = splitReference(text);
  const cells = rest.replace(/[$ ]/g, "");
  const match = /^(?=.*[\d:])(?!:|.*:$)([a-z]{1,3})?([1-9]\d{0,6})?(?::([a-z]{1,3})?([1-9]\d{0,6})?)?$/i.exec(cells);
  const [left, right] = [match?.[1], match?.[3]].map((letters) => (letters ? columnOfReference(letters) : undefined));
  const [top, bottom] = [match?.[2], match?.[4]].map((digits) => (digits ? Number(digits) - 1 : undefined));
  if (match && !(left! > right!) && !(top! > bottom!) && !((right ?? left)! >= MAX_SHEET_COLUMNS))
    return { sheet, top, left, bottom, right };
  throw new RangeError(
    `range must be like "B3:F20", "B:F", "3:20", "B3" or a name in the workbook, not ${quoted(text)}.`,
  );
}
