import type { ColumnType, NamedVector } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Database, OpenFile, SqlValue } from "../engine/database.ts";
import { literalOf } from "../sql/literals.ts";
import { foldCase, quoteName } from "../sql/tokens.ts";
import { sqlReader } from "./to-sql.ts";

/** The usual declared types, each of which also gives the right affinity. */
export const DECLARED_TYPES: Record<ColumnType, string> = {
  float64: "REAL",
  float32: "REAL",
  integer: "INTEGER",
  bigint: "BIGINT",
  boolean: "BOOLEAN",
  string: "TEXT",
  categorical: "TEXT",
  date: "DATE",
  datetime: "DATETIME",
  list: "JSON TEXT",
  object: "JSON TEXT",
};

/** Rows go in many to a statement, since each call into SQLite costs more than the values that it carries. */
const VALUES_PER_STATEMENT = 500;
const CHARACTERS_PER_STATEMENT = 20_000;

/** Throws if SQLite would take two of the names for the same. */
export function checkDistinct(names: readonly string[], noun: string): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const other = seen.get(foldCase(name));
    if (other !== undefined) {
      throw new RangeError(`SQL ignores case, so the ${noun} ${quoted(other)} and ${quoted(name)} clash. Rename one.`);
    }
    seen.set(foldCase(name), name);
  }
}

function insertInto(table: string, columns: readonly NamedVector[]): string {
  return `insert into ${quoteName(table)} (${columns.map(([name]) => quoteName(name)).join(", ")}) values `;
}

/** Inserts into a file, which takes no bound values. */
export function insertLiterals(file: OpenFile, table: string, columns: readonly NamedVector[], nrow: number): void {
  const readers = columns.map(([name, vector]) => sqlReader(vector, name));
  const into = insertInto(table, columns);
  for (let row = 0; row < nrow;) {
    let rows = "";
    for (; row < nrow && rows.length < CHARACTERS_PER_STATEMENT; row++)
      rows += `${rows && ","}(${readers.map((read) => literalOf(read(row))).join()})`;
    file.run(into + rows);
  }
}

export function insertRows(database: Database, table: string, columns: readonly NamedVector[], nrow: number): void {
  const readers = columns.map(([name, vector]) => sqlReader(vector, name));
  const into = insertInto(table, columns);
  const placeholders = `(${columns.map(() => "?").join(",")})`;
  const insertRange = (start: number, end: number, batch: number) => {
    if (start === end) return;
    const insert = database.prepare(into + Array(batch).fill(placeholders).join(","));
    const values: SqlValue[] = [];
    for (let row = start; row < end; insert(values)) {
      for (let at = 0, last = row + batch; row < last; row++) for (const read of readers) values[at++] = read(row);
    }
  };
  const batch = Math.ceil(VALUES_PER_STATEMENT / columns.length);
  const rest = nrow % batch;
  insertRange(0, nrow - rest, batch);
  insertRange(nrow - rest, nrow, rest);
}
