import { showValue } from "@ogive/numeric/internal";

/** What a column holds. `integer` is exact to 2^53 and `bigint` to 2^63. */
export type ColumnType =
  | "float64"
  | "float32"
  | "integer"
  | "bigint"
  | "boolean"
  | "string"
  | "categorical"
  | "date"
  | "datetime"
  | "list"
  | "object";

/** The JavaScript value that each column type gives out. */
export interface ColumnValues {
  float64: number;
  float32: number;
  integer: number;
  bigint: bigint;
  boolean: boolean;
  string: string;
  categorical: string;
  date: Date;
  datetime: Date;
  list: unknown[];
  object: unknown;
}

export const COLUMN_TYPES: readonly ColumnType[] = [
  "float64",
  "float32",
  "integer",
  "bigint",
  "boolean",
  "string",
  "categorical",
  "date",
  "datetime",
  "list",
  "object",
];

export function checkColumnType(type: unknown): ColumnType {
  if (COLUMN_TYPES.includes(type as ColumnType)) return type as ColumnType;
  throw new TypeError(`Unknown column type ${showValue(type)}. The types are ${COLUMN_TYPES.join(", ")}.`);
}

/** True for `float64`, `float32`, `integer` and `bigint`. */
export function isNumericType(type: ColumnType): boolean {
  return type === "float64" || type === "float32" || type === "integer" || type === "bigint";
}

export function isTextType(type: ColumnType): boolean {
  return type === "string" || type === "categorical";
}

export function isTemporalType(type: ColumnType): boolean {
  return type === "date" || type === "datetime";
}

/** True for `list` and `object`, whose values have no order and may hold others. */
export function isCompoundType(type: ColumnType): boolean {
  return type === "list" || type === "object";
}

/** The type that holds the values of both, or undefined when they are of unlike kinds. */
export function commonType(a: ColumnType, b: ColumnType): ColumnType | undefined {
  if (a === b) return a;
  if (a === "object" || b === "object") return "object";
  if (isTextType(a) && isTextType(b)) return "string";
  if (isTemporalType(a) && isTemporalType(b)) return "datetime";
  if (!isNumericType(a) || !isNumericType(b)) return undefined;
  return a.startsWith("float") || b.startsWith("float") ? "float64" : "bigint";
}
