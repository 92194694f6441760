import type { DataFrame, Schema } from "@ogive/data-frame";
import { frameOf, makeTable, type ColumnNote } from "@ogive/data-frame/internal";
import type { WarningOptions } from "@ogive/numeric/internal";
import { toVectors, type Gathered } from "./from-sql.ts";

/** The options of everything that reads a frame out of SQLite. */
export interface ResultOptions<T extends Schema = Schema> extends WarningOptions {
  /** Converts some columns of the result, as in `{ first: "date" }`. */
  types?: T;
}

/** A frame of a query's columns. SQL allows a name to repeat; the repeats become `a_1`, `a_2`. */
export function resultFrame(
  columns: readonly Gathered[],
  expected: readonly (ColumnNote | undefined)[],
  options: ResultOptions,
  title?: string,
): DataFrame {
  const names = columns.map(({ name }) => name);
  const vectors = toVectors(columns, expected, options);
  const taken = new Set(names);
  const distinct = names.map((name, position) => {
    if (names.indexOf(name) === position) return name;
    let repeat = 1;
    while (taken.has(`${name}_${repeat}`)) repeat++;
    taken.add(`${name}_${repeat}`);
    return `${name}_${repeat}`;
  });
  const frame = frameOf(
    makeTable(
      distinct.map((name, i) => [name, vectors[i]!]),
      { title },
    ),
  );
  return options.types === undefined ? frame : frame.cast(options.types);
}
