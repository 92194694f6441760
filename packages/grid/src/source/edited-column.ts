import { column, type Column } from "@ogive/data-frame";
import {
  concatVectors,
  describedAs,
  lengthOf,
  noteOf,
  take,
  valueReader,
  vectorOf,
  type ColumnNote,
  type Vector,
} from "@ogive/data-frame/internal";
import { indexRange } from "@ogive/numeric/internal";
import type { GridCell } from "../protocol.ts";
import { cellWriter, exactText } from "./cell-text.ts";

/** A column and the values typed over it. An edit costs nothing until the whole column is needed. */
export class EditedColumn {
  readonly edits: Map<number, unknown> = new Map();
  readonly note: ColumnNote;
  readonly write: (value: unknown) => GridCell;
  readonly #original: Vector;
  readonly #read: (row: number) => unknown;
  #current: Vector | undefined;

  constructor(source: Column) {
    this.#original = vectorOf(source);
    this.#read = valueReader(this.#original);
    this.note = noteOf(this.#original);
    this.write = cellWriter(this.#original);
  }

  get(row: number): unknown {
    return this.edits.has(row) ? this.edits.get(row) : this.#read(row);
  }

  cell(row: number): GridCell {
    return { ...this.write(this.get(row)), ...(this.edits.has(row) && { edited: true }) };
  }

  areSame(a: unknown, b: unknown): boolean {
    if (a === null || b === null) return a === b;
    return exactText(a, this.note.type) === exactText(b, this.note.type);
  }

  set(row: number, value: unknown): void {
    if (this.areSame(value, this.#read(row))) this.edits.delete(row);
    else this.edits.set(row, value);
    this.#current = undefined;
  }

  /** The whole column. Values that were not edited are copied in their storage, and never pass through text. */
  vector(): Vector {
    return this.edits.size === 0 ? this.#original : (this.#current ??= this.#merged());
  }

  #merged(): Vector {
    const original = this.#original;
    const { type, levels, ordered, items } = this.note;
    const typed = vectorOf(column([...this.edits.values()], { type, levels, ordered, items }));
    const rows = indexRange(0, lengthOf(original));
    let next = rows.length;
    for (const row of this.edits.keys()) rows[row] = next++;
    return describedAs({ ...take(concatVectors([original, typed], type), rows), ordered: original.ordered }, original);
  }
}
