import { dataFrame, desc, type Column } from "@ogive/data-frame";
import { columnOf, intVector, isCompoundType, rowsWhere, take, vectorOf } from "@ogive/data-frame/internal";
import { indexRange, quoted } from "@ogive/numeric/internal";
import type { GridQuery } from "../protocol.ts";
import { filterTest } from "./filter.ts";
import { containing, type RowTest } from "./search.ts";
import { saying, type Sheet } from "./sheet.ts";

/** Sets to `verdict` the marks of the rows that give it, without testing those that have it already. */
function mark(marks: Uint8Array, test: RowTest, verdict: 0 | 1): void {
  for (let row = 0; row < marks.length; row++)
    if (marks[row] !== verdict && +test(row) === verdict) marks[row] = verdict;
}

/** The indices of the rows that meet the filters and the search. */
export function keptRows(sheet: Sheet, { filters, search }: GridQuery): Int32Array {
  const { nrow, names } = sheet.frame;
  if (filters.length === 0 && !search) return indexRange(0, nrow);
  const tests = filters.map(({ column, text }) =>
    saying(`The filter of ${quoted(names[column]!)}`, () => filterTest(sheet.column(column), text)),
  );
  const marks = new Uint8Array(nrow).fill(search ? 0 : 1);
  if (search) for (let at = 0; at < names.length; at++) mark(marks, containing(sheet.column(at), search), 1);
  for (const test of tests) mark(marks, test, 0);
  return rowsWhere(marks);
}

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
