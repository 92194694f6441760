import type { DatabaseFile, OpenFile, SqlValue } from "./database.ts";

const WAIT_FOR_LOCK_MS = 5000;
/** SQLite's limit for one call of a function. */
const MOST_ARGUMENTS = 1000;

/**
 * The driver keeps a closed file, with its locks, until every prepared statement has been garbage-collected.
 * So none is prepared here: rows come out through a function that the query calls.
 */
export async function openFile(file: DatabaseFile): Promise<OpenFile> {
  const { DatabaseSync } = await import("@photostructure/sqlite");
  const { path, readOnly } = await locate(file);
  const native = new DatabaseSync(path, { readOnly, timeout: WAIT_FOR_LOCK_MS });
  let receive: (values: SqlValue[]) => void;
  const options = { varargs: true, useBigIntArguments: true, directOnly: true };
  native.function("ogive_receive", options, (...values: SqlValue[]) => receive(values));
  return {
    run: (sql) => native.exec(sql),
    select({ columns, from, limit = -1 }, take) {
      let row: SqlValue[] = [];
      receive = (values) => {
        row = row.length === 0 ? values : row.concat(values);
        if (row.length < columns.length) return;
        take(row);
        row = [];
      };
      const aliases = columns.map((_, i) => `c${i}`);
      const calls: string[] = [];
      for (let start = 0; start < aliases.length; start += MOST_ARGUMENTS)
        calls.push(`ogive_receive(${aliases.slice(start, start + MOST_ARGUMENTS).join()})`);
      // A subquery with an offset is never merged into its parent, so a view's rows are sorted before they are received.
      const rows = `select ${columns.map((column, i) => `${column} as c${i}`).join()} from ${from} limit ${limit} offset 0`;
      native.exec(`select ${calls.join()} from (${rows})`);
    },
    close: () => native.close(),
  };
}

/** The absolute path, which has no special meaning to SQLite, and whether the file can be left untouched. */
async function locate({ path, mode }: DatabaseFile): Promise<{ path: string; readOnly: boolean }> {
  const [fs, { dirname, resolve }, { fileURLToPath }] = await Promise.all([
    import("node:fs"),
    import("node:path"),
    import("node:url"),
  ]);
  const absolute = resolve(path instanceof URL ? fileURLToPath(path) : path);
  const found = fs.statSync(absolute, { throwIfNoEntry: false });
  if (found?.isDirectory()) throw new Error("it is a folder, not a file");
  if (!found && mode === "read") throw new Error("there is no such file");
  if (!fs.existsSync(dirname(absolute))) throw new Error("there is no such folder");
  // A killed write leaves a journal, which only a connection that may write can roll back.
  return { path: absolute, readOnly: mode === "read" && !fs.existsSync(`${fs.realpathSync(absolute)}-journal`) };
}
