import { COLUMN_TYPES, levelsOf, type ColumnType, type Table } from "@ogive/data-frame/internal";
import type { OpenFile } from "../engine/database.ts";
import { literalOf } from "../sql/literals.ts";
import { tokenize } from "../sql/tokens.ts";
import type { Expectation } from "../transfer/from-sql.ts";

// SQLite keeps a table's definition as it was typed. A comment there follows the table when it is renamed or dropped,
// and other programs see no table of ours.

const OPENING = "/* ogive 1 ";

/** What SQL's types can't say about a table. */
export interface TableNotes {
  title?: string | undefined;
  columns: (Expectation & { name: string })[];
}

export function notesComment({ title, columns }: Table): string {
  const notes: TableNotes = {
    title: title ?? undefined,
    columns: Array.from(columns, ([name, vector]) => ({
      name,
      type: vector.type,
      unit: vector.unit ?? undefined,
      label: vector.label ?? undefined,
      levels: levelsOf(vector),
      ordered: vector.ordered,
    })),
  };
  // With every slash escaped, no text can end the comment.
  return `${OPENING}${JSON.stringify(notes).replaceAll("/", "\\u002f")} */`;
}

/** The notes in a table's definition; none if they are absent or were edited past reading. */
export function readNotes(database: OpenFile, table: string): TableNotes {
  let definition = "";
  const from = `sqlite_schema where name = ${literalOf(table)} collate nocase`;
  database.select({ columns: ["sql"], from }, ([sql]) => (definition += String(sql)));
  const comment = tokenize(definition).find(({ text }) => text.startsWith(OPENING))?.text ?? "";
  try {
    const { title, columns } = JSON.parse(comment.slice(OPENING.length, -2)) as TableNotes;
    const isText = (value: unknown) => value === undefined || typeof value === "string";
    const sound = columns.filter(
      ({ type, unit, label, levels = [] }) => COLUMN_TYPES.includes(type) && [unit, label, ...levels].every(isText),
    );
    return { title: isText(title) ? title : undefined, columns: sound };
  } catch {
    return { columns: [] };
  }
}

/** The type that a declared type suggests in a table that has no notes, after "Datatypes In SQLite", section 3.1. */
export function typeDeclaredAs(declared: string): ColumnType | undefined {
  const rules: [RegExp, ColumnType][] = [
    [/^BOOL/i, "boolean"],
    [/^(DATETIME|TIMESTAMP)/i, "datetime"],
    [/^DATE$/i, "date"],
    [/^JSON/i, "object"],
    [/INT/i, "integer"],
    [/CHAR|CLOB|TEXT/i, "string"],
    [/REAL|FLOA|DOUB/i, "float64"],
  ];
  return rules.find(([pattern]) => pattern.test(declared))?.[1];
}
