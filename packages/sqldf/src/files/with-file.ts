import { openFile } from "#sqlite";
import { showValue } from "@ogive/numeric/internal";
import type { DatabaseFile, OpenFile } from "../engine/database.ts";
import { messageOf } from "../sql-error.ts";
import { literalOf } from "../sql/literals.ts";
import { checkedText } from "../transfer/to-sql.ts";

const UNFINISHED_WRITE =
  "SQLite must write beside it to see its committed rows, and may not. Copy it, with any -journal or -wal file, to a folder of your own";

/** Opens a database file for `work`, closes it whatever happens, and names it in any error. */
export async function withFile<T>(file: DatabaseFile, work: (database: OpenFile) => T): Promise<T> {
  const { path, mode } = file;
  if (!(path instanceof URL) && (typeof path !== "string" || path === "")) {
    throw new TypeError(`file must be a path, not ${showValue(path)}.`);
  }
  let database: OpenFile | undefined;
  try {
    database = await openFile(file);
    return work(database);
  } catch (cause) {
    const Kind = cause instanceof RangeError ? RangeError : Error;
    const message = messageOf(cause);
    const reason = mode === "read" && message.includes("readonly database") ? UNFINISHED_WRITE : message;
    throw new Kind(`Can't ${mode} ${String(path)}: ${reason.replace(/[^.?]$/, "$&.")}`, { cause });
  } finally {
    database?.close();
  }
}

/** The names and declared types of a table's columns; none if there is no such table. */
export function declaredColumns(database: OpenFile, table: string): Map<string, string> {
  const from = `pragma_table_xinfo(${literalOf(checkedText(table, "The table's name"))}) where hidden <> 1`;
  const columns = new Map<string, string>();
  database.select({ columns: ["name", "type"], from }, ([name, type]) => columns.set(String(name), String(type)));
  return columns;
}
