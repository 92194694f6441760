import type { DataFrame, Schema } from "@ogive/data-frame";
import { chooseSome, ColumnSelector, unreadColumns, type PartlyTyped } from "@ogive/data-frame/internal";
import { checkInteger, checkOptions, checkString, quoted, showValue } from "@ogive/numeric/internal";
import type { OpenFile } from "../engine/database.ts";
import { tableHint } from "../sql-error.ts";
import { quoteName } from "../sql/tokens.ts";
import { emptyColumns, gatherRow } from "../transfer/from-sql.ts";
import { resultFrame, type ResultOptions } from "../transfer/result-frame.ts";
import { readNotes, typeDeclaredAs } from "./table-notes.ts";
import { declaredColumns, withFile } from "./with-file.ts";

/** The options of {@link readSqlite}. */
export interface ReadSqliteOptions<T extends Schema = Schema> extends ResultOptions<T> {
  /** Reads only these columns, in this order: names, or selectors that go by name. */
  columns?: ColumnSelector | readonly (string | ColumnSelector)[];
  /** Reads at most this many rows. */
  limit?: number;
}

/**
 * Reads a table or view of a SQLite file, with every committed row, even those still in a write-ahead log.
 * The name may be left out when the file has one table. Needs Node.
 *
 * @example
 * await writeSqlite(dataFrame({ id: [1, 2], ok: [true, null] }), "checks.sqlite", "checks");
 * await readSqlite("checks.sqlite", "checks"); // => { id: [1, 2], ok: [true, null] }
 */
export async function readSqlite<const T extends Schema = Schema>(
  file: string | URL,
  name?: string,
  options: ReadSqliteOptions<T> = {},
): Promise<DataFrame<PartlyTyped<T>>> {
  checkOptions(options, ["columns", "limit", "types", "onWarning"], "readSqlite");
  if (name !== undefined) checkString(name, "name");
  const limit = checkInteger(options.limit ?? Infinity, "limit", { min: 0, infinite: true });
  const { columns: chosen } = options;
  if (chosen !== undefined && !(chosen instanceof ColumnSelector) && !(Array.isArray(chosen) && chosen.length > 0)) {
    throw new TypeError(`columns must be a list of one name or more, not ${showValue(chosen)}.`);
  }

  const { columns, expected, title } = await withFile({ path: file, mode: "read" }, (database) => {
    database.run("begin");
    const table = name ?? onlyTable(tablesIn(database));
    const declared = declaredColumns(database, table);
    if (declared.size === 0)
      throw new RangeError(`it has no table ${quoted(table)}.${tableHint(table, tablesIn(database))}`);
    const notes = readNotes(database, table);
    const names = chosen ? chooseSome(unreadColumns(declared.keys()), chosen, "columns") : [...declared.keys()];
    const expected = names.map((column) => {
      const type = typeDeclaredAs(declared.get(column)!);
      return notes.columns.get(column) ?? (type && { type });
    });
    // Without "not indexed", SQLite may read the columns from an index, and so in another order.
    const from = `${quoteName(table)} not indexed`;
    const columns = emptyColumns(names);
    database.select({ columns: names.map(quoteName), from, limit: Math.min(limit, Number.MAX_SAFE_INTEGER) }, (row) =>
      gatherRow(columns, row),
    );
    return { columns, expected, title: notes.title };
  });
  return resultFrame(columns, expected, options, title) as DataFrame<PartlyTyped<T>>;
}

function tablesIn(database: OpenFile): string[] {
  const names: string[] = [];
  const from = "sqlite_schema where type in ('table', 'view') and name not glob 'sqlite_*'";
  database.select({ columns: ["name"], from }, ([name]) => names.push(String(name)));
  return names;
}

function onlyTable(tables: string[]): string {
  if (tables.length === 1) return tables[0]!;
  throw new RangeError(
    tables.length === 0 ? "it has no table." : `name the table to read.${tableHint(undefined, tables)}`,
  );
}
