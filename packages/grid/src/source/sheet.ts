import type { DataFrame } from "@ogive/data-frame";
import { columnOf } from "@ogive/data-frame/internal";
import { formatCount } from "@ogive/display/internal";
import { checkInteger, indexRange } from "@ogive/numeric/internal";
import type { GridRange } from "../protocol.ts";
import { EditedColumn } from "./edited-column.ts";

const ARRANGEMENTS_KEPT = 4;
const MOST_CELLS = 1_000_000;

/** Runs `action`, and puts `place` before the message of its error. */
export function saying<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw new Error(`${place}: ${(cause as Error).message}`, { cause });
  }
}

/** A frame with its edits, and the orders that its rows were last seen in. */
export class Sheet {
  readonly frame: DataFrame;
  readonly #columns = new Map<number, EditedColumn>();
  readonly #arrangements = new Map<number, Int32Array>();
  #lastArrangement = 0;

  constructor(frame: DataFrame) {
    this.frame = frame;
  }

  column(position: number): EditedColumn {
    if (!this.#columns.has(position)) {
      checkInteger(position, "column", { min: 0, max: this.frame.ncol - 1 });
      this.#columns.set(position, new EditedColumn(this.frame.col(this.frame.names[position]!)));
    }
    return this.#columns.get(position)!;
  }

  /** Keeps an order of rows, and gives its number. */
  remember(rows: Int32Array): number {
    this.#arrangements.set(++this.#lastArrangement, rows);
    if (this.#arrangements.size > ARRANGEMENTS_KEPT) this.#arrangements.delete(this.#arrangements.keys().next().value!);
    return this.#lastArrangement;
  }

  /** The rows of an arrangement, or undefined for the frame's own. */
  rowsOf(arrangement: number): Int32Array | undefined {
    if (arrangement === 0) return undefined;
    const rows = this.#arrangements.get(arrangement);
    if (!rows) throw new RangeError("This order of the rows is out of date. Sort or filter again.");
    // The map is in order of last use.
    this.#arrangements.delete(arrangement);
    this.#arrangements.set(arrangement, rows);
    return rows;
  }

  /** The frame's rows and columns in a range. */
  block({ arrangement, top, left, height, width }: GridRange): { rows: number[]; columns: EditedColumn[] } {
    const order = this.rowsOf(arrangement);
    for (const [name, value] of Object.entries({ top, left, height, width })) checkInteger(value, name, { min: 0 });
    if (top + height > (order?.length ?? this.frame.nrow) || left + width > this.frame.ncol)
      throw new RangeError(
        `A block of ${height} × ${width} cells does not fit here: it would pass the last row or column.`,
      );
    if (height * width > MOST_CELLS)
      throw new RangeError(`That is more than ${formatCount(MOST_CELLS)} cells. Select fewer, or do it in code.`);
    return {
      rows: Array.from(order?.subarray(top, top + height) ?? indexRange(top, top + height)),
      columns: Array.from({ length: width }, (_, i) => this.column(left + i)),
    };
  }

  editedRows(): number[] {
    const rows = new Set([...this.#columns.values()].flatMap(({ edits }) => [...edits.keys()]));
    return [...rows].sort((a, b) => a - b);
  }

  edited(): DataFrame {
    let frame = this.frame.slice();
    for (const [position, column] of this.#columns)
      if (column.edits.size > 0) frame = frame.replaceColumn(frame.names[position]!, columnOf(column.vector()));
    return frame;
  }
}
