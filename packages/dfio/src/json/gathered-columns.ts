import { tooManyColumns } from "../reading/plan-columns.ts";
import { GatheredColumn } from "./gathered-column.ts";
import type { JsonCursor } from "./json-cursor.ts";
import { KnownNames } from "./known-names.ts";
import { OPEN_ARRAY, OPEN_OBJECT } from "./value-scanner.ts";

const START_OF_NULL = 0x6e;

/** Columns that grow as the cursor passes over rows, or over whole columns. */
export class GatheredColumns {
  readonly columns: GatheredColumn[] = [];
  nrow = 0;
  /** Where each row begins, in the layouts that go by row. */
  readonly rowStarts: number[] = [];
  readonly #byName = new Map<string, GatheredColumn>();
  readonly #names: KnownNames<GatheredColumn>;
  readonly #cursor: JsonCursor;
  readonly #maxColumns: number;
  #rowKind: number | undefined;
  #rowWidth: number | undefined;

  constructor(cursor: JsonCursor, maxColumns: number) {
    this.#cursor = cursor;
    this.#maxColumns = maxColumns;
    this.#names = new KnownNames(cursor, (name) => this.#columnNamed(name));
  }

  /** Whether the rows were arrays, whose columns have no names yet. */
  get isPositional(): boolean {
    return this.#rowKind === OPEN_ARRAY;
  }

  addColumn(name: string | null): GatheredColumn {
    if (this.columns.length === this.#maxColumns)
      throw tooManyColumns(this.#maxColumns, this.#cursor.placeAt(this.#cursor.position));
    const column = new GatheredColumn(name, this.#cursor.bytes.length);
    this.columns.push(column);
    return column;
  }

  /** Takes the next value into a row of a column. */
  readInto(column: GatheredColumn, row: number): void {
    const cursor = this.#cursor;
    cursor.sawFraction = false;
    column.add(row, cursor.skip(), cursor.skippedFrom, cursor.position);
    column.hasFractions ||= cursor.sawFraction;
  }

  /** Takes the next value as a row: a record, an array, or a lone value. A `null` is a row with nothing in it. */
  readRow(): void {
    const cursor = this.#cursor;
    const first = cursor.peek();
    const row = this.nrow++;
    this.rowStarts.push(cursor.position);
    if (first === START_OF_NULL) return void cursor.skip();
    const kind = first === OPEN_OBJECT || first === OPEN_ARRAY ? first : 0;
    if (kind !== (this.#rowKind ??= kind)) {
      const start = cursor.position;
      cursor.skip();
      throw cursor.error("The rows are not alike: they must all be objects, all arrays or all plain values.", start);
    }
    if (kind === OPEN_OBJECT) this.#readRecord(row);
    else if (kind === OPEN_ARRAY) this.#readArray(row);
    else this.readInto(this.#columnNamed("value"), row);
  }

  #readRecord(row: number): void {
    const cursor = this.#cursor;
    const closing = cursor.enter();
    this.#names.startRecord();
    for (let more = cursor.peek() !== closing; more; more = cursor.hasNext(closing)) {
      const column = this.#names.take();
      this.readInto(column.length <= row ? column : this.#freeRepeat(column, row), row);
    }
    cursor.leave();
  }

  #readArray(row: number): void {
    let position = 0;
    this.#cursor.eachItem(() => this.readInto(this.columns[position++] ?? this.addColumn(null), row));
    if (position === (this.#rowWidth ??= position)) return;
    const reason = `Row ${row + 1} has ${position} values, but the first has ${this.#rowWidth}.`;
    throw this.#cursor.error(reason, this.rowStarts[row]);
  }

  #columnNamed(name: string): GatheredColumn {
    let column = this.#byName.get(name);
    if (!column) this.#byName.set(name, (column = this.addColumn(name)));
    return column;
  }

  #freeRepeat(column: GatheredColumn, row: number): GatheredColumn {
    const previous = column.latest && column.latest.length > row ? column.latest : column;
    return (column.latest = previous.repeat ??= this.addColumn(column.name));
  }
}
