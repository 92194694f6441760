import { tooManyColumns } from "../reading/plan-columns.ts";
import { OPEN_ARRAY, OPEN_OBJECT, type JsonCursor } from "./json-cursor.ts";

const START_OF_NULL = 0x6e;

/** The values found under one name. A row that lacks the name leaves a hole. */
export interface GatheredColumn {
  name: string | null;
  values: unknown[];
  hasFractions: boolean;
  /** The column for the same name's next use within one record. */
  repeat?: GatheredColumn;
  /** The repeat that was filled last, from which a search within the same record goes on. */
  latest?: GatheredColumn;
}

/** Columns that grow as the cursor passes over rows, or over whole columns. */
export class GatheredColumns {
  readonly columns: GatheredColumn[] = [];
  nrow = 0;
  /** Where each row begins, in the layouts that go by row. */
  readonly rowStarts: number[] = [];
  readonly #byName = new Map<string, GatheredColumn>();
  readonly #cursor: JsonCursor;
  readonly #maxColumns: number;
  #rowKind: number | undefined;
  #rowWidth: number | undefined;

  constructor(cursor: JsonCursor, maxColumns: number) {
    this.#cursor = cursor;
    this.#maxColumns = maxColumns;
  }

  /** Whether the rows were arrays, whose columns have no names yet. */
  get isPositional(): boolean {
    return this.#rowKind === OPEN_ARRAY;
  }

  addColumn(name: string | null): GatheredColumn {
    if (this.columns.length === this.#maxColumns)
      throw tooManyColumns(this.#maxColumns, this.#cursor.placeAt(this.#cursor.position));
    const column = { name, values: [], hasFractions: false };
    this.columns.push(column);
    return column;
  }

  /** Takes the next value into a row of a column. */
  readInto(column: GatheredColumn, row: number): void {
    this.#cursor.sawFraction = false;
    column.values[row] = this.#cursor.value();
    column.hasFractions ||= this.#cursor.sawFraction;
  }

  /** Takes the next value as a row: a record, an array, or a lone value. A `null` is a row with nothing in it. */
  readRow(): void {
    const cursor = this.#cursor;
    const first = cursor.peek();
    const row = this.nrow++;
    this.rowStarts.push(cursor.position);
    if (first === START_OF_NULL) return void cursor.value();
    const kind = first === OPEN_OBJECT || first === OPEN_ARRAY ? first : 0;
    if (kind !== (this.#rowKind ??= kind)) {
      const start = cursor.position;
      cursor.skip();
      throw cursor.error("The rows are not alike: they must all be objects, all arrays or all plain values.", start);
    }
    let position = 0;
    if (kind === OPEN_OBJECT) cursor.eachMember((key) => this.readInto(this.#freeColumn(key, row), row));
    else if (kind === OPEN_ARRAY)
      cursor.eachItem(() => this.readInto(this.columns[position++] ?? this.addColumn(null), row));
    else this.readInto(this.#freeColumn("value", row), row);
    if (kind === OPEN_ARRAY && position !== (this.#rowWidth ??= position)) {
      throw cursor.error(
        `Row ${row + 1} has ${position} values, but the first has ${this.#rowWidth}.`,
        this.rowStarts[row],
      );
    }
  }

  #freeColumn(name: string, row: number): GatheredColumn {
    let column = this.#byName.get(name);
    if (!column) this.#byName.set(name, (column = this.addColumn(name)));
    if (column.values.length <= row) return column;
    const previous = column.latest && column.latest.values.length > row ? column.latest : column;
    return (column.latest = previous.repeat ??= this.addColumn(name));
  }
}
