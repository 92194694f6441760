import type { DatabaseSyncInstance } from "@photostructure/sqlite";
import { quoteName } from "../sql/tokens.ts";
import { collect, FILE_SCHEMA, type Database, type DatabaseFile, type SqlValue } from "./database.ts";

const WAIT_FOR_LOCK_MS = 5000;
const NEW_GROUP = -1;

/** Opens a file, or else a new database in memory. */
export async function openDatabase(file?: DatabaseFile): Promise<Database> {
  const { DatabaseSync } = await import("@photostructure/sqlite");
  const uri = file && (await locate(file));
  const native = new DatabaseSync(":memory:", { timeout: WAIT_FOR_LOCK_MS });
  if (uri) native.prepare(`attach ? as ${FILE_SCHEMA}`).run(uri);
  // An aggregate's state passes through native code at every row, so it is only a position in this list.
  const groups: number[][] = [];
  return {
    run: (sql) => native.exec(sql),
    query(sql, values = []) {
      const statement = native.prepare(sql);
      statement.setReadBigInts(true);
      statement.setReturnArrays(true);
      const names = statement.columns().map(({ name }) => name);
      return { names, rows: statement.iterate(...values) as Iterable<SqlValue[]> };
    },
    prepare(sql) {
      const statement = native.prepare(sql);
      return (values) => void statement.run(...values);
    },
    aggregate(name, compute) {
      native.aggregate(name, {
        start: NEW_GROUP,
        deterministic: true,
        useBigIntArguments: true,
        step(state: number, value: unknown) {
          const group = state === NEW_GROUP ? groups.push([]) - 1 : state;
          collect(groups[group]!, value, name);
          return group;
        },
        inverse(group: number, value: unknown) {
          if (value !== null) groups[group]!.shift();
          return group;
        },
        result: (group: number) => compute(groups[group] ?? []),
      });
    },
    close() {
      groups.length = 0;
      try {
        release(native, file !== undefined);
      } finally {
        native.close();
      }
    },
  };
}

/**
 * The driver keeps a closed connection, with its locks, its file and its pages, until every statement has been
 * garbage-collected. So a file is only ever attached, and can be let go at once, and a database in memory is emptied.
 */
function release(native: DatabaseSyncInstance, hasFile: boolean): void {
  if (native.isTransaction) native.exec("rollback");
  if (hasFile) return native.exec(`detach ${FILE_SCHEMA}`);
  native.exec("pragma query_only = off; pragma foreign_keys = off");
  for (const { name } of native
    .prepare("select name from sqlite_schema where type = 'table' and name not glob 'sqlite_*'")
    .all()) {
    native.exec(`drop table if exists main.${quoteName(String(name))}`);
  }
  native.exec("vacuum");
}

/** The file as a URI, so that no name has a special meaning to SQLite. */
async function locate({ path, mode }: DatabaseFile): Promise<string> {
  const [fs, { dirname, resolve }, { fileURLToPath, pathToFileURL }] = await Promise.all([
    import("node:fs"),
    import("node:path"),
    import("node:url"),
  ]);
  const absolute = resolve(path instanceof URL ? fileURLToPath(path) : path);
  const found = fs.statSync(absolute, { throwIfNoEntry: false });
  if (found?.isDirectory()) throw new Error("it is a folder, not a file");
  if (!found && mode === "read") throw new Error("there is no such file");
  if (!fs.existsSync(dirname(absolute))) throw new Error("there is no such folder");
  // SQLite takes a network share's host only as part of the path.
  const { host, pathname } = pathToFileURL(absolute);
  return `file://${host && `//${host}`}${pathname}?mode=${mode === "read" ? "ro" : "rwc"}`;
}
