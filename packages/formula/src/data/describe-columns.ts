import { descriptionOf, heldLevels, type Table } from "@ogive/data-frame/internal";
import type { ColumnDescription } from "../design/quantity.ts";

/** What a design needs to know of each column. It reads no values, so a column that the formula lacks is never gathered. */
export function describeColumns({ columns }: Table): Map<string, ColumnDescription> {
  return new Map(
    Array.from(columns, ([name, column]) => [
      name,
      { ...descriptionOf(column), type: column.type, ordered: column.ordered, levels: heldLevels(column) },
    ]),
  );
}
