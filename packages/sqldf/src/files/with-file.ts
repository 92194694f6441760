import { openDatabase } from "#sqlite";
import { showValue } from "@ogive/numeric/internal";
import type { Database, DatabaseFile } from "../engine/database.ts";
import { messageOf } from "../sql-error.ts";

/** Opens a database file for `work`, closes it whatever happens, and names it in any error. */
export async function withFile<T>(file: DatabaseFile, work: (database: Database) => T): Promise<T> {
  const { path, mode } = file;
  if (!(path instanceof URL) && (typeof path !== "string" || path === "")) {
    throw new TypeError(`file must be a path, not ${showValue(path)}.`);
  }
  let database: Database | undefined;
  try {
    database = await openDatabase(file);
    return work(database);
  } catch (cause) {
    const Kind = cause instanceof RangeError ? RangeError : Error;
    throw new Kind(`Can't ${mode} ${String(path)}: ${messageOf(cause).replace(/[^.?]$/, "$&.")}`, { cause });
  } finally {
    // Closing also rolls back a transaction that was left open.
    database?.close();
  }
}

/** The names and declared types of a table's columns; none if there is no such table. */
export function declaredColumns(database: Database, table: string): Map<string, string> {
  const { rows } = database.query("select name, type from pragma_table_xinfo(?) where hidden <> 1", [table]);
  return new Map(Array.from(rows, ([name, type]) => [String(name), String(type)]));
}
