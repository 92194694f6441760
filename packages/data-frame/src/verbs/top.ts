import { checkBoolean, checkInteger, checkOptions } from "@ogive/numeric/internal";
import type { TypedColumns } from "../choose/selector.ts";
import { RowIndex } from "../column/row-index.ts";
import { takeInt32 } from "../column/take.ts";
import { deferRows, type Table } from "../frame/table.ts";
import { orderKeys } from "../kernels/order-keys.ts";
import { groupRows, partitionRows } from "../order/group-rows.ts";
import type { Groups } from "../order/groups.ts";
import type { SortKey } from "../order/sort-rows.ts";
import { sortedHeads } from "./group-ends.ts";
import { evaluateSortTerms, sortTerms, type SortTerm } from "./sort.ts";

/** The options of `top`. */
export interface TopOptions {
  /** Whether to keep every row that ties with the last one, which may give more than `n`. Default false. */
  readonly withTies?: boolean | undefined;
}

/** Checks the arguments of `top`, and gives the order in which the wanted rows come first. */
export function planTop(
  columns: TypedColumns,
  n: number,
  key: unknown,
  options: TopOptions,
): { terms: SortTerm[]; withTies: boolean } {
  checkInteger(n, "n", { infinite: true });
  checkOptions(options, ["withTies"], "top");
  return {
    terms: sortTerms([key ?? []].flat(), columns, "top").map((term) => ({ ...term, descending: !term.descending })),
    withTies: checkBoolean(options.withTies ?? false, "withTies"),
  };
}

export function top(table: Table, groups: Groups, n: number, key: unknown, options: TopOptions): Table {
  const { terms, withTies } = planTop(table.columns, n, key, options);
  const keys = evaluateSortTerms(table, terms, groups);
  const rows = sortedHeads(keys, groups, n);
  return deferRows(table, RowIndex.of(withTies ? andTies(rows, keys, groups) : rows, false));
}

/** The chosen rows of each group, followed by those that tie with the last. The sort is stable, so they come later. */
function andTies(chosen: Int32Array, keys: readonly SortKey[], { ids, count, nrow }: Groups): Int32Array {
  const vectors = keys.map(({ vector }) => vector);
  const values = keys.length === 1 ? orderKeys(vectors[0]!) : new Float64Array(groupRows(vectors, nrow, "any").ids);
  const lastRows = new Int32Array(count).fill(nrow);
  const lastValues = new Float64Array(count);
  for (const row of chosen) {
    lastRows[ids[row]!] = row;
    lastValues[ids[row]!] = values[row]!;
  }
  const rows = new Int32Array(nrow);
  rows.set(chosen);
  let size = chosen.length;
  for (let row = 0; row < nrow; row++) {
    const value = values[row]!;
    const last = lastValues[ids[row]!]!;
    if ((value === last || (value !== value && last !== last)) && row > lastRows[ids[row]!]!) rows[size++] = row;
  }
  return takeInt32(rows, partitionRows({ ids: takeInt32(ids, rows.subarray(0, size), false), count }).rows, false);
}
