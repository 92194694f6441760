import { checkInteger } from "@ogive/numeric/internal";
import { rowRange } from "../column/take.ts";
import type { Groups } from "../evaluate/groups.ts";
import { offsetsFromSizes } from "../order/group-rows.ts";
import { keepRows, takeRows, type Table } from "../frame/table.ts";

export function slice(table: Table, start: number, end: number): Table {
  const position = (index: number, name: string) =>
    checkInteger(index, name, { infinite: true }) < 0 ? Math.max(0, table.nrow + index) : Math.min(index, table.nrow);
  return keepRows(table, rowRange(position(start, "start"), position(end, "end")));
}

export function head(table: Table, n: number): Table {
  return slice(table, 0, checkInteger(n, "n", { infinite: true }));
}

export function tail(table: Table, n: number): Table {
  return slice(table, checkInteger(n, "n", { infinite: true }) === 0 ? table.nrow : -n, Infinity);
}

/** The first or last `n` rows of each group, or all but that many if `n` is negative, with the groups in order. */
export function groupEnds(table: Table, { ids, sizes }: Groups, n: number, fromEnd: boolean): Table {
  checkInteger(n, "n", { infinite: true });
  const offsets = offsetsFromSizes(sizes.map((size) => (n < 0 ? Math.max(0, size + n) : Math.min(size, n))));
  const rows = new Int32Array(offsets.at(-1)!);
  // Where each group's next row would go. For the last rows, it starts early by as many as are skipped.
  const next = fromEnd ? sizes.map((size, group) => offsets[group + 1]! - size) : offsets.slice(0, -1);
  for (let row = 0; row < ids.length; row++) {
    const group = ids[row]!;
    const at = next[group]!++;
    if (at < offsets[group + 1]! && at >= offsets[group]!) rows[at] = row;
  }
  return takeRows(table, rows, false);
}
