import {
  applyNote,
  cast,
  fromValues,
  parseIsoTime,
  parseTaggedJson,
  MS_PER_DAY,
  type ColumnNote,
  type TypeNote,
  type Vector,
  vectorsEqual,
} from "@ogive/data-frame/internal";
import { quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import type { SqlValue } from "../engine/database.ts";

/** The values of one result column, with safe integers as numbers, and which storage classes they came in. */
export interface Gathered {
  name: string;
  values: SqlValue[];
  classes: number;
}

const INTEGER = 1;
const BIG_INTEGER = 2;
const REAL = 4;
const TEXT = 8;
const BLOB = 16;

export function emptyColumns(names: readonly string[]): Gathered[] {
  return names.map((name) => ({ name, values: [], classes: 0 }));
}

export function gatherRow(columns: readonly Gathered[], row: readonly SqlValue[]): void {
  for (let i = 0; i < columns.length; i++) gather(columns[i]!, row[i] ?? null);
}

/** Runs a query to its end. */
export function gatherColumns(names: readonly string[], rows: Iterable<SqlValue[]>): Gathered[] {
  const columns = emptyColumns(names);
  for (const row of rows) gatherRow(columns, row);
  return columns;
}

/** Each column as what was expected of it if it can be, and otherwise as what its values suggest: SQLite enforces no types. */
export function toVectors(
  columns: readonly Gathered[],
  expected: readonly (ColumnNote | undefined)[],
  options: WarningOptions,
): Vector[] {
  return columns.map((column, i) => {
    const expectation = expected[i];
    const restored = expectation && restore(column, expectation);
    return restored ? applyNote(restored, expectation) : infer(column, options);
  });
}

function gather(column: Gathered, value: SqlValue): void {
  if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) {
    column.classes |= INTEGER;
    column.values.push(Number(value));
    return;
  }
  if (typeof value === "string") column.classes |= TEXT;
  else if (typeof value === "number") column.classes |= REAL;
  else if (value !== null) column.classes |= typeof value === "bigint" ? BIG_INTEGER : BLOB;
  column.values.push(value);
}

/** The column as the expected type, or undefined if that would change any value. */
function restore({ values, classes }: Gathered, { type, items }: ColumnNote): Vector | undefined {
  const only = (allowed: number) => (classes & ~allowed) === 0;
  const every = (fits: (value: never) => boolean) => values.every((value) => value === null || fits(value as never));
  switch (type) {
    case "float64":
      return only(INTEGER | REAL) ? fromValues(values, type) : undefined;
    case "float32":
      return only(INTEGER | REAL) && every((x: number) => Math.fround(x) === x) ? fromValues(values, type) : undefined;
    case "integer":
      return only(INTEGER)
        ? fromValues(values, type)
        : only(INTEGER | REAL)
          ? fromValues(values, "float64")
          : undefined;
    case "bigint":
      return only(INTEGER | BIG_INTEGER) ? fromValues(values, type) : undefined;
    case "boolean":
      return every((x: unknown) => x === 0 || x === 1) ? fromValues(values, type) : undefined;
    case "string":
    case "categorical":
      return only(TEXT) ? fromValues(values, "string") : undefined;
    case "date":
    case "datetime":
      return only(TEXT) ? restoreTimes(values as (string | null)[], type) : undefined;
    case "list":
      return restoreLists(values, items!);
    case "object":
      return restoreObjects(values);
  }
}

function restoreTimes(texts: (string | null)[], type: "date" | "datetime"): Vector | undefined {
  const times = texts.map((text) => (text === null ? null : parseIsoTime(text)));
  if (times.some(Number.isNaN)) return undefined;
  return fromValues(times, times.some((time) => time !== null && time % MS_PER_DAY !== 0) ? "datetime" : type);
}

function restoreObjects(values: SqlValue[]): Vector | undefined {
  try {
    return fromValues(
      values.map((value): unknown => (typeof value === "string" ? parseTaggedJson(value) : value)),
      "object",
    );
  } catch {
    return undefined;
  }
}

/** JSON does not tell a list's type of items. If the expected one would change any, the values stay objects. */
function restoreLists(values: SqlValue[], items: TypeNote): Vector | undefined {
  const objects = restoreObjects(values);
  const withoutLevels = ({ type, items }: TypeNote): TypeNote => ({
    type,
    ...(items && { items: withoutLevels(items) }),
  });
  try {
    const lists = objects && cast(objects, "list", { items: withoutLevels(items) });
    return lists && vectorsEqual(cast(lists, "object"), objects) ? lists : objects;
  } catch {
    return objects;
  }
}

function infer({ name, values, classes }: Gathered, options: WarningOptions): Vector {
  if (classes & BLOB) return fromValues(values, "object");
  if (classes & TEXT) {
    if (classes !== TEXT) warn(options, "mixed-types", `Column ${quoted(name)} mixes numbers and text, so it is text.`);
    return fromValues(values, "string");
  }
  if (classes & BIG_INTEGER && classes & REAL) {
    warn(
      options,
      "lost-precision",
      `Column ${quoted(name)} mixes fractions with integers past 2^53, which are rounded.`,
    );
  }
  if (classes & REAL || classes === 0) return fromValues(values, "float64");
  return fromValues(values, classes & BIG_INTEGER ? "bigint" : "integer");
}
