import type { ColumnType } from "@ogive/data-frame";
import { MS_PER_DAY, parseIsoTime } from "@ogive/data-frame/internal";
import type { Dialect } from "../dialects/dialect.ts";
import type { Value } from "../query/value.ts";
import { type Cell, wholeCell } from "./driver.ts";
import { floatSource, integerSource, textSource, timeSource } from "./source-values.ts";

const [INT8, TEXT, FLOAT8] = [20, 25, 701];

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

export function columnTypeOf(id: number): ColumnType {
  return TYPES[id] ?? "string";
}

export function sourceValue(dialect: Dialect, column: string, id: number, levels: string[] | undefined): Value {
  const type = columnTypeOf(id);
  switch (type) {
    case "boolean":
      return { sql: column, kind: "boolean", type };
    case "integer":
      return integerSource(column, id === INT8);
    case "float64":
    case "float32":
      return floatSource(dialect, id === FLOAT8 ? column : `CAST(${column} AS FLOAT8)`, type);
    case "date":
    case "datetime":
      return timeSource(
        `CAST(floor(extract(epoch FROM ${column}) * 1000) AS FLOAT8)`,
        type,
        column,
        (iso) => `'${iso}'`,
      );
    default:
      return textSource(id === TEXT ? column : `CAST(${column} AS TEXT)`, levels);
  }
}

/** From the ISO style in UTC, which every session is set to. */
function timeOf(text: string): number {
  const [, digits, rest, era] = /^(\d+)(.*?)( BC)?$/.exec(text) ?? [];
  const year = era ? 1 - Number(digits) : Number(digits);
  const time = parseIsoTime(`${year < 0 ? "-" : "+"}${String(Math.abs(year)).padStart(6, "0")}${rest}`);
  if (Number.isNaN(time)) throw new RangeError(`A Date cannot hold the time ${text}.`);
  return time;
}

export function cellOf(text: string | null, type: ColumnType): Cell {
  if (text === null || type === "string") return text;
  if (type === "date") return Math.floor(timeOf(text) / MS_PER_DAY) * MS_PER_DAY;
  return type === "boolean"
    ? text === "t"
    : type === "integer"
      ? wholeCell(text)
      : type === "datetime"
        ? timeOf(text)
        : Number(text);
}

/** The type in the table, and the one in which values are sent. */
export function storedType(type: ColumnType): [stored: string, sent: string] {
  if (type === "date" || type === "datetime") return [type === "date" ? "DATE" : "TIMESTAMPTZ", "FLOAT8"];
  const names = { float64: "FLOAT8", float32: "FLOAT4", integer: "BIGINT", bigint: "BIGINT", boolean: "BOOLEAN" };
  const name = names[type as keyof typeof names] ?? "TEXT";
  return [name, name];
}
