import type { CastTarget, ColumnType } from "@ogive/data-frame";
import { chooseColumns, ColumnSelector, unreadColumns } from "@ogive/data-frame/internal";
import { checkInteger, didYouMean, listOfNames, quoted } from "@ogive/numeric/internal";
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
  /** That type with its levels or items, if the caller gave them. */
  details?: Exclude<CastTarget, string>;
}

export function tooManyColumns(maxColumns: number, place: Place): ParseError {
  return new ParseError(`There are more than ${maxColumns} columns. Raise maxColumns to read them.`, place);
}

/** An object lists keys such as 2020 first, wherever they were written. If the others follow the input, so do they. */
function schemaOrder(indices: number[], names: readonly (string | null)[]): number[] {
  const others = indices.filter((index) => !/^(0|[1-9]\d*)$/.test(names[index]!));
  const followInput = others.every((index, i) => i === 0 || index > others[i - 1]!);
  return followInput ? indices.toSorted((a, b) => a - b) : indices;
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
    const hint = didYouMean(String(key), known) || ` The columns are ${listOfNames(known)}.`;
    throw new RangeError(
      placed({ source: place.source }, `No column ${quoted(String(key))}, which ${option} names.${hint}`),
    );
  };

  const typeOption = schema ? "schema" : "types";
  const types = new Map(
    Object.entries(schema ?? options.types ?? {}).map(([name, type]) => [find(name, typeOption), type]),
  );
  const listed = (columns: NonNullable<ReadOptions["columns"]>) => {
    const choices = [columns].flat().map((key) => (key instanceof ColumnSelector ? key : names[find(key, "columns")]));
    return chooseColumns(unreadColumns(indices.keys()), choices, "columns").map((name) => indices.get(name)!);
  };
  const chosen = schema
    ? schemaOrder([...types.keys()], names)
    : options.columns
      ? listed(options.columns)
      : [...indices.values()];
  if (new Set(chosen).size < chosen.length) throw new RangeError("columns names the same column twice.");
  return chosen.map((index) => {
    const [name, target] = [names[index]!, types.get(index)];
    return typeof target === "object"
      ? { index, name, type: target.type, details: target }
      : { index, name, type: target };
  });
}
