import { dateOfTime } from "@ogive/data-frame/internal";
import { ensure } from "../binary/damage.ts";
import { MAX_SHEET_COLUMNS, MAX_SHEET_ROWS, type CellRange } from "./cell-range.ts";
import { clockText, timeOfSerial, type NumberKind } from "./serial-dates.ts";

/** A cell that has content but no value, such as `#DIV/0!`. */
export class Fault {
  /** What the cell is, as in "B7 is #DIV/0!". */
  readonly description: string;

  constructor(description: string) {
    this.description = description;
  }
}

export type Cell = string | number | boolean | Date | Fault;

export function uncomputedCell(): Fault {
  return new Fault("a formula that has no stored value");
}

export function dateCell(time: number): Cell {
  return Number.isNaN(time) ? new Fault("a date that does not exist") : dateOfTime(time);
}

/** The cells of a sheet that have content, and lie within a range. */
export class Sheet {
  /** By row and then by column, both from 0, with holes for what is empty. */
  readonly rows: ((Cell | undefined)[] | undefined)[] = [];
  /** The columns in which some date is shown with its time. */
  readonly clockColumns: Set<number> = new Set();
  /** One past the last row that the sheet lists, even if that is empty. */
  end = 0;
  readonly is1904: boolean;
  readonly #range: CellRange;
  readonly #keepsPadding: boolean;

  constructor(
    range: CellRange,
    { is1904 = false, keepsPadding = false }: { is1904?: boolean; keepsPadding?: boolean } = {},
  ) {
    this.is1904 = is1904;
    this.#range = range;
    this.#keepsPadding = keepsPadding;
  }

  put(row: number, column: number, value: Cell | undefined): void {
    ensure(row < MAX_SHEET_ROWS && column < MAX_SHEET_COLUMNS, "a cell lies outside its sheet");
    // In a workbook that people made, padding is an accident, and a cell of spaces is empty.
    const cell = typeof value === "string" && !this.#keepsPadding ? value.trim() || undefined : value;
    const { top = 0, left = 0, bottom = Infinity, right = Infinity } = this.#range;
    const isInside = row >= top && row <= bottom && column >= left && column <= right;
    if (cell !== undefined && isInside) (this.rows[row] ??= [])[column] = cell;
  }

  /** A stored number, as its format makes it. */
  numberCell(number: number, kind: NumberKind, column: number): Cell {
    if (kind === "number" || !Number.isFinite(number)) return number;
    if (kind === "clock") return clockText(number);
    if (kind === "datetime") this.clockColumns.add(column);
    return dateCell(timeOfSerial(number, this.is1904));
  }
}
