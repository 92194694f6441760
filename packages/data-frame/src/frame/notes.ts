import { checkString } from "@ogive/numeric/internal";
import { isPlainObject } from "../column/equal.ts";
import { noteFromJson, noteToJson, noteVersion, type ColumnNote, type NoteJson } from "../column/note.ts";
import { MAX_ROWS } from "../column/storage.ts";
import { quoted } from "../column/value-text.ts";
import { vectorsOf, type Table } from "./table.ts";

const FORMAT = "ogive";
const NEWEST_VERSION = 2;

/** What a stored frame has beside its columns. */
export interface FrameHead {
  format: "ogive";
  /** The oldest version that can hold the frame. */
  version: number;
  title?: string;
  /** Present only when there is no column to tell the number of rows. */
  rows?: number;
}

export type NamedJson = { name: string } & Record<string, unknown>;

/** A frame without its values, for the formats that keep those in their own way. */
export interface FrameNotes {
  readonly title?: string | undefined;
  readonly rows?: number | undefined;
  readonly columns: ReadonlyMap<string, ColumnNote>;
}

/** A newer version may change the meaning of the values, so it is never taken for damage. */
export class NewerVersionError extends RangeError {}

export function malformed(problem: string): never {
  throw new TypeError(`Not a stored Ogive frame: ${problem}.`);
}

export function headOf({ columns, nrow, title }: Table): FrameHead {
  return {
    format: FORMAT,
    version: [...columns.values()].reduce((version, vector) => Math.max(version, noteVersion(vector)), 1),
    ...(title != null && { title }),
    ...(columns.size === 0 && { rows: nrow }),
  };
}

/** Checks a stored frame down to the names of its columns. */
export function readHead(json: unknown): Omit<FrameNotes, "columns"> & { columns: NamedJson[] } {
  if (!isPlainObject(json) || json.format !== FORMAT) malformed(`expected an object with "format": "${FORMAT}"`);
  const { version, title, rows, columns } = json;
  if (!Number.isInteger(version) || (version as number) < 1) malformed(`"version" is ${quoted(version)}`);
  if ((version as number) > NEWEST_VERSION) {
    throw new NewerVersionError(
      `The frame is stored in format version ${quoted(version)}, which is newer than version ${NEWEST_VERSION}. Upgrade Ogive to read it.`,
    );
  }
  if (!Array.isArray(columns)) malformed(`"columns" must be a list`);
  const isCount = Number.isInteger(rows) && (rows as number) >= 0 && (rows as number) <= MAX_ROWS;
  if (rows !== undefined && !isCount) malformed(`"rows" is ${quoted(rows)}`);
  const unnamed = columns.findIndex((column) => !isPlainObject(column) || typeof column.name !== "string");
  if (unnamed >= 0) malformed(`column ${unnamed} must be an object with a "name"`);
  return { title: title == null ? undefined : checkString(title, "title"), rows: rows as number | undefined, columns };
}

/** An `.ogive.json` file without its values. */
export function notesToJson(table: Table): FrameHead & { columns: ({ name: string } & NoteJson)[] } {
  return {
    ...headOf(table),
    columns: Array.from(vectorsOf(table), ([name, vector]) => ({ name, ...noteToJson(vector) })),
  };
}

/** Throws for notes that are malformed, or of a newer version. */
export function notesFromJson(json: unknown): FrameNotes {
  const { columns, ...head } = readHead(json);
  return { ...head, columns: new Map(columns.map((column) => [column.name, noteFromJson(column)])) };
}
