import { dateOfTime } from "@ogive/data-frame/internal";
import { ensure } from "../binary/damage.ts";
import { columnLetters, columnOfReference, MAX_SHEET_COLUMNS, MAX_SHEET_ROWS, type CellRange } from "./cell-range.ts";
import { clockText, timeOfSerial } from "./serial-dates.ts";
import { RichText, type SheetEntry, type Workbook } from "./workbook.ts";
import { unescapeCell, type Attributes } from "./xml.ts";
import { isoCellTime, isoClockText } from "./iso-cells.ts";

/** A cell that has content but no value, such as `#DIV/0!`. */
export class Fault {
  /** What the cell is, as in "B7 is #DIV/0!". */
  readonly description: string;

  constructor(description: string) {
    this.description = description;
  }
}

export type Cell = string | number | boolean | Date | Fault;

/** The cells of a sheet that have content. */
export interface Sheet {
  /** By row and then by column, both from 0, with holes for what is empty. */
  rows: ((Cell | undefined)[] | undefined)[];
  /** The columns in which some date is shown with its time. */
  clockColumns: Set<number>;
  /** One past the last row that the sheet lists, even if that is empty. */
  end: number;
  is1904: boolean;
}

/** Reads the cells that lie within `range` (ECMA-376, part 1, 18.3.1.4). Formulas give their stored values. */
export async function readSheet(workbook: Workbook, { part }: SheetEntry, range: CellRange): Promise<Sheet> {
  const { top = 0, left = 0, bottom = Infinity, right = Infinity } = range;
  const [strings, kinds] = [await workbook.sharedStrings(), await workbook.numberKinds()];
  const sheet: Sheet = { rows: [], clockColumns: new Set(), end: 0, is1904: workbook.is1904 };
  const inline = new RichText();
  let [row, column] = [-1, -1];
  let attributes: Attributes = {};
  let stored: string | undefined;
  let hasFormula = false;

  const asDate = (time: number): Cell =>
    Number.isNaN(time) ? new Fault("a date that does not exist") : dateOfTime(time);
  const asNumber = (text: string): Cell => {
    const number = Number(text);
    ensure(
      !Number.isNaN(number) || text === "NaN",
      `cell ${columnLetters(column)}${row + 1} is not the number that it claims to be`,
    );
    const kind = kinds[Number(attributes.s ?? 0)] ?? "number";
    if (kind === "number" || !Number.isFinite(number)) return number;
    if (kind === "clock") return clockText(number);
    if (kind === "datetime") sheet.clockColumns.add(column);
    return asDate(timeOfSerial(number, workbook.is1904));
  };
  const asIsoDate = (text: string): Cell => {
    if (kinds[Number(attributes.s ?? 0)] === "datetime") sheet.clockColumns.add(column);
    return asDate(isoCellTime(text));
  };
  const cellValue = (): Cell | undefined => {
    const type = attributes.t;
    if (type === "inlineStr") return inline.take() || unescapeCell(stored ?? "");
    if (type === "str" && stored !== undefined) return unescapeCell(stored);
    if (!stored?.trim()) return hasFormula ? new Fault("a formula that has no stored value") : undefined;
    if (type === "b") return stored === "1" || stored === "true";
    if (type === "e") return new Fault(stored);
    if (type === "d") return isoClockText(stored) ?? asIsoDate(stored);
    if (type !== "s") return asNumber(stored);
    ensure(Number(stored) in strings, "a cell's text is missing");
    return strings[Number(stored)];
  };

  await workbook.walk(part, {
    open(name, read) {
      if (name === "c") {
        attributes = read();
        column = attributes.r ? columnOfReference(attributes.r) : column + 1;
        stored = undefined;
        hasFormula = false;
        ensure(row >= 0 && column >= 0 && column < MAX_SHEET_COLUMNS, "a cell lies outside its sheet");
      } else if (name === "row") {
        row = Number(read().r ?? row + 2) - 1;
        column = -1;
        ensure(Number.isInteger(row) && row >= 0 && row < MAX_SHEET_ROWS, "a row lies outside its sheet");
        sheet.end = Math.max(sheet.end, Math.min(row, bottom) + 1);
      } else inline.open(name);
    },
    close(name, text) {
      if (name === "v") stored = text;
      else if (name === "f") hasFormula = true;
      else if (name !== "c") inline.close(name, text);
      else {
        const value = cellValue();
        // In a workbook that people made, padding is an accident, and a cell of spaces is empty.
        const cell = typeof value === "string" && !workbook.isOurs ? value.trim() || undefined : value;
        const isInside = row >= top && row <= bottom && column >= left && column <= right;
        if (cell !== undefined && isInside) (sheet.rows[row] ??= [])[column] = cell;
      }
    },
  });
  return sheet;
}
