import type { TableOptions } from "@ogive/display";
import { counted, Displayable, type Document, type View } from "@ogive/display/internal";
import type { Axis, Selection } from "@ogive/select";
import type { DataFrame } from "../frame/data-frame.ts";
import { vectorToJson, type ColumnJson } from "../frame/json.ts";
import { resolveIndex } from "../frame/rows.ts";
import { makeTable, type Table } from "../frame/table.ts";
import { tableDocument } from "../print/table-document.ts";
import { formatTable, type PrintOptions } from "../print/text-table.ts";
import type { Unchecked } from "../types/row.ts";
import type { ColumnSelection } from "../types/selection.ts";
import { distinctRows } from "../verbs/distinct.ts";
import { valueCounts } from "../verbs/count.ts";
import type { ColumnType } from "./column-type.ts";
import { vectorsEqual } from "./equal.ts";
import { itemsOf } from "./list.ts";
import type { Metadata } from "./metadata.ts";
import { countMissing, levelsOf, numbersOf, valueReader, valuesOf } from "./read.ts";
import { take } from "./take.ts";
import { lengthOf, type Vector } from "./vector.ts";

let unwrap: (column: Column<unknown>) => Vector;

/** The data behind a column, without a copy. */
export function vectorOf(column: Column<unknown>): Vector {
  return unwrap(column);
}

/** An immutable sequence of values of one type. Make one with `column`, or get one from a frame with `col`. */
export class Column<T = Unchecked>
  extends Displayable<TableOptions<{ value: T }>, PrintOptions<{ value: T }>>
  implements Record<keyof Metadata, unknown>
{
  readonly #vector: Vector;
  readonly #toFrame: (table: Table) => DataFrame;
  #read: ((row: number) => unknown) | undefined;
  #missingCount: number | undefined;
  /** For the compiler alone: the result of `select`. */
  declare readonly selectionTypes?: ColumnSelection<T>;
  /** For the compiler alone: it tells a column of unknown type, which any statistic accepts, from one of text. */
  holds?(value: T): void;

  static {
    unwrap = (column) => column.#vector;
    // Lets a function of one sample read a column without importing this package, which keeps its bundle small.
    Object.defineProperty(this.prototype, Symbol.for("ogive.numbers"), {
      value(this: Column<unknown>) {
        return numbersOf(this.#vector);
      },
    });
  }

  /** Not for users. It is told how to make a frame, because frames in turn are made of columns. */
  constructor(vector: Vector, toFrame: (table: Table) => DataFrame) {
    super();
    this.#vector = vector;
    this.#toFrame = toFrame;
  }

  /** How many values there are, missing ones included. */
  get length(): number {
    return lengthOf(this.#vector);
  }

  /** What the column holds. */
  get type(): ColumnType {
    return this.#vector.type;
  }

  /** The unit of measurement, or null. */
  get unit(): string | null {
    return this.#vector.unit ?? null;
  }

  /** The description for tables and plots, or null. */
  get label(): string | null {
    return this.#vector.label ?? null;
  }

  /** A new `Map` from each labelled code to its text, in the order of the codes, or null. */
  get valueLabels(): Map<number | string, string> | null {
    const labels = this.#vector.valueLabels;
    return labels ? new Map(labels) : null;
  }

  /** A new array of a categorical's levels in order, or null for another type. */
  get levels(): string[] | null {
    return levelsOf(this.#vector) ?? null;
  }

  /** Whether this is a categorical whose levels compare as less and greater. */
  get ordered(): boolean {
    return this.#vector.ordered ?? false;
  }

  /** The items of all of a `list` column's lists, end to end, or null for another type. It tells their type and levels. */
  get items(): Column | null {
    return this.type === "list" ? new Column(itemsOf(this.#vector), this.#toFrame) : null;
  }

  /** How many values are missing. */
  get missingCount(): number {
    return (this.#missingCount ??= countMissing(this.#vector));
  }

  /** The value at a position, or null if it is missing. A negative position counts from the end. */
  get(index: number): T {
    return (this.#read ??= valueReader(this.#vector))(resolveIndex(index, this.length, "value")) as T;
  }

  /** A new plain array of the values, with null for missing. */
  toArray(): T[] {
    return valuesOf(this.#vector) as T[];
  }

  *[Symbol.iterator](): IterableIterator<T> {
    const read = valueReader(this.#vector);
    for (let row = 0, { length } = this; row < length; row++) yield read(row) as T;
  }

  /** The distinct values in order of first appearance, with null among them if any is missing. */
  unique(): T[] {
    return valuesOf(take(this.#vector, distinctRows([this.#vector], this.length))) as T[];
  }

  /**
   * A frame of each distinct `value` and its `count`, most frequent first. Missing is counted as a value.
   *
   * @example
   * column(["a", "b", "a"]).valueCounts(); // => { value: ["a", "b"], count: [2, 1] }
   */
  valueCounts(): DataFrame<{ value: T; count: number }> {
    return this.#toFrame(valueCounts(this.#vector)) as never;
  }

  /** Whether the other column has the same type, metadata and values. */
  equals(other: Column<unknown>): boolean {
    return other instanceof Column && vectorsEqual(this.#vector, other.#vector);
  }

  /** The type, metadata and values as plain data. */
  toJSON(): ColumnJson {
    return vectorToJson(this.#vector);
  }

  /** The first values as text, one a line. */
  override toString(options: PrintOptions<{ value: T }> = {}): string {
    return formatTable(this.#asTable(), options, counted(this.length, "value"));
  }

  protected toDocument(view: View): Document {
    return tableDocument(this.#asTable(), view);
  }

  #asTable(): Table {
    return makeTable([["value", this.#vector]], { title: this.label });
  }

  /** Part of the protocol behind `select` and `sample`. */
  selectionAxes(): readonly Axis[] {
    return [{ length: this.length }];
  }

  /** Part of the protocol behind `select` and `sample`. */
  takeSelection([rows]: readonly Selection[]): unknown {
    if (rows!.drop) return this.get(rows!.indices[0]!);
    return rows!.whole ? this : new Column(take(this.#vector, rows!.indices), this.#toFrame);
  }
}
