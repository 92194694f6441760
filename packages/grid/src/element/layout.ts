import { escapeTerminal, formatCount } from "@ogive/display/internal";
import type { GridCell, GridColumn } from "../protocol.ts";
import { Axis, clamp } from "./axis.ts";
import { CELL_FONT, CELL_PADDING, HEAD_FONT, ROW_HEIGHT } from "./style.ts";

const NARROWEST = 96;
const WIDEST_TEXT = 320;
const LONGEST_DRAWN = 400;
const LABEL_GAP = 8;

/** The part of a column that is in sight. */
export interface Slot {
  readonly column: number;
  readonly left: number;
  readonly width: number;
}

export const isNumeric = ({ type }: GridColumn): boolean => /^(float|integer|bigint)/.test(type);

/** Whether part of a value would read as another value, so that it is drawn whole or not at all. */
export const isFigures = (column: GridColumn): boolean => isNumeric(column) || column.type.startsWith("date");

export const typeLine = ({ type, unit }: GridColumn): string =>
  [type === "datetime" ? "datetime, UTC" : type, unit].filter(Boolean).join(" · ");

/** Text on one line, with its control characters in sight. */
export const drawnText = (text: string): string =>
  escapeTerminal(text.length > LONGEST_DRAWN ? `${text.slice(0, LONGEST_DRAWN)}…` : text);

/** Where the rows and columns lie. A column widens as longer values come into sight, and never narrows by itself. */
export class Layout {
  readonly x: Axis = new Axis();
  readonly y: Axis = new Axis();
  width = 0;
  height = 0;
  headHeight = 0;
  indexWidth = 0;
  #columns: readonly GridColumn[] = [];
  #widths: number[] = [];
  #starts: number[] = [0];
  /** How many columns stay in place: the first, unless it would leave no room for the others. */
  #pinned = 0;
  readonly #resized = new Set<number>();
  readonly #ruler = document.createElement("canvas").getContext("2d")!;
  readonly #digitWidth = this.textWidth("0", CELL_FONT);

  textWidth(text: string, font: string): number {
    this.#ruler.font = font;
    return this.#ruler.measureText(text).width;
  }

  /** The width that a cell needs, without its label. */
  cellWidth(text: string): number {
    const width = /^[ -~]*$/.test(text) ? text.length * this.#digitWidth : this.textWidth(text, CELL_FONT);
    return Math.ceil(width) + 2 * CELL_PADDING + 2;
  }

  start(columns: readonly GridColumn[], rowCount: number): void {
    this.#columns = columns;
    this.#widths = columns.map((column) => {
      const lines = [`${column.name} ▲▼`, typeLine(column), column.label?.slice(0, 16) ?? ""];
      const widest = Math.max(...lines.map((line) => this.textWidth(line, HEAD_FONT)));
      return clamp(Math.ceil(widest) + 2 * CELL_PADDING, NARROWEST, WIDEST_TEXT);
    });
    this.indexWidth = this.cellWidth(formatCount(Math.max(10, rowCount - 1)));
    this.headHeight = columns.some(({ label }) => label) ? 94 : 78;
    this.#starts = [];
  }

  fit(left: number, cells: readonly (readonly GridCell[])[]): void {
    for (const line of cells)
      line.forEach(({ text, label }, i) => {
        if (text === null || this.#resized.has(left + i)) return;
        const own = this.cellWidth(drawnText(text));
        const whole = own + (label ? this.cellWidth(label) - 2 * CELL_PADDING + LABEL_GAP : 0);
        const needed = Math.max(isFigures(this.#columns[left + i]!) ? own : 0, Math.min(whole, WIDEST_TEXT));
        if (needed > this.#widths[left + i]!) this.#setWidth(left + i, needed);
      });
  }

  resizeColumn(column: number, width: number): void {
    this.#resized.add(column);
    this.#setWidth(column, Math.max(40, width));
  }

  #setWidth(column: number, width: number): void {
    // What is in sight stays put when a column to the left of it widens.
    const isBehind = column >= this.#pinned && this.#starts[column + 1]! <= this.x.offset;
    if (isBehind) this.x.offset += width - this.#widths[column]!;
    this.#widths[column] = width;
    this.#starts.length = Math.min(this.#starts.length, this.#widths.length);
  }

  widthOf(column: number): number {
    const width = this.#widths[column] ?? 0;
    const yields = column === 0 && width > 0 && !this.#resized.has(0) && !isFigures(this.#columns[0]!);
    return yields ? Math.min(width, Math.max(NARROWEST, Math.floor(this.width * 0.3))) : width;
  }

  /** Where the columns that scroll begin. */
  get pinnedWidth(): number {
    return this.indexWidth + this.#pinned * this.widthOf(0);
  }

  get bodyHeight(): number {
    return Math.max(0, this.height - this.headHeight);
  }

  update(width: number, height: number, rowCount: number): void {
    const count = this.#widths.length;
    if (width !== this.width || this.#starts.length <= count) {
      this.width = width;
      this.#pinned = Number(count > 0 && this.indexWidth + this.widthOf(0) + NARROWEST * 1.25 <= width);
      this.#starts = [0];
      for (let at = 0; at < count; at++)
        this.#starts.push(this.#starts[at]! + (at < this.#pinned ? 0 : this.widthOf(at)));
    }
    this.height = height;
    this.x.resize(this.#starts[count]!, width - this.pinnedWidth);
    this.y.resize(rowCount * ROW_HEIGHT, this.bodyHeight);
  }

  /** The column at a distance from the left edge, or the nearest one. */
  columnAt(x: number): number {
    if (x < this.pinnedWidth && this.#pinned) return 0;
    const at = x - this.pinnedWidth + this.x.offset;
    return clamp(
      this.#starts.findLastIndex((start) => start <= at),
      0,
      this.#widths.length - 1,
    );
  }

  rowAt(y: number): number {
    return Math.floor((y - this.headHeight + this.y.offset) / ROW_HEIGHT);
  }

  topOf(row: number): number {
    return Math.round(this.headHeight + row * ROW_HEIGHT - this.y.offset);
  }

  slots(): Slot[] {
    const slots = this.#pinned ? [{ column: 0, left: this.indexWidth, width: this.widthOf(0) }] : [];
    const shift = this.pinnedWidth - Math.round(this.x.offset);
    for (let column = this.columnAt(this.pinnedWidth); column < this.#widths.length; column++) {
      const left = Math.max(this.pinnedWidth, this.#starts[column]! + shift);
      if (left >= this.width) break;
      const width = Math.min(this.width, this.#starts[column + 1]! + shift) - left;
      if (width > 0) slots.push({ column, left, width });
    }
    return slots;
  }

  reveal(row: number, column: number): void {
    if (row >= 0) this.y.reveal(row * ROW_HEIGHT, ROW_HEIGHT, this.bodyHeight);
    if (column >= this.#pinned && column < this.#widths.length)
      this.x.reveal(this.#starts[column]!, this.widthOf(column), this.width - this.pinnedWidth);
  }
}
