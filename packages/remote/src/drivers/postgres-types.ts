import type { ColumnType } from "@ogive/data-frame";
import { MICROSECOND_RANGE, nearestMicrosecond, parseIsoTime } from "@ogive/data-frame/internal";
import type { FieldDef } from "pg";
import type { Dialect } from "../dialects/dialect.ts";
import { guarded } from "../query/guard.ts";
import { choose, onlyIf, type Value } from "../query/value.ts";
import { type Cell, type ResultColumn, wholeCell } from "./driver.ts";
import { floatSource, integerSource, textSource, timeSource } from "./source-values.ts";

type Native = Pick<FieldDef, "dataTypeID" | "dataTypeModifier">;

const [INT8, TEXT, FLOAT4, FLOAT8, NUMERIC] = [20, 25, 700, 701, 1700];

/** By the numbers that `pg_type` has always given them. Any other type is read as text. */
const TYPES: Readonly<Record<number, ColumnType>> = {
  16: "boolean",
  20: "integer",
  21: "integer",
  23: "integer",
  700: "float32",
  701: "float64",
  1700: "float64",
  1082: "date",
  1114: "datetime",
  1184: "datetime",
};

export function isFloat({ dataTypeID }: Native): boolean {
  return dataTypeID === FLOAT4 || dataTypeID === FLOAT8;
}

/** The digits of a `numeric` that is declared to have no fraction. Its modifier holds the precision and the scale. */
function wholeDigits({ dataTypeID, dataTypeModifier }: Native): number | undefined {
  if (dataTypeID !== NUMERIC || dataTypeModifier < 0) return undefined;
  const [precision, scale] = [(dataTypeModifier - 4) >> 16, ((dataTypeModifier - 4) << 21) >> 21];
  return scale > 0 ? undefined : precision - scale;
}

const isUndeclaredNumeric = (native: Native) => native.dataTypeID === NUMERIC && native.dataTypeModifier < 0;

function columnTypeOf(native: Native): ColumnType {
  return wholeDigits(native) ? "integer" : (TYPES[native.dataTypeID] ?? "string");
}

/** The column's values, if they are whole and may pass 64 bits. */
export function longInteger(column: string, native: Native): string | undefined {
  return (wholeDigits(native) ?? 0) > 18 ? `nullif(${column}, 'NaN')` : undefined;
}

function millisecondsOf(column: string, type: ColumnType): string {
  const seconds = `date_part('epoch', ${column})`;
  if (type === "date") return `(${seconds} * 1000)`;
  const exact = `extract(epoch FROM ${column})`;
  return choose(
    [[`abs(${seconds}) < ${MICROSECOND_RANGE / 1000}`, `CAST(round(${exact} * 1000000) AS FLOAT8) / 1000`]],
    `CAST(floor(${exact} * 1000) AS FLOAT8)`,
  );
}

export function sourceValue(dialect: Dialect, column: string, native: Native, levels: string[] | undefined): Value {
  const [id, type] = [native.dataTypeID, columnTypeOf(native)];
  switch (type) {
    case "boolean":
      return { sql: column, kind: "boolean", type };
    case "integer":
      return id === NUMERIC
        ? integerSource(`CAST(nullif(${column}, 'NaN') AS BIGINT)`, true)
        : integerSource(column, id === INT8);
    case "float64":
    case "float32": {
      const doubles = id === FLOAT8 ? column : `CAST(${column} AS FLOAT8)`;
      if (!isUndeclaredNumeric(native)) return floatSource(dialect, doubles, type);
      const isLongId = `abs(${column}) > ${2 ** 53} AND scale(${column}) = 0 AND CAST(${doubles} AS NUMERIC) <> ${column}`;
      return floatSource(dialect, guarded(dialect, doubles, isLongId, "digits"));
    }
    case "date":
    case "datetime": {
      const time = millisecondsOf(column, type);
      return timeSource(onlyIf(`isfinite(${column})`, time), type, column, (iso) => `'${iso}'`, time);
    }
    default:
      return textSource(id === TEXT ? column : `CAST(${column} AS TEXT)`, levels);
  }
}

/** From the ISO style, in any zone. Before standard time, a zone's offset has seconds. */
function timeOf(text: string): number {
  const match = /^(\d{4,})(-\d\d-\d\d.*?)(?:(?<=([+-])\d\d:\d\d):(\d\d))?( BC)?$/.exec(text);
  if (!match) throw new RangeError(`The time ${text} is not in the ISO style. Run SET DateStyle = 'ISO' first.`);
  const [, digits, rest, sign = "+", seconds = 0, era] = match;
  const year = era ? 1 - Number(digits) : Number(digits);
  const time = parseIsoTime(`${year < 0 ? "-" : "+"}${String(Math.abs(year)).padStart(6, "0")}${rest}`);
  if (Number.isNaN(time)) throw new RangeError(`A Date cannot hold the time ${text}.`);
  return nearestMicrosecond(time - Number(sign + seconds) * 1000);
}

function cellOf(text: string | null, type: ColumnType): Cell {
  if (text === null || type === "string") return text;
  if (type === "boolean") return text === "t";
  if (type === "integer") return text === "NaN" ? null : wholeCell(text);
  if (type !== "date" && type !== "datetime") return Number(text);
  return text.endsWith("infinity") ? null : timeOf(text);
}

/** A `numeric` of no declared scale, such as a sum, is `integer` if a double would round its whole numbers. */
export function resultColumn(field: FieldDef, texts: readonly (string | null)[]): ResultColumn {
  const isLong =
    isUndeclaredNumeric(field) &&
    texts.every((text) => text === null || /^(-?\d+|NaN)$/.test(text)) &&
    texts.some((text) => Math.abs(Number(text)) > Number.MAX_SAFE_INTEGER);
  const type = isLong ? "integer" : columnTypeOf(field);
  return { name: field.name, type, cells: texts.map((text) => cellOf(text, type)) };
}

/** The type in the table, and the one in which values are sent. */
export function storedType(type: ColumnType): [stored: string, sent: string] {
  if (type === "date" || type === "datetime") return [type === "date" ? "DATE" : "TIMESTAMPTZ", "FLOAT8"];
  const names = { float64: "FLOAT8", float32: "FLOAT4", integer: "BIGINT", bigint: "BIGINT", boolean: "BOOLEAN" };
  const name = names[type as keyof typeof names] ?? "TEXT";
  return [name, name];
}
