import type { DuckDBAppender, DuckDBType, DuckDBValue } from "@duckdb/node-api";
import type { ColumnType } from "@ogive/data-frame";
import { MS_PER_DAY } from "@ogive/data-frame/internal";
import type { Dialect } from "../dialects/dialect.ts";
import type { Value } from "../query/value.ts";
import { type Cell, wholeCell } from "./driver.ts";
import { floatSource, integerSource, textSource, timeSource } from "./source-values.ts";

export type DuckDbModule = typeof import("@duckdb/node-api");

/** A type that a frame does not have is read as text. */
export function columnTypeOf(type: DuckDBType): ColumnType {
  const name = String(type);
  if (/^U?(TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)$/.test(name)) return "integer";
  if (/^(DOUBLE|DECIMAL\([\d,]+\))$/.test(name)) return "float64";
  if (/^TIMESTAMP[\w ]*$/.test(name)) return "datetime";
  return ({ FLOAT: "float32", BOOLEAN: "boolean", DATE: "date" } as const)[name] ?? "string";
}

export function sourceValue(dialect: Dialect, column: string, native: DuckDBType): Value {
  const name = String(native);
  const type = columnTypeOf(native);
  const cast = (target: string) => (name === target ? column : `CAST(${column} AS ${target})`);
  switch (type) {
    case "integer":
      return /BIG|HUGE/.test(name)
        ? integerSource(cast("BIGINT"), true)
        : integerSource(name[0] === "U" ? cast("BIGINT") : column, false);
    case "float64":
    case "float32":
      return floatSource(dialect, cast("DOUBLE"), type);
    case "boolean":
      return { sql: column, kind: "boolean", type };
    case "date":
      return timeSource(`(CAST(${column} - DATE '1970-01-01' AS DOUBLE) * ${MS_PER_DAY})`, type, column, dialect.text);
    case "datetime": {
      const micros = `epoch_us(${column})`;
      return timeSource(
        `CAST((${micros} - (${micros} % 1000 + 1000) % 1000) // 1000 AS DOUBLE)`,
        type,
        column,
        dialect.text,
      );
    }
    default:
      // A column's own collation, such as NOCASE, would make different texts equal.
      return textSource(`(${cast("VARCHAR")} COLLATE C)`, "values" in native ? native.values : undefined);
  }
}

function flooredQuotient(a: bigint, b: bigint): number {
  return Number((a - (((a % b) + b) % b)) / b);
}

export function cellOf(value: DuckDBValue, type: ColumnType): Cell {
  if (typeof value === "bigint" && type === "integer") return wholeCell(value);
  if (typeof value !== "object" || value === null) return type === "string" && value !== null ? String(value) : value;
  if (type === "string") return String(value);
  if ("toDouble" in value) return value.toDouble();
  if ("days" in value) return value.days * MS_PER_DAY;
  if ("nanos" in value) return flooredQuotient(value.nanos, 1_000_000n);
  if ("micros" in value) return flooredQuotient(value.micros, 1000n);
  return "millis" in value ? Number(value.millis) : Number((value as { seconds: bigint }).seconds) * 1000;
}

export function storedType(type: ColumnType): string {
  const names = {
    float64: "DOUBLE",
    float32: "FLOAT",
    integer: "BIGINT",
    bigint: "BIGINT",
    boolean: "BOOLEAN",
    date: "DATE",
    datetime: "TIMESTAMP",
  };
  return names[type as keyof typeof names] ?? "VARCHAR";
}

/** A function that appends one value, which is present, of a column of the given type. */
export function appending(api: DuckDbModule, appender: DuckDBAppender, type: ColumnType): (value: never) => void {
  switch (type) {
    case "float64":
      return (value) => appender.appendDouble(value);
    case "float32":
      return (value) => appender.appendFloat(value);
    case "integer":
    case "bigint":
      return (value) => appender.appendBigInt(BigInt(value));
    case "boolean":
      return (value) => appender.appendBoolean(value);
    case "date":
      return (value) => appender.appendDate(api.dateValue(Number(value) / MS_PER_DAY));
    case "datetime":
      return (value) => appender.appendTimestamp(api.timestampValue(BigInt(Number(value)) * 1000n));
    default:
      return (value) => appender.appendVarchar(value);
  }
}
