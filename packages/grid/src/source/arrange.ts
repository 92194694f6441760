import { dataFrame, desc, type Column } from "@ogive/data-frame";
import { columnOf, intVector, isCompoundType, take, vectorOf } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { GridQuery } from "../protocol.ts";
import type { Sheet } from "./sheet.ts";

/** The rows in the order that `sortBy` gives them. */
export function sortedRows(sheet: Sheet, rows: Int32Array, query: GridQuery): Int32Array {
  if (query.sort.length === 0) return rows;
  const columns = new Map<string, Column>([["row", columnOf(intVector(rows))]]);
  const keys = query.sort.map(({ column, descending }) => {
    const vector = sheet.column(column).vector();
    if (isCompoundType(vector.type))
      throw new TypeError(`Cannot sort by ${quoted(sheet.frame.names[column]!)}: ${vector.type}s have no order.`);
    const name = String(column);
    columns.set(name, columnOf(rows.length === sheet.frame.nrow ? vector : take(vector, rows)));
    return descending ? desc(name) : name;
  });
  const { storage } = vectorOf(
    dataFrame(columns)
      .sortBy(...keys)
      .col("row"),
  );
  return (storage as { values: Int32Array }).values;
}
