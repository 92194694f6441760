import {
  applyNote,
  fromTaggedJson,
  fromValues,
  mapItems,
  NewerVersionError,
  notesFromJson,
  notesToJson,
  parseTaggedJson,
  valuesOf,
  type ColumnNote,
  type FrameNotes,
  type Table,
  type TypeNote,
  type Vector,
} from "@ogive/data-frame/internal";
import { warn, type WarningOptions } from "@ogive/numeric/internal";
import { ParseError, placed, type Place } from "../parse-error.ts";

/** The key of the notes in a Parquet file's metadata and in an Arrow schema's. */
export const NOTES_KEY = "ogive";

export function writeNotes(table: Table): string {
  return JSON.stringify(notesToJson(table));
}

/** The notes of a file that may have none. */
export function readNotes(text: string | null | undefined, options: WarningOptions, place: Place): FrameNotes {
  try {
    if (text != null) return notesFromJson(JSON.parse(text));
  } catch (cause) {
    if (cause instanceof NewerVersionError) throw new ParseError(cause.message, { ...place, cause });
    warn(options, "damaged-metadata", placed(place, "Its levels, units and labels are damaged, and were left out."));
  }
  return { columns: new Map() };
}

/** A decoded column as its note, if it has one, says that it was. */
export function asNoted(vector: Vector, note: ColumnNote | undefined): Vector {
  return note ? applyNote(withObjects(vector, note), note) : vector;
}

/** Parquet marks JSON, which is parsed by now. In Arrow it is still text. */
function withObjects(vector: Vector, { type, items }: TypeNote): Vector {
  if (items && vector.type === "list") return mapItems(vector, (own) => withObjects(own, items));
  if (type !== "object" || (vector.type !== "string" && vector.type !== type)) return vector;
  const revive = (value: unknown) =>
    vector.type === "object" || value === null ? fromTaggedJson(value) : parseTaggedJson(value as string);
  try {
    return fromValues(valuesOf(vector).map(revive), "object");
  } catch {
    return vector;
  }
}
