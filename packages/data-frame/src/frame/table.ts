import { counted } from "@ogive/display/internal";
import { didYouMean } from "@ogive/numeric/internal";
import { areScattered, inBlockOrder } from "../column/scattered-rows.ts";
import { rowTaker } from "../column/take.ts";
import { quoted, quotedList } from "../column/value-text.ts";
import { lengthOf, type Vector } from "../column/vector.ts";

/** The plain data behind a `DataFrame`, on which the verbs work. */
export interface Table {
  readonly columns: ReadonlyMap<string, Vector>;
  readonly nrow: number;
  readonly title?: string | null | undefined;
}

export type NamedVector = readonly [name: string, vector: Vector];

/** A table of the given columns, which must have distinct names and `nrow` values each. */
export function makeTable(entries: Iterable<NamedVector>, { nrow, title }: Partial<Table> = {}): Table {
  const columns = new Map<string, Vector>();
  for (const [name, vector] of entries) {
    if (typeof name !== "string") throw new TypeError(`A column's name must be a string, not ${quoted(name)}.`);
    if (columns.has(name)) throw repeatedName(name);
    nrow ??= lengthOf(vector);
    checkLength(name, vector, nrow);
    columns.set(name, vector);
  }
  return { columns, nrow: nrow ?? 0, title };
}

export function repeatedName(name: string): RangeError {
  return new RangeError(`The name ${quoted(name)} would be repeated. Rename one of the columns.`);
}

export function checkLength(name: string, vector: Vector, nrow: number): void {
  const length = lengthOf(vector);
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

export function vectorNamed(table: Table, name: string): Vector {
  const vector = table.columns.get(name);
  if (!vector) throw noSuchColumn(name, table.columns.keys());
  return vector;
}

export function namesOf(table: Table): string[] {
  return [...table.columns.keys()];
}

/** The table with each column changed by `change`, which keeps or sets the number of rows. */
export function mapVectors(
  table: Table,
  change: (vector: Vector, name: string) => Vector,
  nrow: number = table.nrow,
): Table {
  return {
    ...table,
    nrow,
    columns: new Map(Array.from(table.columns, ([name, vector]) => [name, change(vector, name)])),
  };
}

/** The given rows; -1 gives a row of missing values. */
export function takeRows(table: Table, rows: Int32Array, gaps: boolean = rows.includes(-1)): Table {
  if (table.columns.size < 2 || !areScattered(rows, table.nrow))
    return mapVectors(table, rowTaker(rows, gaps), rows.length);
  const { ordered, places } = inBlockOrder(rows, table.nrow);
  const [byBlock, toPlaces] = [rowTaker(ordered, gaps, new ArrayBuffer(8 * rows.length)), rowTaker(places, false)];
  return mapVectors(table, (vector) => toPlaces(byBlock(vector)), rows.length);
}

/** The given rows, which ascend without repeats: if they are all of them, the table is shared. */
export function keepRows(table: Table, rows: Int32Array): Table {
  return rows.length === table.nrow ? table : takeRows(table, rows, false);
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
