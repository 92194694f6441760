import type { Vector } from "../column/vector.ts";
import type { Word } from "./key-words.ts";
import { packedWords, sortByWords } from "./sort-rows.ts";

export interface Grouping {
  /** The group of each row, from 0. */
  readonly ids: Int32Array;
  readonly count: number;
  /** The first row of each group. */
  readonly firstRows: Int32Array;
}

/**
 * Groups rows that agree in every key, a missing value agreeing with another. Groups are numbered in order of their
 * keys with missing last, or in no particular order if `direction` is `any`.
 */
export function groupRows(
  keys: readonly Vector[],
  length: number,
  direction: "ascending" | "any" = "ascending",
): Grouping {
  return groupByWords([...packedWords(keys.map((vector) => ({ vector, direction })))], length);
}

export function groupByWords(words: readonly Word[], length: number): Grouping {
  const dense = words.length === 1 && words[0]!.span <= denseLimit(length);
  if (dense) return groupByTable(words[0]!);
  const { order, starts } = sortByWords(words, length);
  return groupByOrder(order, starts);
}

/** The widest span of keys for which a table with a slot for each is cheaper than a sort. */
export function denseLimit(length: number): number {
  return Math.min(2 * length + 1024, 2 ** 30);
}

function groupByTable(word: Word): Grouping {
  const { values, min, span } = word;
  const slots = firstRowOfEach(word);
  const firstRows = new Int32Array(Math.min(span, values.length));
  let count = 0;
  let renumbered = min !== 0;
  for (let slot = 0; slot < span; slot++) {
    if (slots[slot]! < 0) continue;
    renumbered ||= slot !== count;
    firstRows[count] = slots[slot]!;
    slots[slot] = count++;
  }
  return { ids: renumbered ? lookUp(values, min, slots) : values, count, firstRows: firstRows.subarray(0, count) };
}

/** The first row that has each value of the span, or -1. The search ends as soon as all are found. */
export function firstRowOfEach({ values, min, span }: Word): Int32Array {
  const rows = new Int32Array(span).fill(-1);
  for (let row = 0, unseen = span; row < values.length && unseen > 0; row++) {
    if (rows[values[row]! - min]! >= 0) continue;
    rows[values[row]! - min] = row;
    unseen--;
  }
  return rows;
}

function lookUp(values: Int32Array, min: number, table: Int32Array): Int32Array {
  const ids = new Int32Array(values.length);
  for (let row = 0; row < ids.length; row++) ids[row] = table[values[row]! - min]!;
  return ids;
}

function groupByOrder(order: Int32Array, starts: Uint8Array): Grouping {
  const ids = new Int32Array(order.length);
  const firstRows = new Int32Array(order.length);
  let count = 0;
  for (let i = 0; i < order.length; i++) {
    if (starts[i]) firstRows[count++] = order[i]!;
    ids[order[i]!] = count - 1;
  }
  return { ids, count, firstRows: firstRows.subarray(0, count) };
}

/** The rows of group `g` are `rows` from `offsets[g]` up to `offsets[g + 1]`, in their first order. */
export interface Partition {
  readonly rows: Int32Array;
  readonly offsets: Int32Array;
}

export function groupSizes(ids: Int32Array, count: number): Int32Array {
  const sizes = new Int32Array(count);
  let row = 0;
  for (; row < ids.length - 3; row += 4) {
    sizes[ids[row]!]!++;
    sizes[ids[row + 1]!]!++;
    sizes[ids[row + 2]!]!++;
    sizes[ids[row + 3]!]!++;
  }
  for (; row < ids.length; row++) sizes[ids[row]!]!++;
  return sizes;
}

export function offsetsFromSizes(sizes: Int32Array): Int32Array {
  const offsets = new Int32Array(sizes.length + 1);
  for (let group = 0; group < sizes.length; group++) offsets[group + 1] = offsets[group]! + sizes[group]!;
  return offsets;
}

/** Lists each group's rows together, by a counting sort. */
export function partitionRows({ ids, count }: Pick<Grouping, "ids" | "count">): Partition {
  const offsets = offsetsFromSizes(groupSizes(ids, count));
  const next = offsets.slice(0, count);
  const rows = new Int32Array(ids.length);
  for (let row = 0; row < ids.length; row++) rows[next[ids[row]!]!++] = row;
  return { rows, offsets };
}
