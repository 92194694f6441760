import type { Dialect } from "../dialects/dialect.ts";
import type { Value } from "../query/value.ts";

/** A column of floats, in which NaN is missing. */
export function floatSource(dialect: Dialect, doubles: string, type: "float64" | "float32" = "float64"): Value {
  return { sql: dialect.withoutNaN(doubles), loose: doubles, kind: "double", type };
}

export function integerSource(sql: string, wide: boolean): Value {
  return { sql, kind: "int", type: "integer", wide };
}

export function textSource(sql: string, levels?: readonly string[]): Value {
  return { sql, kind: "text", type: levels ? "categorical" : "string", levels };
}

/** `endless` is the time with the column's infinities, where `ms` has missing values. */
export function timeSource(
  ms: string,
  type: "date" | "datetime",
  column: string,
  day: (iso: string) => string,
  endless: string = ms,
): Value {
  return { sql: ms, kind: "double", type, stored: { sql: column, day, endless } };
}
