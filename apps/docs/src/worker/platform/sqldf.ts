// What the runtime's build puts in place of sqldf's `#sqlite`: a database file is loaded whole into memory.
import type { DatabaseFile, OpenFile, SqlValue } from "../../../../../packages/sqldf/src/engine/database.ts";
import { findFile, readWhole, whyNoFile, writeFile } from "../files.ts";

export { openDatabase } from "../../../../../packages/sqldf/src/engine/browser.ts";

/** Byte 18 of the header is 2 in a database that keeps its latest rows in a file beside it (sqlite.org/fileformat.html). */
const usesLog = (bytes: Uint8Array): boolean => bytes[18] === 2;

export async function openFile({ path, mode }: DatabaseFile): Promise<OpenFile> {
  const file = findFile(path);
  if (!file && mode === "read") throw new Error(whyNoFile(path));
  const bytes = file && (await readWhole(file));
  if (bytes && usesLog(bytes)) {
    const advice = "Run “pragma journal_mode = delete” on it, or use Node";
    throw new Error(`its latest rows may be in a write-ahead log, which a browser cannot see. ${advice}`);
  }
  const { loadSqlJs } = await import("../../../../../packages/sqldf/src/engine/load-sql-js.ts");
  const memory = new (await loadSqlJs()).Database(bytes);
  let isChanged = false;
  return {
    run(sql) {
      memory.exec(sql);
      isChanged ||= sql === "commit";
    },
    select({ columns, from, limit = -1 }, take) {
      const statement = memory.prepare(`select ${columns.join()} from ${from} limit ${limit}`);
      const exact = statement as unknown as { get(values: null, options: { useBigInt: true }): SqlValue[] };
      while (statement.step()) take(exact.get(null, { useBigInt: true }));
      statement.free();
    },
    close() {
      if (isChanged) void writeFile(path, [memory.export()]);
      memory.close();
    },
  };
}
