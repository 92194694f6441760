import { checkOptions, jsonNumber, shortestFloat32 } from "@ogive/numeric/internal";
import { cast } from "../column/cast.ts";
import type { ColumnType } from "../column/column-type.ts";
import { fromValues } from "../column/from-values.ts";
import { inLists, listsFrom } from "../column/list.ts";
import { METADATA_KEYS } from "../column/metadata.ts";
import { noteFromJson, noteToJson, TYPE_KEYS, type NoteJson, type TypeNote } from "../column/note.ts";
import { valuesOf } from "../column/read.ts";
import { quoted, valueText } from "../column/value-text.ts";
import { describedAs, type Vector } from "../column/vector.ts";
import { headOf, malformed, readHead, type FrameHead, type NamedJson } from "./notes.ts";
import { inColumn, makeTable, vectorsOf, type NamedVector, type Table } from "./table.ts";
import { fromTaggedJson, toTaggedJson } from "./tagged-json.ts";

/** A column as `toJSON` writes it. Missing is `null`; times, infinities and big integers are strings. */
export interface ColumnJson extends NoteJson {
  values: unknown[];
}

/** A frame as `toJSON` writes it and `fromJSON` reads it: the content of an `.ogive.json` file. */
export interface FrameJson extends FrameHead {
  columns: ({ name: string } & ColumnJson)[];
}

function jsonValue(value: unknown, type: ColumnType): unknown {
  if (type === "object") return toTaggedJson(value);
  if (typeof value === "number") {
    return Object.is(value, -0) ? "-0" : jsonNumber(type === "float32" ? shortestFloat32(value) : value);
  }
  return typeof value === "bigint" || value instanceof Date ? valueText(value, type) : value;
}

function jsonValues(vector: Vector): unknown[] {
  const { type, storage } = vector;
  if (storage.layout === "list") return inLists(storage, jsonValues(storage.items));
  return valuesOf(vector).map((value) => jsonValue(value, type));
}

export function vectorToJson(vector: Vector): ColumnJson {
  return { ...noteToJson(vector), values: jsonValues(vector) };
}

export function tableToJson(table: Table): FrameJson {
  return {
    ...headOf(table),
    columns: Array.from(vectorsOf(table), ([name, vector]) => ({
      name,
      ...inColumn(name, () => vectorToJson(vector)),
    })),
  };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return malformed(`the text is not JSON (${JSON.stringify((error as Error).message).slice(1, -1)})`);
  }
}

export function tableFromJson(input: unknown): Table {
  const json = typeof input === "string" ? parse(input) : input;
  const { title, rows, columns } = readHead(json);
  checkOptions(json, ["format", "version", "title", "rows", "columns"], "A stored frame");
  return makeTable(columns.map(columnFromJson), { nrow: rows, title });
}

function columnFromJson(json: NamedJson): NamedVector {
  const { name, values } = json;
  if (!Array.isArray(values)) malformed(`column ${quoted(name)} has no list of "values"`);
  const vector = inColumn(name, () => {
    checkOptions(json, ["name", ...TYPE_KEYS, ...METADATA_KEYS, "values"], "A stored column");
    for (let items = json.items; items; items = (items as TypeNote).items)
      checkOptions(items, TYPE_KEYS, "A list's type");
    const note = noteFromJson(json);
    return describedAs(vectorFromJson(values, note), note);
  });
  return [name, vector];
}

function vectorFromJson(values: unknown[], { type, levels, ordered, items }: TypeNote): Vector {
  if (items)
    return cast(
      listsFrom(values, (all) => vectorFromJson(all, items)),
      type,
      { levels, ordered },
    );
  values.forEach((value) => checkStoredValue(value, type));
  const revived = type === "object" ? values.map((value) => fromTaggedJson(value)) : values;
  return cast(fromValues(revived, type === "categorical" ? "string" : type), type, { levels, ordered });
}

/** Refuses what a conversion would accept only by changing it. */
function checkStoredValue(value: unknown, type: ColumnType): void {
  if (value === null || type === "object") return;
  const fits =
    type === "boolean"
      ? typeof value === "boolean"
      : type === "date"
        ? typeof value === "string" && !/[T ]\d/.test(value)
        : type === "datetime"
          ? typeof value === "string"
          : type === "bigint"
            ? typeof value === "string" || Number.isSafeInteger(value)
            : typeof value === "string" || typeof value === "number";
  if (!fits) throw new TypeError(`${quoted(value)} is not a stored ${type} value.`);
}
