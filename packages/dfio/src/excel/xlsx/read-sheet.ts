import { ensure } from "../../binary/damage.ts";
import { columnLetters, columnOfReference, MAX_SHEET_ROWS, type CellRange } from "../cell-range.ts";
import { isoCellTime, isoClockText } from "../iso-cells.ts";
import type { NumberKind } from "../serial-dates.ts";
import { dateCell, Fault, Sheet, uncomputedCell, type Cell } from "../sheet.ts";
import { unescapeCell, type Attributes, type XmlHandlers } from "../xml.ts";
import { RichText } from "./rich-text.ts";

/** What a sheet needs of its workbook. */
export interface Shared {
  readonly is1904: boolean;
  readonly isOurs: boolean;
  sharedStrings(): Promise<string[]>;
  /** What each cell style makes of a number. */
  numberKinds(): Promise<NumberKind[]>;
  walk(part: string, handlers: XmlHandlers): Promise<void>;
}

/** Reads the cells that lie within `range` (ECMA-376, part 1, 18.3.1.4). */
export async function readSheet(workbook: Shared, part: string, range: CellRange): Promise<Sheet> {
  const [strings, kinds] = [await workbook.sharedStrings(), await workbook.numberKinds()];
  const sheet = new Sheet(range, { is1904: workbook.is1904, keepsPadding: workbook.isOurs });
  const inline = new RichText();
  let [row, column] = [-1, -1];
  let attributes: Attributes = {};
  let stored: string | undefined;
  let hasFormula = false;

  const asNumber = (text: string): Cell => {
    const number = Number(text);
    ensure(
      !Number.isNaN(number) || text === "NaN",
      `cell ${columnLetters(column)}${row + 1} is not the number that it claims to be`,
    );
    return sheet.numberCell(number, kinds[Number(attributes.s ?? 0)] ?? "number", column);
  };
  const asIsoDate = (text: string): Cell => {
    if (kinds[Number(attributes.s ?? 0)] === "datetime") sheet.clockColumns.add(column);
    return dateCell(isoCellTime(text));
  };
  const cellValue = (): Cell | undefined => {
    const type = attributes.t;
    if (type === "inlineStr") return inline.take() || unescapeCell(stored ?? "");
    if (type === "str" && stored !== undefined) return unescapeCell(stored);
    if (!stored?.trim()) return hasFormula ? uncomputedCell() : undefined;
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
        ensure(row >= 0 && column >= 0, "a cell lies outside its sheet");
      } else if (name === "row") {
        row = Number(read().r ?? row + 2) - 1;
        column = -1;
        ensure(Number.isInteger(row) && row >= 0 && row < MAX_SHEET_ROWS, "a row lies outside its sheet");
        sheet.end = Math.max(sheet.end, Math.min(row, range.bottom ?? row) + 1);
      } else inline.open(name);
    },
    close(name, text) {
      if (name === "v") stored = text;
      else if (name === "f") hasFormula = true;
      else if (name !== "c") inline.close(name, text);
      else sheet.put(row, column, cellValue());
    },
  });
  return sheet;
}
