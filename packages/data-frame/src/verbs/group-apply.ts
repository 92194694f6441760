import { concatVectors } from "../column/concat.ts";
import { toVector } from "../column/late-column.ts";
import { quoted } from "../column/value-text.ts";
import { FrameView, tableOf } from "../frame/frame-view.ts";
import { rowReader } from "../frame/rows.ts";
import { inColumn, makeTable, takeRows, vectorsOf, type Table } from "../frame/table.ts";
import { groupRows } from "../order/group-rows.ts";
import type { Groups } from "../order/groups.ts";
import { stackTables } from "./concat.ts";
import { groupKeys } from "./expressions.ts";
import { keyText } from "./key-text.ts";

type GroupFunction<R> = (part: Table, key: unknown) => R;

/** What a function gives for each group's rows and key. */
export function mapGroups<R>(table: Table, keys: readonly string[], groups: Groups, fn: GroupFunction<R>): R[] {
  const keyOf = rowReader(makeTable(groupKeys(table, keys, groups)));
  const results: R[] = [];
  groups.forEach((start, end, rows) =>
    results.push(fn(takeRows(table, rows.subarray(start, end), false), keyOf(results.length))),
  );
  return results;
}

export function applyToGroups(
  table: Table,
  keys: readonly string[],
  groups: Groups,
  fn: GroupFunction<unknown>,
): Table {
  const keyTable = makeTable(groupKeys(table, keys, groups), { nrow: groups.count });
  const resultOf: GroupFunction<Table> = (part, key) => {
    const result = fn(part, key);
    if (result instanceof FrameView) return tableOf(result);
    throw new TypeError(
      `The function of apply must give a frame, not ${quoted(result)}. For other results, use groups().`,
    );
  };
  const results = groups.count > 0 ? mapGroups(table, keys, groups, resultOf) : emptyResult(table, keyTable, resultOf);
  const stacked = stackTables(results, "apply");
  const groupAt = new Int32Array(stacked.nrow);
  results.reduce((at, { nrow }, group) => (groupAt.fill(group, at, at + nrow), at + nrow), 0);
  const front = takeRows(keyTable, groupAt, false);
  for (const [name, key] of vectorsOf(front)) {
    const own = stacked.columns.get(name);
    if (!own) continue;
    const { ids } = groupRows([inColumn(name, () => concatVectors([key, toVector(own)]))], 2 * stacked.nrow, "any");
    const row = groupAt.findIndex(
      (group, row) => ids[row] !== ids[stacked.nrow + row] && results[group]!.columns.has(name),
    );
    if (row >= 0)
      throw new RangeError(
        `The function of apply changed the key ${quoted(name)} of the group ${keyText(front, keys, row)}. Give the new values another name.`,
      );
  }
  const rest = [...stacked.columns].filter(([name]) => !keys.includes(name));
  return makeTable([...front.columns, ...rest], { nrow: stacked.nrow, title: table.title });
}

/** With no groups, only a call on no rows can tell the result's columns. A function that needs rows tells none. */
function emptyResult(table: Table, keyTable: Table, resultOf: GroupFunction<Table>): Table[] {
  try {
    return [takeRows(resultOf(table, rowReader(takeRows(keyTable, Int32Array.of(-1)))(0)), new Int32Array(0))];
  } catch {
    return [];
  }
}
