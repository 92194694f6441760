import type { TableOptions } from "@ogive/display";
import { counted, Displayable, type Document, type View } from "@ogive/display/internal";
import { vectorToJson, type ColumnJson } from "../frame/json.ts";
import { resolveIndex } from "../frame/rows.ts";
import { makeTable, type Table } from "../frame/table.ts";
import { tableDocument } from "../print/table-document.ts";
import { formatTable, type PrintOptions } from "../print/text-table.ts";
import { distinctRows } from "../verbs/distinct.ts";
import type { ColumnType } from "./column-type.ts";
import { vectorsEqual } from "./equal.ts";
import type { Metadata } from "./metadata.ts";
import { countMissing, levelsOf, numbersOf, valueReader, valuesOf } from "./read.ts";
import { take } from "./take.ts";
import { lengthOf, type Vector } from "./vector.ts";

let unwrap: (column: ColumnView<unknown>) => Vector;

/** The data behind a column, without a copy. */
export function vectorOf(column: ColumnView<unknown>): Vector {
  return unwrap(column);
}

/** The part of a `Column` that looks at its values, converts them and prints them. */
export class ColumnView<T>
  extends Displayable<TableOptions<{ value: T }>, PrintOptions<{ value: T }>>
  implements Record<keyof Metadata, unknown>
{
  readonly #vector: Vector;
  #read: ((row: number) => unknown) | undefined;
  #missingCount: number | undefined;
  /** For the compiler alone: it tells a column of unknown type, which any statistic accepts, from one of text. */
  holds?(value: T): void;

  static {
    unwrap = (column) => column.#vector;
    // Lets a function of one sample read a column without importing this package, which keeps its bundle small.
    Object.defineProperty(this.prototype, Symbol.for("ogive.numbers"), {
      value(this: ColumnView<unknown>) {
        return numbersOf(this.#vector);
      },
    });
  }

  /** Not for users: make a column with `column`. */
  constructor(vector: Vector) {
    super();
    this.#vector = vector;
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

  /** Whether the other column has the same type, metadata and values. */
  equals(other: ColumnView<unknown>): boolean {
    return other instanceof ColumnView && vectorsEqual(this.#vector, other.#vector);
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
}
