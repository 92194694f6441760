import { chooseColumns, type ColumnChoice } from "../choose/selector.ts";
import { intVector, lengthOf, type Vector } from "../column/vector.ts";
import { columnNamed, makeTable, takeRows, vectorNamed, type Table } from "../frame/table.ts";
import { Groups } from "../order/groups.ts";
import { sortRows } from "../order/sort-rows.ts";

export function countBy(table: Table, choices: readonly ColumnChoice[]): Table {
  const names = chooseColumns(table.columns, choices, "count");
  const keys = names.map((name) => columnNamed(table, name));
  if (keys.length === 0) return makeTable([["count", intVector(Int32Array.of(table.nrow))]]);
  const { firstRows, sizes } = new Groups(keys, table.nrow);
  return makeTable([
    ...takeRows(makeTable(keys.map((key, i) => [names[i]!, key])), firstRows, false).columns,
    ["count", intVector(sizes)],
  ]);
}

/** Most frequent first; values that tie are in sorted order. */
export function valueCounts(vector: Vector): Table {
  const counts = countBy({ columns: new Map([["value", vector]]), nrow: lengthOf(vector) }, ["value"]);
  return takeRows(counts, sortRows([{ vector: vectorNamed(counts, "count"), direction: "descending" }], counts.nrow));
}
