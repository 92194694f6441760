import { DataFrame } from "@ogive/data-frame";
import {
  checkSameCoding,
  commonType,
  inColumn,
  isCompoundType,
  isAllMissing,
  isTemporalType,
  tableOf,
  vectorsOf,
  type Table,
} from "@ogive/data-frame/internal";
import { checkChoice, checkOptions, checkString, didYouMean, quoted, showValue } from "@ogive/numeric/internal";
import type { OpenFile } from "../engine/database.ts";
import { foldCase, quoteName } from "../sql/tokens.ts";
import { checkDistinct, DECLARED_TYPES, insertLiterals } from "../transfer/write-table.ts";
import { notesComment, readNotes, typeDeclaredAs } from "./table-notes.ts";
import { declaredColumns, withFile } from "./with-file.ts";

/** The options of {@link writeSqlite}. */
export interface WriteSqliteOptions {
  /** What to do when the table is there already. Default `"error"`, for which `"fail"` is another name. */
  ifExists?: "error" | "fail" | "replace" | "append";
}

/**
 * Writes a frame as a table of a SQLite file, which is made if need be. It is one transaction, so a failure changes
 * nothing. Types, levels, units, labels and the title come back from `readSqlite`. Needs Node.
 *
 * @example
 * await writeSqlite(dataFrame({ id: [1] }), "log.sqlite", "log");
 * await writeSqlite(dataFrame({ id: [2] }), "log.sqlite", "log", { ifExists: "append" });
 * await readSqlite("log.sqlite", "log"); // => { id: [1, 2] }
 */
export async function writeSqlite<S>(
  frame: DataFrame<S>,
  file: string | URL,
  name: string,
  options: WriteSqliteOptions = {},
): Promise<void> {
  checkOptions(options, ["ifExists"], "writeSqlite");
  const ifExists = checkChoice(options.ifExists ?? "error", ["error", "fail", "replace", "append"], "ifExists");
  if (!(frame instanceof DataFrame)) throw new TypeError(`frame must be a data frame, not ${showValue(frame)}.`);
  checkString(name, "name");
  const table = tableOf(frame);
  if (table.columns.size === 0) throw new RangeError("The frame has no columns, and a table needs one.");
  checkDistinct([...table.columns.keys()], "columns");

  await withFile({ path: file, mode: "write" }, (database) => {
    // With these on, dropping a table would delete the rows that refer to it in others.
    if (ifExists === "replace") database.run("pragma foreign_keys = off");
    database.run("begin immediate");
    const exists = declaredColumns(database, name).size > 0;
    if (!exists || ifExists === "replace") createTable(database, name, table);
    else if (ifExists === "append") checkAppendable(database, name, table);
    else throw new RangeError(`the table ${quoted(name)} already exists. Set ifExists to "replace" or "append".`);
    insertLiterals(database, name, [...vectorsOf(table)], table.nrow);
    database.run("commit");
  });
}

function createTable(database: OpenFile, name: string, table: Table): void {
  const definitions = Array.from(table.columns, ([column, { type }]) => `${quoteName(column)} ${DECLARED_TYPES[type]}`);
  database.run(`drop table if exists ${quoteName(name)}`);
  database.run(`create table ${quoteName(name)} (${notesComment(table)}\n  ${definitions.join(",\n  ")}\n)`);
}

/** SQLite would take any value for any column, turning the text "007" into 7 on the way. */
function checkAppendable(database: OpenFile, name: string, table: Table): void {
  const declared = new Map(Array.from(declaredColumns(database, name), ([column, type]) => [foldCase(column), type]));
  const notes = new Map(Array.from(readNotes(database, name).columns, ([column, note]) => [foldCase(column), note]));
  for (const [column, vector] of vectorsOf(table)) {
    const key = foldCase(column);
    if (!declared.has(key)) {
      throw new RangeError(
        `the table ${quoted(name)} has no column ${quoted(column)}.${didYouMean(key, declared.keys())}`,
      );
    }
    if (isAllMissing(vector)) continue;
    const note = notes.get(key);
    const type = note?.type ?? typeDeclaredAs(declared.get(key)!);
    // Other programs keep times as text and booleans as integers, just as they are written here.
    const isStoredAlike =
      !note && type === (vector.type === "boolean" ? "integer" : isTemporalType(vector.type) && "string");
    const clash = (held: string, given: string) =>
      new RangeError(`its column ${quoted(column)} is ${held}, but the frame's is ${given}.`);
    const fits =
      !type || isStoredAlike || (commonType(type, vector.type) && isCompoundType(type) === isCompoundType(vector.type));
    if (!fits) throw clash(type, vector.type);
    if (note?.unit && vector.unit && note.unit !== vector.unit) throw clash(`in ${note.unit}`, `in ${vector.unit}`);
    inColumn(column, () => checkSameCoding([note, vector], "append"));
  }
}
