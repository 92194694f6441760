import { checkBoolean } from "@ogive/numeric/internal";
import { checkColumnType, type ColumnType } from "./column-type.ts";
import type { HeldColumn } from "./late-column.ts";
import {
  changedMetadata,
  metadataOf,
  metadataToJson,
  metadataVersion,
  type HeldMetadata,
  type MetadataJson,
} from "./metadata.ts";
import { levelsOf } from "./read.ts";
import type { Vector } from "./vector.ts";

// The one codec for all that a column is apart from its values. Each stored format only finds a place for the JSON.

/** A type, with what it leaves open. */
export interface TypeNote {
  type: ColumnType;
  levels?: string[];
  ordered?: boolean;
  /** The type of a list's items. */
  items?: TypeNote;
}

/** A column without its values. */
export interface ColumnNote extends TypeNote, HeldMetadata {}

export interface NoteJson extends TypeNote, MetadataJson {}

export const TYPE_KEYS: readonly (keyof TypeNote)[] = ["type", "levels", "ordered", "items"];

export function typeNoteOf(vector: Vector): TypeNote {
  const { type, storage, ordered } = vector;
  const levels = levelsOf(vector);
  const items = storage.layout === "list" && typeNoteOf(storage.items);
  return { type, ...(levels && { levels }), ...(ordered && { ordered }), ...(items && { items }) };
}

export function noteOf(vector: Vector): ColumnNote {
  return { ...typeNoteOf(vector), ...metadataOf(vector) };
}

export function noteToJson(vector: Vector): NoteJson {
  const { type, ...rest } = typeNoteOf(vector);
  return { type, ...metadataToJson(vector), ...rest };
}

function typeNoteFromJson(json: unknown): TypeNote {
  const { type, levels, ordered, items } = (json ?? {}) as { [K in keyof TypeNote]?: unknown };
  if (levels != null && !(Array.isArray(levels) && levels.every((level) => typeof level !== "object")))
    throw new TypeError("levels must be an array of text.");
  if (type === "list" && items === undefined) throw new TypeError('A list needs "items", with their type.');
  if (type !== "list" && items !== undefined) throw new TypeError('Only a list has "items".');
  return {
    type: checkColumnType(type),
    ...(levels != null && { levels: levels.map(String) }),
    ...(ordered !== undefined && { ordered: checkBoolean(ordered, "ordered") }),
    ...(items !== undefined && { items: typeNoteFromJson(items) }),
  };
}

/** The type that the note's metadata describes: the column's, or that of the items inside its lists. */
export function innermostNote(note: TypeNote): TypeNote {
  return note.items ? innermostNote(note.items) : note;
}

/** Throws for a note that is malformed. It passes over properties that are not a note's. */
export function noteFromJson(json: unknown): ColumnNote {
  const note = typeNoteFromJson(json);
  return { ...note, ...changedMetadata({}, json as MetadataJson, innermostNote(note).type) };
}

/** The note of a list's items, which the column's metadata describes. */
export function itemsNote(note: ColumnNote): ColumnNote | undefined {
  return note.items && { ...note.items, ...metadataOf(note) };
}

/** The oldest version of the stored format that can hold the column. */
export function noteVersion(column: HeldColumn): number {
  return Math.max(column.type === "list" ? 2 : 1, metadataVersion(column));
}
