import type { ColumnType } from "@ogive/data-frame";
import { checkInteger, didYouMean, quoted } from "@ogive/numeric/internal";
import { ParseError, placed, type Place } from "../parse-error.ts";
import { columnNames } from "./column-names.ts";
import { DEFAULT_LIMITS, type ReadOptions } from "./read-options.ts";

/** A column to read. */
export interface PlannedColumn {
  /** Its position in the input. */
  index: number;
  name: string;
  /** The type that the caller asked for, if any. */
  type: ColumnType | undefined;
}

export function tooManyColumns(maxColumns: number, place: Place): ParseError {
  return new ParseError(`There are more than ${maxColumns} columns. Raise maxColumns to read them.`, place);
}

/** The columns to read, in the frame's order, from the input's own names and `schema`, `columns` and `types`. */
export function planColumns(
  given: readonly (string | null | undefined)[],
  options: ReadOptions,
  place: Place = {},
): PlannedColumn[] {
  const { schema, maxColumns = DEFAULT_LIMITS.maxColumns } = options;
  if (given.length > maxColumns) throw tooManyColumns(maxColumns, place);
  const names = columnNames(given, options, place);
  const indices = new Map<string, number>();
  names.forEach((name, index) => name !== null && indices.set(name, index));

  const find = (key: string | number, option: string): number => {
    const index =
      typeof key === "string"
        ? indices.get(key)
        : checkInteger(key, "A position in columns", { min: 0, below: names.length });
    if (index !== undefined && names[index] !== null) return index;
    const known = [...indices.keys()];
    const list =
      known
        .slice(0, 12)
        .map((name) => quoted(name))
        .join(", ") + (known.length > 12 ? ", …" : "");
    const hint = didYouMean(String(key), known) || ` The columns are ${list}.`;
    throw new RangeError(
      placed({ source: place.source }, `No column ${quoted(String(key))}, which ${option} names.${hint}`),
    );
  };

  const typeOption = schema ? "schema" : "types";
  const types = new Map(
    Object.entries(schema ?? options.types ?? {}).map(([name, type]) => [find(name, typeOption), type]),
  );
  const chosen = schema
    ? [...types.keys()]
    : (options.columns?.map((key) => find(key, "columns")) ?? [...indices.values()]);
  if (new Set(chosen).size < chosen.length) throw new RangeError("columns names the same column twice.");
  return chosen.map((index) => ({ index, name: names[index]!, type: types.get(index) }));
}
