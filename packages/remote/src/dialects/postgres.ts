import { quoted } from "@ogive/numeric/internal";
import type { Dialect, MathFunction } from "./dialect.ts";
import { standard } from "./standard.ts";

const INFINITY = "'Infinity'::FLOAT8";
/** The logarithms of the greatest and the least double. Past them PostgreSQL fails instead of rounding. */
const OVERFLOW = "709.782712893384";
const UNDERFLOW = "-745.13";

function text(value: string): string {
  if (value.includes("\0")) throw new RangeError(`PostgreSQL cannot hold the NUL character in ${quoted(value)}.`);
  const doubled = value.replaceAll("'", "''");
  // The E form reads the same whatever standard_conforming_strings is set to.
  return value.includes("\\") ? `E'${doubled.replaceAll("\\", "\\\\")}'::TEXT` : `'${doubled}'::TEXT`;
}

function power(a: string, b: string): string {
  const sign = `CASE WHEN ${a} < 0 AND ${b} / 2 <> floor(${b} / 2) THEN -1 ELSE 1 END`;
  const size = `${b} * ln(nullif(abs(${a}), 0))`;
  return (
    `CASE WHEN ${b} = 0 THEN ${a} ^ 0 WHEN ${a} = 0 AND ${b} < 0 THEN ${INFINITY}` +
    ` WHEN ${a} < 0 AND ${b} <> floor(${b}) THEN CASE WHEN ${a} = -${INFINITY} THEN ${INFINITY} ^ ${b} END` +
    ` WHEN abs(${a}) = 1 THEN ${a} ^ ${b} WHEN ${size} > ${OVERFLOW} THEN ${sign} * ${INFINITY}` +
    ` WHEN ${size} < ${UNDERFLOW} THEN 0 ELSE ${a} ^ ${b} END`
  );
}

function math(name: MathFunction, x: string): string {
  if (name === "exp")
    return `CASE WHEN ${x} > ${OVERFLOW} THEN ${INFINITY} WHEN ${x} < ${UNDERFLOW} THEN 0 ELSE exp(${x}) END`;
  if (name !== "log2") return `${name === "log" ? "ln" : name}(${x})`;
  // There is no log2 of a double, and the quotient can miss a power of two by a rounding.
  const quotient = `ln(${x}) / ln(2::FLOAT8)`;
  return `CASE WHEN 2::FLOAT8 ^ least(round(${quotient}), 1023) = ${x} THEN round(${quotient}) ELSE ${quotient} END`;
}

export function postgresDialect(): Dialect {
  return {
    ...standard,
    name: "PostgreSQL",
    failsOutOfRange: true,
    fence: "OFFSET 0",
    text,
    double: (value) => `'${value}'::FLOAT8`,
    nativeTime(ms, type) {
      const days = `floor(${ms} / 86400000)`;
      const date = `(DATE '1970-01-01' + CAST(${days} AS INTEGER))`;
      return type === "date" ? date : `((${date} + (${ms} - ${days} * 86400000) * INTERVAL '1 ms') AT TIME ZONE 'UTC')`;
    },

    divide: (a, b) =>
      `CASE WHEN ${b} = 0 THEN ${a} * CAST(replace(CAST(${b} AS TEXT), '0', 'Infinity') AS FLOAT8)` +
      ` ELSE ${a} / nullif(${b}, 0) END`,
    power,
    math,

    byCodePoint: (sql) => `(${sql} COLLATE "C")`,
    changeCase: (sql, to) => `(${to}(${sql} COLLATE "und-x-icu") COLLATE "default")`,
    matches: (sql, pattern) => `(${sql} ~ ${text(pattern)})`,
    capture: (sql, pattern) => `substring(${sql} FROM ${text(pattern)})`,
    countMatches: (sql, pattern) => `(cardinality(regexp_split_to_array(${sql}, ${text(pattern)})) - 1)`,
    prefersLongestMatch: true,

    // Without the colon, a zone such as CET would be taken for the abbreviation of a fixed offset.
    zoneOffset: (seconds, zone) =>
      `(CAST(extract(epoch FROM to_timestamp(${seconds}) AT TIME ZONE ${text(`:${zone}`)}) AS FLOAT8) - ${seconds})`,
  };
}
