import { counted } from "@ogive/display/internal";
import { didYouMean } from "@ogive/numeric/internal";
import { heldLength, holdRows, rowLocator, toVector, type HeldColumn } from "../column/late-column.ts";
import { withOwnStrings } from "../column/own-strings.ts";
import { RowIndex } from "../column/row-index.ts";
import { quoted, quotedList } from "../column/value-text.ts";
import type { Vector } from "../column/vector.ts";

/** The plain data behind a `DataFrame`, on which the verbs work. */
export interface Table {
  readonly columns: ReadonlyMap<string, HeldColumn>;
  readonly nrow: number;
  readonly title?: string | null | undefined;
}

export type NamedVector = readonly [name: string, vector: Vector];
export type NamedColumn = readonly [name: string, column: HeldColumn];

/** A table of the given columns, which must have distinct names and `nrow` values each. */
export function makeTable(entries: Iterable<NamedColumn>, { nrow, title }: Partial<Table> = {}): Table {
  const columns = new Map<string, HeldColumn>();
  for (const [name, column] of entries) {
    if (typeof name !== "string") throw new TypeError(`A column's name must be a string, not ${quoted(name)}.`);
    if (columns.has(name)) throw repeatedName(name);
    nrow ??= heldLength(column);
    checkLength(name, column, nrow);
    columns.set(name, column);
  }
  return { columns, nrow: nrow ?? 0, title };
}

export function repeatedName(name: string): RangeError {
  return new RangeError(`The name ${quoted(name)} would be repeated. Rename one of the columns.`);
}

export function checkLength(name: string, column: HeldColumn, nrow: number): void {
  const length = heldLength(column);
  if (length === nrow) return;
  throw new RangeError(
    `Column ${quoted(name)} has ${counted(length, "value")}, but the frame has ${counted(nrow, "row")}.`,
  );
}

/** The error for a name that is not among `names`, with the nearest one. */
export function noSuchColumn(name: unknown, names: Iterable<string>): Error {
  if (Array.isArray(name))
    return new TypeError("Give the names one by one, or spread the array, as in select(...names).");
  if (typeof name !== "string") return new TypeError(`A column's name must be a string, not ${quoted(name)}.`);
  const known = [...names];
  const listing = known.length > 0 ? ` The columns are ${quotedList(known)}.` : " The frame has no columns.";
  return new RangeError(`No column ${quoted(name)}.${didYouMean(name, known) || listing}`);
}

/** A column, with no values gathered. */
export function columnNamed(table: Table, name: string): HeldColumn {
  const column = table.columns.get(name);
  if (!column) throw noSuchColumn(name, table.columns.keys());
  return column;
}

export function vectorNamed(table: Table, name: string): Vector {
  return toVector(columnNamed(table, name));
}

/** One column, gathered, if the table has it. */
export function findVector(table: Table, name: string): Vector | undefined {
  const column = table.columns.get(name);
  return column && toVector(column);
}

/** Every column, gathered. */
export function vectorsOf(table: Table): Map<string, Vector> {
  const vectors = new Map<string, Vector>();
  table.columns.forEach((column, name) => vectors.set(name, toVector(column)));
  return vectors;
}

export function namesOf(table: Table): string[] {
  return [...table.columns.keys()];
}

function mapHeld(table: Table, change: (column: HeldColumn, name: string) => HeldColumn, nrow: number): Table {
  const columns = new Map<string, HeldColumn>();
  table.columns.forEach((column, name) => columns.set(name, change(column, name)));
  return { ...table, nrow, columns };
}

/** The table with each column changed by `change`, which keeps or sets the number of rows. */
export function mapVectors(
  table: Table,
  change: (vector: Vector, name: string) => Vector,
  nrow: number = table.nrow,
): Table {
  return mapHeld(table, (column, name) => change(toVector(column), name), nrow);
}

/** The given rows, copied at once, so that the caller may use `rows` again. -1 gives a row of missing values. */
export function takeRows(table: Table, rows: Int32Array, gaps: boolean = rows.includes(-1)): Table {
  const locate = rowLocator(RowIndex.of(rows, gaps));
  const taken = (column: HeldColumn) => {
    const { source, index } = locate(column);
    return withOwnStrings(index.take(source));
  };
  return mapHeld(table, taken, rows.length);
}

/** The rows of `index`. Each column is gathered when it is first read. */
export function deferRows(table: Table, index: RowIndex): Table {
  const locate = rowLocator(index);
  return mapHeld(table, (column) => holdRows(locate(column), table.nrow), index.length);
}

/** The given rows, which ascend without repeats and must not change afterwards. If they are all, the table is shared. */
export function keepRows(table: Table, rows: Int32Array): Table {
  return rows.length === table.nrow ? table : deferRows(table, RowIndex.of(rows, false));
}

/** Runs `work`, and puts the column's name in front of any complaint about its values. */
export function inColumn<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const Kind = error instanceof RangeError ? RangeError : error instanceof TypeError ? TypeError : undefined;
    throw Kind ? new Kind(`Column ${quoted(name)}: ${(error as Error).message}`, { cause: error }) : error;
  }
}

/** The entries of a plain object or a Map, which is how a verb is told something for each of several columns. */
export function entriesOf<T>(byName: unknown, what: string): [string, T][] {
  if (byName instanceof Map) return [...byName];
  if (typeof byName === "object" && byName !== null && !(Symbol.iterator in byName) && !(byName instanceof Promise)) {
    return Object.entries(byName);
  }
  throw new TypeError(`${what} must be an object whose keys are column names, not ${quoted(byName)}.`);
}
