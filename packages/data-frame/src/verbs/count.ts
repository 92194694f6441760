import { chooseColumns, type ColumnChoice } from "../choose/selector.ts";
import { take } from "../column/take.ts";
import { intVector, lengthOf, type Vector } from "../column/vector.ts";
import { makeTable, takeRows, vectorNamed, type NamedVector, type Table } from "../frame/table.ts";
import { groupRows, groupSizes } from "../order/group-rows.ts";
import { sortRows } from "../order/sort-rows.ts";

export function countBy(table: Table, choices: readonly ColumnChoice[]): Table {
  const names = chooseColumns(table.columns, choices, "count");
  const keys = names.map((name) => vectorNamed(table, name));
  if (keys.length === 0) return makeTable([["count", intVector(Int32Array.of(table.nrow))]]);
  const { ids, count, firstRows } = groupRows(keys, table.nrow);
  const columns = keys.map((key, i): NamedVector => [names[i]!, take(key, firstRows, false)]);
  return makeTable([...columns, ["count", intVector(groupSizes(ids, count))]]);
}

/** Most frequent first; values that tie are in sorted order. */
export function valueCounts(vector: Vector): Table {
  const counts = countBy({ columns: new Map([["value", vector]]), nrow: lengthOf(vector) }, ["value"]);
  return takeRows(counts, sortRows([{ vector: vectorNamed(counts, "count"), direction: "descending" }], counts.nrow));
}
