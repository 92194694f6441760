import {
  NewerVersionError,
  notesFromJson,
  notesToJson,
  type ColumnType,
  type FrameNotes,
  type Table,
} from "@ogive/data-frame/internal";
import type { OpenFile } from "../engine/database.ts";
import { literalOf } from "../sql/literals.ts";
import { tokenize } from "../sql/tokens.ts";

// SQLite keeps a table's definition as it was typed. A comment there follows the table when it is renamed or dropped,
// and other programs see no table of ours.

const OPENING = "/* ogive 1 ";

export function notesComment(table: Table): string {
  // With every slash escaped, no text can end the comment.
  return `${OPENING}${JSON.stringify(notesToJson(table)).replaceAll("/", "\\u002f")} */`;
}

/** The notes in a table's definition; none if they are absent or were edited past reading. */
export function readNotes(database: OpenFile, table: string): FrameNotes {
  let definition = "";
  const from = `sqlite_schema where name = ${literalOf(table)} collate nocase`;
  database.select({ columns: ["sql"], from }, ([sql]) => (definition += String(sql)));
  const comment = tokenize(definition).find(({ text }) => text.startsWith(OPENING))?.text ?? "";
  try {
    // Notes that name no version are of version 1.
    return notesFromJson({ format: "ogive", version: 1, ...JSON.parse(comment.slice(OPENING.length, -2)) });
  } catch (error) {
    if (error instanceof NewerVersionError) throw error;
    return { columns: new Map() };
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
