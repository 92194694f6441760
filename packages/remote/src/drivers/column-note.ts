import type { ColumnType } from "@ogive/data-frame";
import {
  type ColumnNote,
  isCompoundType,
  isTemporalType,
  noteFromJson,
  noteToJson,
  type Table,
  type Vector,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { type Dialect, unsupported } from "../dialects/dialect.ts";
import { firstFreeName, type Relation } from "../query/relation.ts";
import { sqlAs, type Value } from "../query/value.ts";

// What SQL's types do not say of an uploaded column is kept as JSON in its comment.

const MARK = "ogive:";

/** A column that `upload` adds on a server, where a table's rows have no order of their own. */
export const ROW_COLUMN = "_ogive_row";

export function commentOf(vector: Vector): string {
  return MARK + JSON.stringify(noteToJson(vector));
}

/** Undefined for a comment that is not ours, or was edited past reading. */
function noteIn(comment: string | null): ColumnNote | undefined {
  try {
    return comment?.startsWith(MARK) ? noteFromJson(JSON.parse(comment.slice(MARK.length))) : undefined;
  } catch {
    return undefined;
  }
}

function withNote(value: Value, note: ColumnNote | undefined, dialect: Dialect): Value {
  if (!note) return value;
  const { type } = note;
  if (isTemporalType(type) && (value.kind === "int" || value.type === "float64"))
    return { ...note, sql: sqlAs(dialect, value, "double"), kind: "double" };
  // A note is believed only while the column still has the type that it was written for.
  const refined: Partial<Record<ColumnType, ColumnType>> = {
    bigint: "integer",
    boolean: "integer",
    categorical: "string",
  };
  if (type !== value.type && refined[type] !== value.type) return value;
  if (type === "boolean" && value.kind === "int") return { ...note, sql: `(${value.sql} <> 0)`, kind: "boolean" };
  return { ...value, ...note, wide: false };
}

export interface SourceColumn {
  readonly name: string;
  readonly value: Value;
  readonly comment: string | null;
}

/** A table's relation. Its rows are in order if it was uploaded with a column that says how. */
export function sourceRelation(dialect: Dialect, from: string, source: readonly SourceColumn[]): Relation {
  const shown = source.filter(({ name }) => name !== ROW_COLUMN);
  return {
    dialect,
    from,
    filters: [],
    columns: new Map(shown.map(({ name, value, comment }) => [name, withNote(value, noteIn(comment), dialect)])),
    order: shown.length < source.length ? [{ sql: dialect.identifier(ROW_COLUMN) }] : [],
    nextName: firstFreeName(source.map(({ name }) => name)),
    shortcuts: [],
  };
}

/** Throws for a frame that no engine can hold. */
export function checkUploadable(dialect: Dialect, { columns }: Table): void {
  if (columns.size === 0) throw new RangeError("A frame with no columns cannot be uploaded.");
  for (const [name, { type }] of columns) {
    if (name === "" || name === ROW_COLUMN || name.includes("\0"))
      throw new RangeError(`A table cannot have a column named ${quoted(name)}. Rename it first.`);
    if (isCompoundType(type))
      throw unsupported(dialect, `Uploading the ${type} column ${quoted(name)}`, "Cast it or drop it.");
  }
}
