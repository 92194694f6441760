import type { ColumnType } from "@ogive/data-frame";
import { MICROSECOND_RANGE, MS_PER_DAY, parseIsoTime } from "@ogive/data-frame/internal";
import type { Dialect } from "../dialects/dialect.ts";
import { guarded } from "../query/guard.ts";
import { choose, onlyIf, type Value } from "../query/value.ts";
import { type Cell, wholeCell } from "./driver.ts";
import { floatSource, integerSource, textSource, timeSource } from "./source-values.ts";

const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", 0: "\0" };

export function unescaped(text: string): string {
  return text.includes("\\") ? text.replace(/\\(.)/gs, (_, letter: string) => ESCAPES[letter] ?? letter) : text;
}

function bareType(native: string): string {
  const inner = /^(?:Nullable\(|LowCardinality\(|SimpleAggregateFunction\(\w+, )(.*)\)$/s.exec(native)?.[1];
  return inner === undefined ? native : bareType(inner);
}

/** A type that a frame does not have is read as text. */
export function columnTypeOf(native: string): ColumnType {
  const name = bareType(native);
  if (/^(U?Int\d+|Decimal\(\d+, 0\))$/.test(name)) return "integer";
  if (/^(Float64|Decimal)/.test(name)) return "float64";
  if (name.startsWith("Date")) return name.startsWith("DateTime") ? "datetime" : "date";
  return /^(Float32|BFloat16)$/.test(name) ? "float32" : name === "Bool" ? "boolean" : "string";
}

function enumLevels(name: string): string[] | undefined {
  if (!name.startsWith("Enum")) return undefined;
  return Array.from(name.matchAll(/'((?:\\.|[^'\\])*)' = /gs), ([, level]) => unescaped(level!));
}

function fineTime(column: string): string {
  const micros = `(toUnixTimestamp64Micro(${column}) - (toDateTime64(${column}, 6) > ${column}))`;
  return choose(
    [[`abs(${micros}) < ${MICROSECOND_RANGE * 1000}`, `toFloat64(${micros}) / 1000`]],
    `toFloat64(toUnixTimestamp64Milli(${column}) - (toDateTime64(${column}, 3) > ${column}))`,
  );
}

export function sourceValue(dialect: Dialect, column: string, native: string): Value {
  const name = bareType(native);
  const type = columnTypeOf(name);
  switch (type) {
    case "boolean":
      return { sql: `toUInt8(${column})`, kind: "boolean", type };
    case "integer": {
      const sql = name === "Int64" ? column : `toInt64(${column})`;
      if (!/^(UInt64|Decimal)|\d{3}$/.test(name)) return integerSource(sql, name === "Int64");
      return integerSource(
        guarded(dialect, sql, `abs(toFloat64(${column}) - toFloat64(${sql})) > 1e18`, "overflow"),
        true,
      );
    }
    case "float64":
    case "float32":
      return floatSource(dialect, name === "Float64" ? column : `toFloat64(${column})`, type);
    case "date":
      return timeSource(`(toFloat64(toInt32(${column})) * ${MS_PER_DAY})`, type, column, (iso) => `toDate('${iso}')`);
    case "datetime": {
      const ms = name.startsWith("DateTime64") ? fineTime(column) : `(toFloat64(toUInt32(${column})) * 1000)`;
      return timeSource(ms, type, column, (iso) => `toDateTime('${iso} 12:00:00')`);
    }
    default:
      // These hold nulls without being Nullable, and toString spells such a null as text.
      if (/^(Variant|Dynamic)/.test(name)) return textSource(onlyIf(`isNotNull(${column})`, `toString(${column})`));
      return textSource(name === "String" ? column : `toString(${column})`, enumLevels(name));
  }
}

/** From a field of the tab-separated format. */
export function cellOf(field: string, type: ColumnType): Cell {
  if (field === "\\N") return null;
  switch (type) {
    case "string":
      return unescaped(field);
    case "integer":
      return wholeCell(field);
    case "boolean":
      return field === "true";
    case "date":
    case "datetime":
      // An old server writes the first day of 1970 as zeros.
      return field.startsWith("0000-00-00") ? 0 : parseIsoTime(field);
    default:
      return Number(field.replace("inf", "Infinity"));
  }
}
