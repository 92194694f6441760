import { rowsWhere } from "../column/take.ts";
import { quotedList } from "../column/value-text.ts";
import type { NameSet } from "../expression/build.ts";
import { keepRows, vectorsOf, type Table } from "../frame/table.ts";
import { groupRows } from "../order/group-rows.ts";
import { stackTables } from "./concat.ts";

export type SetOperation = "union" | "intersect" | "difference";

export function checkSameNames(verb: SetOperation, left: NameSet, right: NameSet): void {
  for (const [side, own, other] of [["first", left, right] as const, ["second", right, left] as const]) {
    const extra = [...own.keys()].filter((name) => !other.has(name));
    if (extra.length > 0)
      throw new RangeError(
        `${verb} needs frames with the same columns, but only the ${side} has ${quotedList(extra)}.`,
      );
  }
}

/** Distinct rows in order of first appearance. A missing value equals another. */
export function combineRows(verb: SetOperation, left: Table, right: Table): Table {
  checkSameNames(verb, left.columns, right.columns);
  const both = stackTables([left, right], verb);
  const { ids, count, firstRows } = groupRows([...vectorsOf(both).values()], both.nrow, "any");
  const inRight = new Uint8Array(count);
  for (let row = left.nrow; row < both.nrow; row++) inRight[ids[row]!] = 1;
  const kept = new Uint8Array(both.nrow);
  firstRows.forEach((row, id) => {
    kept[row] = +(verb === "union" || (row < left.nrow && inRight[id] === +(verb === "intersect")));
  });
  return keepRows(both, rowsWhere(kept));
}
