import { checkInteger, checkOptions } from "@ogive/numeric/internal";
import { RowIndex } from "../column/row-index.ts";
import { takeInt32 } from "../column/take.ts";
import type { Groups } from "../order/groups.ts";
import { orderKeys } from "../kernels/order-keys.ts";
import { deferRows, type Table } from "../frame/table.ts";
import { offsetsFromSizes } from "../order/group-rows.ts";
import { leadingRows } from "../order/leading-rows.ts";
import { sortRows, type SortKey } from "../order/sort-rows.ts";
import { evaluateSortTerms, sortTerms } from "./sort.ts";

/** Up to this many moves for each row, keeping a sorted list for each group is quicker than sorting everything. */
const MOST_MOVES = 16;

/** Where each group starts in a result with `n` of its rows, or all but `-n` of them. */
function offsetsFor({ sizes }: Groups, n: number): Int32Array {
  checkInteger(n, "n", { infinite: true });
  return offsetsFromSizes(sizes.map((size) => (n < 0 ? Math.max(0, size + n) : Math.min(size, n))));
}

/** Deals the rows to their groups from the places in `next`, and keeps those that land within their group's range. */
function deal(ids: Int32Array, offsets: Int32Array, next: Int32Array): Int32Array {
  const rows = new Int32Array(offsets.at(-1)!);
  for (let row = 0; row < ids.length; row++) {
    const group = ids[row]!;
    const at = next[group]!++;
    if (at < offsets[group + 1]! && at >= offsets[group]!) rows[at] = row;
  }
  return rows;
}

/** The rows with the least `sign * keys` in each group, in stable order with missing last, unless that takes too many moves. */
function leastRows(keys: Float64Array, sign: number, ids: Int32Array, offsets: Int32Array): Int32Array | undefined {
  const rows = new Int32Array(offsets.at(-1)!);
  const kept = new Float64Array(rows.length);
  const ends = offsets.slice();
  // The key to beat in each group. NaN, until the group's list is full, lets every row in.
  const bars = new Float64Array(offsets.length).fill(NaN);
  let moves = 0;
  for (let row = 0; row < ids.length; row++) {
    const key = sign * keys[row]!;
    const group = ids[row]!;
    if (key >= bars[group]!) continue;
    const full = ends[group] === offsets[group + 1];
    if (full && key !== key) continue;
    let at = full ? ends[group]! - 1 : ends[group]!++;
    for (; at > offsets[group]! && key === key && !(kept[at - 1]! <= key); at--) {
      kept[at] = kept[at - 1]!;
      rows[at] = rows[at - 1]!;
    }
    if ((moves += ends[group]! - 1 - at) > MOST_MOVES * ids.length) return undefined;
    kept[at] = key;
    rows[at] = row;
    if (ends[group] === offsets[group + 1]) bars[group] = kept[ends[group]! - 1]!;
  }
  return rows;
}

/** The first `n` rows of each group in the order of the keys. */
export function sortedHeads(keys: readonly SortKey[], groups: Groups, n: number): Int32Array {
  const offsets = offsetsFor(groups, n);
  if (groups.isWhole) return leadingRows(keys, groups.nrow, offsets[1]!);
  if (keys.length === 1 && n > 0) {
    const { vector, direction } = keys[0]!;
    const rows = leastRows(orderKeys(vector), direction === "descending" ? -1 : 1, groups.ids, offsets);
    if (rows) return rows;
  }
  const order = sortRows(keys, groups.nrow);
  return takeInt32(order, deal(takeInt32(groups.ids, order), offsets, offsets.slice()));
}

export function groupHeads(table: Table, groups: Groups, n: number, options: { readonly sortBy?: unknown }): Table {
  checkOptions(options, ["sortBy"], "head");
  if (options.sortBy !== undefined) {
    const keys = evaluateSortTerms(table, sortTerms([options.sortBy].flat(), table.columns, "sortBy"), groups);
    return deferRows(table, RowIndex.of(sortedHeads(keys, groups, n), false));
  }
  const offsets = offsetsFor(groups, n);
  return deferRows(table, RowIndex.of(deal(groups.ids, offsets, offsets.slice()), false));
}

export function groupTails(table: Table, groups: Groups, n: number): Table {
  const offsets = offsetsFor(groups, n);
  const early = groups.sizes.map((size, group) => offsets[group + 1]! - size);
  return deferRows(table, RowIndex.of(deal(groups.ids, offsets, early), false));
}
