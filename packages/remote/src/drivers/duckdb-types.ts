import type { DuckDBAppender, DuckDBType, DuckDBValue } from "@duckdb/node-api";
import type { ColumnType } from "@ogive/data-frame";
import {
  MICROSECOND_RANGE,
  MS_PER_DAY,
  timeFromMicroseconds,
  timeOfDate,
  timeToMicroseconds,
} from "@ogive/data-frame/internal";
import type { Dialect } from "../dialects/dialect.ts";
import { choose, onlyIf, type Value } from "../query/value.ts";
import { type Cell, wholeCell } from "./driver.ts";
import { floatSource, integerSource, textSource, timeSource } from "./source-values.ts";

export type DuckDbModule = typeof import("@duckdb/node-api");

/** A type that a frame does not have is read as text. */
export function columnTypeOf(type: DuckDBType): ColumnType {
  const name = String(type);
  if (/^(U?(TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)|DECIMAL\(\d+,0\))$/.test(name)) return "integer";
  if (/^(DOUBLE|DECIMAL\([\d,]+\))$/.test(name)) return "float64";
  if (/^TIMESTAMP[\w ]*$/.test(name)) return "datetime";
  return ({ FLOAT: "float32", BOOLEAN: "boolean", DATE: "date" } as const)[name] ?? "string";
}

/** The column, if its values are whole and may pass 64 bits. */
export function longInteger(column: string, native: DuckDBType): string | undefined {
  return /^(DECIMAL\((19|[23]\d),0\)|UBIGINT|U?HUGEINT)$/.test(String(native)) ? column : undefined;
}

function millisecondsOf(column: string, type: ColumnType, native: string): string {
  if (type === "date") return `(CAST(${column} - DATE '1970-01-01' AS DOUBLE) * ${MS_PER_DAY})`;
  // DuckDB would cut nanoseconds towards 1970, and so move an earlier time forwards.
  if (native === "TIMESTAMP_NS")
    return `(CAST(epoch_ns(${column}) // 1000 - CAST(epoch_ns(${column}) % 1000 < 0 AS INTEGER) AS DOUBLE) / 1000)`;
  const micros = `epoch_us(${column})`;
  return choose(
    [[`abs(${micros}) < ${MICROSECOND_RANGE * 1000}`, `CAST(${micros} AS DOUBLE) / 1000`]],
    `CAST(epoch_ms(date_trunc('millisecond', ${column})) AS DOUBLE)`,
  );
}

export function sourceValue(dialect: Dialect, column: string, native: DuckDBType): Value {
  const name = String(native);
  const type = columnTypeOf(native);
  const cast = (target: string) => (name === target ? column : `CAST(${column} AS ${target})`);
  switch (type) {
    case "integer":
      return /BIG|HUGE|DECIMAL/.test(name)
        ? integerSource(cast("BIGINT"), true)
        : integerSource(name[0] === "U" ? cast("BIGINT") : column, false);
    case "float64":
    case "float32":
      return floatSource(dialect, cast("DOUBLE"), type);
    case "boolean":
      return { sql: column, kind: "boolean", type };
    case "date":
    case "datetime": {
      const [finite, time] = [`isfinite(${column})`, millisecondsOf(column, type, name)];
      const ends = [
        [finite, time],
        [`${column} = 'infinity'`, dialect.double(Infinity)],
        [`${column} = '-infinity'`, dialect.double(-Infinity)],
      ] as const;
      return timeSource(onlyIf(finite, time), type, column, dialect.text, choose(ends));
    }
    default:
      // A column's own collation, such as NOCASE, would make different texts equal.
      return textSource(`(${cast("VARCHAR")} COLLATE C)`, "values" in native ? native.values : undefined);
  }
}

export function cellOf(value: DuckDBValue, type: ColumnType): Cell {
  if (typeof value === "bigint" && type === "integer") return wholeCell(value);
  if (typeof value !== "object" || value === null) return type === "string" && value !== null ? String(value) : value;
  if (type === "string") return String(value);
  if ("toDouble" in value) return type === "integer" ? wholeCell(value.value) : value.toDouble();
  if ("isFinite" in value && !value.isFinite) return null;
  if ("days" in value) return value.days * MS_PER_DAY;
  if ("nanos" in value) return timeFromMicroseconds(value.nanos / 1000n - BigInt(value.nanos % 1000n < 0n));
  if ("micros" in value) return timeFromMicroseconds(value.micros);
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
      return (value) => appender.appendTimestamp(api.timestampValue(timeToMicroseconds(timeOfDate(value))));
    default:
      return (value) => appender.appendVarchar(value);
  }
}
