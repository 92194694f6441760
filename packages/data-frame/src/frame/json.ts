import { checkOptions, checkString, jsonNumber } from "@ogive/numeric/internal";
import { cast } from "../column/cast.ts";
import { checkColumnType, type ColumnType } from "../column/column-type.ts";
import { isPlainObject } from "../column/equal.ts";
import { fromValues } from "../column/from-values.ts";
import { levelsOf, valuesOf } from "../column/read.ts";
import { MAX_ROWS } from "../column/storage.ts";
import { quoted, shortestFloat32, valueText } from "../column/value-text.ts";
import type { Vector } from "../column/vector.ts";
import { withMetadata } from "../column/metadata.ts";
import { inColumn, makeTable, type NamedVector, type Table } from "./table.ts";
import { fromTaggedJson, toTaggedJson } from "./tagged-json.ts";

const FORMAT = "ogive";
const VERSION = 1;

/** A column as `toJSON` writes it. Missing is `null`; times, infinities and big integers are strings. */
export interface ColumnJson {
  type: ColumnType;
  unit?: string;
  label?: string;
  levels?: string[];
  ordered?: boolean;
  values: unknown[];
}

/** A frame as `toJSON` writes it and `fromJSON` reads it: the content of an `.ogive.json` file. */
export interface FrameJson {
  format: "ogive";
  version: number;
  title?: string;
  /** Present only when there is no column to tell the number of rows. */
  rows?: number;
  columns: ({ name: string } & ColumnJson)[];
}

function jsonValue(value: unknown, type: ColumnType): unknown {
  if (type === "object") return toTaggedJson(value);
  if (typeof value === "number") {
    return Object.is(value, -0) ? "-0" : jsonNumber(type === "float32" ? shortestFloat32(value) : value);
  }
  return typeof value === "bigint" || value instanceof Date ? valueText(value, type) : value;
}

export function vectorToJson(vector: Vector): ColumnJson {
  const { type, unit, label, ordered } = vector;
  const levels = levelsOf(vector);
  const values = valuesOf(vector).map((value) => jsonValue(value, type));
  return {
    type,
    ...(unit && { unit }),
    ...(label && { label }),
    ...(levels && { levels }),
    ...(ordered && { ordered }),
    values,
  };
}

export function tableToJson({ columns, nrow, title }: Table): FrameJson {
  return {
    format: FORMAT,
    version: VERSION,
    ...(title != null && { title }),
    ...(columns.size === 0 && { rows: nrow }),
    columns: Array.from(columns, ([name, vector]) => ({ name, ...inColumn(name, () => vectorToJson(vector)) })),
  };
}

function malformed(problem: string): never {
  throw new TypeError(`Not a stored Ogive frame: ${problem}.`);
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
  if (!isPlainObject(json) || json.format !== FORMAT) malformed(`expected an object with "format": "${FORMAT}"`);
  const { version, title, rows, columns } = json;
  if (!Number.isInteger(version) || (version as number) < 1) malformed(`"version" is ${quoted(version)}`);
  if ((version as number) > VERSION) {
    throw new RangeError(
      `The frame is stored in format version ${quoted(version)}, which is newer than version ${VERSION}. Upgrade Ogive to read it.`,
    );
  }
  checkOptions(json, ["format", "version", "title", "rows", "columns"], "A stored frame");
  if (!Array.isArray(columns)) malformed(`"columns" must be a list`);
  if (title != null) checkString(title, "title");
  const isCount = Number.isInteger(rows) && (rows as number) >= 0 && (rows as number) <= MAX_ROWS;
  if (rows !== undefined && !isCount) malformed(`"rows" is ${quoted(rows)}`);
  return makeTable(columns.map(columnFromJson), {
    nrow: rows as number | undefined,
    title: title as string | undefined,
  });
}

function columnFromJson(json: unknown, position: number): NamedVector {
  if (!isPlainObject(json) || typeof json.name !== "string")
    malformed(`column ${position} must be an object with a "name"`);
  const { name, values, unit, label, levels, ordered } = json as Partial<ColumnJson> & { name: string };
  if (!Array.isArray(values)) malformed(`column ${quoted(name)} has no list of "values"`);
  const vector = inColumn(name, () => {
    checkOptions(json, ["name", "type", "unit", "label", "levels", "ordered", "values"], "A stored column");
    const type = checkColumnType(json.type);
    values.forEach((value) => checkStoredValue(value, type));
    const revived = type === "object" ? values.map((value) => fromTaggedJson(value)) : values;
    const stored = fromValues(revived, type === "categorical" ? "string" : type);
    return withMetadata(cast(stored, type, { levels, ordered }), { unit, label });
  });
  return [name, vector];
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
