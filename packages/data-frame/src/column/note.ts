import { checkBoolean, checkString } from "@ogive/numeric/internal";
import { checkColumnType, type ColumnType } from "./column-type.ts";
import {
  changedMetadata,
  METADATA_KEYS,
  metadataOf,
  metadataToJson,
  metadataVersion,
  type HeldMetadata,
  type MetadataJson,
} from "./metadata.ts";
import { levelsOf } from "./read.ts";
import type { Vector } from "./vector.ts";

// The one codec for all that a column is apart from its values. Each stored format only finds a place for the JSON.

/** A column without its values. */
export interface ColumnNote extends HeldMetadata {
  readonly type: ColumnType;
  readonly levels?: readonly string[] | undefined;
  readonly ordered?: boolean | undefined;
}

export interface NoteJson extends MetadataJson {
  type: ColumnType;
  levels?: string[];
  ordered?: boolean;
}

export function noteKeys(): string[] {
  return ["type", ...METADATA_KEYS, "levels", "ordered"];
}

export function noteOf(vector: Vector): ColumnNote {
  return { type: vector.type, ...metadataOf(vector), levels: levelsOf(vector), ordered: vector.ordered || undefined };
}

export function noteToJson(vector: Vector): NoteJson {
  const { type, ordered } = vector;
  const levels = levelsOf(vector);
  return { type, ...metadataToJson(vector), ...(levels && { levels }), ...(ordered && { ordered }) };
}

/** Throws for a note that is malformed. It passes over properties that are not a note's. */
export function noteFromJson(json: unknown): ColumnNote {
  const given = (json ?? {}) as Partial<NoteJson>;
  const type = checkColumnType(given.type);
  const { levels, ordered } = given;
  if (levels != null && !Array.isArray(levels)) throw new TypeError("levels must be an array.");
  return {
    type,
    ...changedMetadata({}, given, type),
    levels: levels?.map((level) => (typeof level === "object" ? checkString(level, "A level") : String(level))),
    ordered: ordered === undefined ? undefined : checkBoolean(ordered, "ordered"),
  };
}

/** The oldest version of the stored format that can hold the column. */
export function noteVersion(vector: Vector): number {
  return metadataVersion(vector);
}
