/** What SQLite stores. An INTEGER comes out as a `bigint` and a REAL as a `number`. */
export type SqlValue = number | bigint | string | Uint8Array | null;

/** A database in memory, from the native library in Node and from WebAssembly elsewhere. */
export interface Database {
  run(sql: string): void;
  /** The names of a statement's result columns. It is checked, but not run. */
  namesOf(sql: string): string[];
  /** The rows of a query. They must be read before the database is used again. */
  query(sql: string, values?: SqlValue[]): Iterable<SqlValue[]>;
  /** A statement that returns no rows, to be run many times. */
  prepare(sql: string): (values: SqlValue[]) => void;
  /** Adds an aggregate over the numbers that are not NULL. */
  aggregate(name: string, compute: (values: number[]) => number | null): void;
  /** Adds a function whose result depends on its arguments alone. */
  function(name: string, compute: (...values: never[]) => SqlValue): void;
  close(): Promise<void>;
}

/** A database file and what will be done with it. */
export interface DatabaseFile {
  path: string | URL;
  mode: "read" | "write";
}

/** A query of a file. The columns and `from` are SQL. */
export interface Selection {
  columns: readonly string[];
  from: string;
  limit?: number | undefined;
}

/** A connection to a database file. */
export interface OpenFile {
  run(sql: string): void;
  select(selection: Selection, take: (row: SqlValue[]) => void): void;
  /** Also rolls back a transaction that was left open. */
  close(): void;
}

/** Adds a value to those that an aggregate will get. Text would otherwise count as 0, as it does in `avg`. */
export function collect(values: number[], value: unknown, aggregate: string): void {
  if (typeof value === "number" || typeof value === "bigint") values.push(Number(value));
  else if (value !== null) throw new TypeError(`${aggregate}() takes numbers, but was given text or bytes`);
}
