import type { ColumnJson } from "@ogive/data-frame";
import {
  cast,
  describedAs,
  fromTaggedJson,
  fromValues,
  isTextType,
  levelsOf,
  MAX_ROWS,
  parseTaggedJson,
  valuesOf,
  withoutUnusedCodes,
  type Table,
  type Vector,
} from "@ogive/data-frame/internal";
import { warn, type WarningOptions } from "@ogive/numeric/internal";
import { ParseError, placed, type Place } from "../parse-error.ts";

/** The key of the notes in a Parquet file's metadata and in an Arrow schema's. */
export const NOTES_KEY = "ogive";
const VERSION = 1;

export type ColumnNote = { name: string } & Omit<ColumnJson, "values">;

/** What Parquet and Arrow have no place for: an `.ogive.json` file without its values. */
export interface StoredNotes {
  title?: string | undefined;
  /** Only where there is no column to tell it. */
  rows?: number | undefined;
  columns: Map<string, ColumnNote>;
}

export function writeNotes({ title, columns, nrow }: Table): string {
  return JSON.stringify({
    format: "ogive",
    version: VERSION,
    title: title ?? undefined,
    rows: columns.size === 0 ? nrow : undefined,
    columns: Array.from(columns, ([name, vector]) => ({
      name,
      type: vector.type,
      unit: vector.unit ?? undefined,
      label: vector.label ?? undefined,
      levels: levelsOf(vector),
      ordered: vector.ordered || undefined,
    })),
  });
}

const isOptionalText = (value: unknown): boolean => value === undefined || typeof value === "string";

function isColumnNote(note: Partial<ColumnNote> | null): note is ColumnNote {
  const { name, type, unit, label, levels = [] } = note ?? {};
  const areLevels = Array.isArray(levels) && levels.every((level) => typeof level === "string");
  return typeof name === "string" && typeof type === "string" && [unit, label].every(isOptionalText) && areLevels;
}

function parseOrEmpty(text: string): { version?: unknown; title?: string; rows?: number; columns?: unknown } {
  try {
    return (JSON.parse(text) as object | null) ?? {};
  } catch {
    return {};
  }
}

/** The notes of a file that may have none. Those of a newer version are refused, since they may change the meaning. */
export function readNotes(text: string | null | undefined, options: WarningOptions, place: Place): StoredNotes {
  if (text == null) return { columns: new Map() };
  const { version, title, rows, columns } = parseOrEmpty(text);
  if (typeof version === "number" && version > VERSION) {
    const reason = `It is stored in format version ${version}, which is newer than version ${VERSION}. Upgrade Ogive to read it.`;
    throw new ParseError(reason, place);
  }
  if (version === VERSION && isOptionalText(title) && Array.isArray(columns) && columns.every(isColumnNote)) {
    const isCount = Number.isInteger(rows) && rows! >= 0 && rows! <= MAX_ROWS;
    return { title, rows: isCount ? rows : undefined, columns: new Map(columns.map((note) => [note.name, note])) };
  }
  warn(options, "damaged-metadata", placed(place, "Its levels, units and labels are damaged, and were left out."));
  return { columns: new Map() };
}

/**
 * Gives a column what its note says. Other programs may change the data and pass the notes on as they were, so the
 * values have the last word: a note never changes one.
 */
export function applyNote(vector: Vector, note: ColumnNote | undefined): Vector {
  if (!note) return vector;
  const { type, levels = [], ordered } = note;
  if (type === "categorical" && vector.storage.layout === "codes") {
    const all = new Set([...levels, ...withoutUnusedCodes(vector.storage).dictionary.toArray()]);
    return describedAs(
      cast(vector, type, { levels: [...all], ordered: ordered === true && all.size === levels.length }),
      note,
    );
  }
  if (type === "object" && (vector.type === "string" || vector.type === type))
    return describedAs(revived(vector), note);
  if (type === "bigint" && vector.type === "integer") return describedAs(cast(vector, type), note);
  const isAlike = isTextType(type) === isTextType(vector.type);
  return isAlike ? describedAs(vector, { unit: vector.unit ?? note.unit, label: note.label }) : vector;
}

/** Parquet marks JSON, which is parsed by now. In Arrow it is still text. */
function revived(vector: Vector): Vector {
  const revive = (value: unknown) =>
    vector.type === "object" || value === null ? fromTaggedJson(value) : parseTaggedJson(value as string);
  try {
    return fromValues(valuesOf(vector).map(revive), "object");
  } catch {
    return vector;
  }
}
