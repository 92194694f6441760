import type { NdArray } from "@ogive/aops";
import type { TableOptions } from "@ogive/display";
import { Displayable, type Document, type View } from "@ogive/display/internal";
import { vectorsEqual } from "../column/equal.ts";
import { valuesOf } from "../column/read.ts";
import { quoted } from "../column/value-text.ts";
import { tableDocument } from "../print/table-document.ts";
import { formatTable, type PrintOptions } from "../print/text-table.ts";
import { tableToJson, type FrameJson } from "./json.ts";
import { toMatrix } from "./matrix.ts";
import { tableToMessage, type FrameMessage } from "./message.ts";
import { resolveIndex, rowReader } from "./rows.ts";
import { namesOf, vectorsOf, type Table } from "./table.ts";

let unwrap: (frame: FrameView<unknown>) => Table;

/** The data behind a frame, without a copy. */
export function tableOf(frame: FrameView<unknown>): Table {
  if (!(frame instanceof FrameView)) throw new TypeError(`Expected a data frame, not ${quoted(frame)}.`);
  return unwrap(frame);
}

/** The part of a `DataFrame` that looks at its data, converts it and prints it. */
export class FrameView<out S> extends Displayable<TableOptions<S>, PrintOptions<S>> {
  readonly #table: Table;
  #names: readonly string[] | undefined;
  #readRow: ((row: number) => unknown) | undefined;

  static {
    unwrap = (frame) => frame.#table;
  }

  /** Not for users: make a frame with `dataFrame`, `fromRows` or a reader. */
  constructor(table: Table) {
    super();
    if (!(table?.columns instanceof Map))
      throw new TypeError("Make a frame with dataFrame({ name: values }), not with new.");
    this.#table = table;
  }

  /** The number of rows. */
  get nrow(): number {
    return this.#table.nrow;
  }

  /** The number of columns. */
  get ncol(): number {
    return this.#table.columns.size;
  }

  /** The columns' names, in order. */
  get names(): readonly string[] {
    return (this.#names ??= Object.freeze(namesOf(this.#table)));
  }

  /** The title, or null. */
  get title(): string | null {
    return this.#table.title ?? null;
  }

  /** One row as a new plain object. A negative position counts from the end. */
  row(index: number): S {
    return (this.#readRow ??= rowReader(this.#table))(resolveIndex(index, this.nrow, "row")) as S;
  }

  *[Symbol.iterator](): IterableIterator<S> {
    for (let row = 0; row < this.nrow; row++) yield this.row(row);
  }

  /** Every row as a plain object. */
  toRows(): S[] {
    return [...this];
  }

  /** Every column as a plain array, by name. */
  toColumns(): { [K in keyof S]: S[K][] } {
    return Object.fromEntries(
      Array.from(vectorsOf(this.#table), ([name, vector]) => [name, valuesOf(vector)]),
    ) as never;
  }

  /** A new `float64` ndarray of numeric and boolean columns, with NaN for missing. */
  toMatrix(): NdArray {
    return toMatrix(this.#table);
  }

  /** The frame with its types and metadata as plain data, which `fromJSON` reads back. */
  toJSON(): FrameJson {
    return tableToJson(this.#table);
  }

  /** A copy of the frame for `postMessage(message, transfer)`, which `fromMessage` reads. This frame stays usable. */
  toMessage(): { message: FrameMessage<S>; transfer: ArrayBuffer[] } {
    return tableToMessage(this.#table);
  }

  /** The first rows as text that fits the terminal, which is what `console.log` shows. */
  override toString(options: PrintOptions<S> = {}): string {
    return formatTable(this.#table, options);
  }

  protected toDocument(view: View): Document {
    return tableDocument(this.#table, view);
  }

  /** Whether the other frame has the same names in the same order, and the same types, metadata, title and values. */
  equals(other: FrameView<unknown>): boolean {
    if (!(other instanceof FrameView)) return false;
    if (other.nrow !== this.nrow || other.ncol !== this.ncol || other.title !== this.title) return false;
    const [ours, theirs] = [vectorsOf(this.#table), vectorsOf(other.#table)];
    return this.names.every((name, i) => name === other.names[i] && vectorsEqual(ours.get(name)!, theirs.get(name)!));
  }
}
