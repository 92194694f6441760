import { standardArrays } from "./arrays.ts";
import type { Dialect, Kind } from "./dialect.ts";

const STANDARD_TYPES: Readonly<Record<Kind, string>> = {
  double: "FLOAT8",
  int: "BIGINT",
  text: "TEXT",
  boolean: "BOOLEAN",
};

type Particular =
  | "name"
  | "text"
  | "double"
  | "nativeTime"
  | "divide"
  | "power"
  | "math"
  | "byCodePoint"
  | "changeCase"
  | "matches"
  | "capture"
  | "countMatches"
  | "zoneOffset";

/** What DuckDB and PostgreSQL write alike. */
export const standard: Omit<Dialect, Particular> = {
  hasWindows: true,
  inlineLimit: 160,
  wrapsIntegers: false,
  needsPresentKeys: false,
  aggregates: { missingForOne: true, sampleVariance: "var_samp", populationVariance: "var_pop", correlation: "corr" },

  identifier: (name) => `"${name.replaceAll('"', '""')}"`,
  boolean: (value) => (value ? "TRUE" : "FALSE"),
  missing: (kind) => `CAST(NULL AS ${STANDARD_TYPES[kind]})`,
  convert: (sql, from, to) => `CAST(${from === "boolean" ? `CAST(${sql} AS INTEGER)` : sql} AS ${STANDARD_TYPES[to]})`,
  toFloat32: (x) => `CAST(CAST(${x} AS FLOAT4) AS FLOAT8)`,
  parseNumber: (text, kind) => `CAST(${text} AS ${STANDARD_TYPES[kind]})`,
  parseOrFail: (text) => `CAST(${text} AS INTEGER)`,
  nullable: (sql) => sql,

  isNaN: (x) => `(${x} = 'NaN'::FLOAT8)`,
  withoutNaN: (x) => `nullif(${x}, 'NaN'::FLOAT8)`,
  atan2: (y, x) => `atan2(${y}, ${x})`,
  not: (condition) => `(NOT ${condition})`,
  logic: (op, a, b) => `(${a} ${op} ${b})`,

  length: (text) => `length(${text})`,
  substring: (text, start, length) => `substr(${text}, CAST(${start} AS INTEGER), CAST(${length} AS INTEGER))`,
  textTest: (test, text, part) =>
    test === "contains"
      ? `(strpos(${text}, ${part}) > 0)`
      : test === "startsWith"
        ? `starts_with(${text}, ${part})`
        : `(right(${text}, length(${part})) = ${part})`,
  concat: (parts) => `(${parts.join(" || ")})`,
  trim: (text, characters) => `trim(BOTH '${characters}' FROM ${text})`,
  replace: (text, from, to) => `replace(${text}, ${from}, ${to})`,

  arrays: standardArrays,
  countDistinct: (x) => `count(DISTINCT ${x})`,
  joinText: (aggregate, text, separator, order) =>
    aggregate(`string_agg(${text}, ${separator}${order ? ` ORDER BY ${order}` : ""})`),
  join: (side) => `${side} JOIN`,
  filteringJoin: (how, right, condition) =>
    `WHERE ${how === "ANTI" ? "NOT " : ""}EXISTS (SELECT 1 FROM ${right} WHERE ${condition})`,
  joinsOnConditions: true,
};
