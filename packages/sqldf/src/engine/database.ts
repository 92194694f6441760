/** What SQLite stores. An INTEGER comes out as a `bigint` and a REAL as a `number`. */
export type SqlValue = number | bigint | string | Uint8Array | null;

/** The rows of a query. They must be read before the database is used again. */
export interface Rows {
  names: string[];
  rows: Iterable<SqlValue[]>;
}

/** What this package needs of SQLite, from the native library in Node and from WebAssembly elsewhere. */
export interface Database {
  run(sql: string): void;
  query(sql: string, values?: SqlValue[]): Rows;
  /** A statement that returns no rows, to be run many times. */
  prepare(sql: string): (values: SqlValue[]) => void;
  /** Adds an aggregate over the numbers that are not NULL. */
  aggregate(name: string, compute: (values: number[]) => number | null): void;
  close(): void;
}

/** The name under which a file is attached. */
export const FILE_SCHEMA = "file";

/** A database file and what will be done with it. */
export interface DatabaseFile {
  path: string | URL;
  mode: "read" | "write";
}

/** Adds a value to those that an aggregate will get. Text would otherwise count as 0, as it does in `avg`. */
export function collect(values: number[], value: unknown, aggregate: string): void {
  if (typeof value === "number" || typeof value === "bigint") values.push(Number(value));
  else if (value !== null) throw new TypeError(`${aggregate}() takes numbers, but was given text or bytes`);
}
