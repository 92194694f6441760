import { formatColumn } from "../numbers/column.ts";
import { type Cell, table, type TableBlock, type TableColumn } from "./blocks.ts";
import type { View } from "./view.ts";

/** Values in rows and columns. Only those that are shown are read. */
export interface Matrix<T = number> {
  readonly shape: readonly [rows: number, columns: number];
  /** The names of the rows and of the columns. Positions stand in for those that are absent. */
  readonly names?: readonly (readonly string[] | undefined)[] | undefined;
  entry(row: number, column: number): T;
}

/** How many positions of an axis are shown: in brief, all of up to 40, and otherwise the first 10. */
export function shownLength(length: number, { brief }: View): number {
  return brief && length > 40 ? 10 : length;
}

/** The note under a result of this shape, of which only a part is shown. */
export function partNote(shape: readonly (number | string)[]): string {
  return `(part of ${shape.join(" × ")})`;
}

/** A matrix with `write` for its columns. The options name a column as it is headed, or all of them as `value`. */
export function gridTable<T>(
  view: View,
  { shape, names = [], entry }: Matrix<T>,
  write: (name: string, values: T[]) => Pick<TableColumn, "cells" | "align">,
): TableBlock {
  const [rows, columns] = shape.map((length, axis) =>
    Array.from({ length: shownLength(length, view) }, (_, i) => names[axis]?.[i] ?? String(i)),
  ) as [string[], string[]];
  const body = columns.map((heading, j) => ({
    heading,
    ...write(
      view.nameOr(heading, "value"),
      rows.map((_, i) => entry(i, j)),
    ),
  }));
  return table([{ heading: "", cells: rows, align: names[0] ? "left" : "right" }, ...body], { stub: 1 });
}

/** A matrix of floats, with a note if only its corner is shown. */
export function matrixTable(view: View, matrix: Matrix, significant: number): TableBlock {
  const cellsOf = (name: string, values: number[]): readonly Cell[] =>
    view.numbers(name, values, () => formatColumn(values, significant));
  const grid = gridTable(view, matrix, (name, values) => ({ cells: cellsOf(name, values), align: "right" }));
  const isCut = matrix.shape.some((length) => shownLength(length, view) < length);
  return { ...grid, notes: isCut ? [partNote(matrix.shape)] : [] };
}
