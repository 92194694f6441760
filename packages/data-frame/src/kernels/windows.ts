import type { ColumnType } from "../column/column-type.ts";
import { validityOf } from "../column/read.ts";
import { take, takeFloat64 } from "../column/take.ts";
import { intVector, type Vector } from "../column/vector.ts";
import { groupRows } from "../order/group-rows.ts";
import type { Groups } from "../order/groups.ts";
import { packedWords, sortByWords } from "../order/sort-rows.ts";
import { countPresent } from "./aggregates.ts";
import { Choices } from "./choose.ts";
import type { WindowKernel } from "./rescale.ts";

export type RankTies = "average" | "min" | "max" | "first" | "dense";

export interface Ranking {
  readonly ties: RankTies;
  readonly descending: boolean;
}

export function rowNumbers({ ids, count }: Groups): Int32Array {
  const seen = new Int32Array(count);
  const numbers = new Int32Array(ids.length);
  for (let row = 0; row < ids.length; row++) numbers[row] = ++seen[ids[row]!]!;
  return numbers;
}

export function shifted(operands: readonly Vector[], offset: number, groups: Groups, type: ColumnType): Vector {
  const sources = new Int32Array(groups.nrow).fill(-1);
  groups.forEach((start, end, rows) => {
    for (let i = Math.max(start, start + offset); i < Math.min(end, end + offset); i++)
      sources[rows[i]!] = rows[i - offset]!;
  });
  if (operands.length === 1) return take(operands[0]!, sources);
  const choices = new Choices(operands, type);
  return choices.take(sources.map((source, row) => (source < 0 ? choices.position(1, row) : source)));
}

/** Runs a kernel on each group's values in a row, and puts the results back in the frame's order. */
export function withinGroups(values: Float64Array, groups: Groups, kernel: WindowKernel): Float64Array {
  const results = new Float64Array(values.length);
  if (groups.isWhole) {
    kernel(values, results);
    return results;
  }
  const { rows } = groups.partition;
  const byGroup = takeFloat64(values, rows, false);
  groups.forEach((start, end) => kernel(byGroup.subarray(start, end), results.subarray(start, end)));
  const inOrder = byGroup;
  for (let i = 0; i < rows.length; i++) inOrder[rows[i]!] = results[i]!;
  return inOrder;
}

/** For each row, the row so far in its group where `sign` times the key is least, or -1. */
export function runningExtremeRows(
  keys: Float64Array,
  { ids, count }: Groups,
  sign: number,
  skip: boolean,
): Int32Array {
  const best = new Int32Array(count).fill(-1);
  const spoiled = new Uint8Array(count);
  const rows = new Int32Array(keys.length).fill(-1);
  for (let row = 0; row < keys.length; row++) {
    const group = ids[row]!;
    if (keys[row] !== keys[row]) spoiled[group] = +!skip;
    else if (!spoiled[group]) {
      if (best[group]! < 0 || sign * keys[row]! < sign * keys[best[group]!]!) best[group] = row;
      rows[row] = best[group]!;
    }
  }
  return rows;
}

export function ranks(vector: Vector, { ids }: Groups, { ties, descending }: Ranking): Float64Array {
  const keys = [
    { vector: intVector(ids), direction: "any" },
    { vector, direction: descending ? "descending" : "ascending" },
  ] as const;
  const { order, starts } = sortByWords(packedWords(keys), ids.length);
  const valid = validityOf(vector.storage);
  const result = new Float64Array(ids.length);
  for (let start = 0, end = 1, groupStart = 0, distinct = 0; start < order.length; start = end++) {
    while (end < order.length && !starts[end]) end++;
    if (ids[order[start]!] !== ids[order[groupStart]!]) [groupStart, distinct] = [start, 0];
    distinct++;
    for (let i = start; i < end; i++) {
      const row = order[i]!;
      result[row] =
        valid && !valid[row] ? NaN : rankOfTie(ties, start - groupStart + 1, end - groupStart, i - start, distinct);
    }
  }
  return result;
}

function rankOfTie(ties: RankTies, lowest: number, highest: number, position: number, distinct: number): number {
  if (ties === "average") return (lowest + highest) / 2;
  return ties === "min" ? lowest : ties === "max" ? highest : ties === "first" ? lowest + position : distinct;
}

/** Each row's rank, mapped with the number of values in its group that have one. */
export function relativeRanks(
  vector: Vector,
  groups: Groups,
  ties: RankTies,
  fn: (rank: number, count: number) => number,
): Float64Array {
  const { slots } = groups;
  const counts = countPresent(validityOf(vector.storage), slots);
  return ranks(vector, groups, { ties, descending: false }).map((rank, row) => fn(rank, counts[slots.ids[row]!]!));
}

/** The tile of a rank, when `count` values are dealt into `n` tiles as evenly as can be, the larger tiles first. */
export function tileOf(rank: number, count: number, n: number): number {
  const [size, larger] = [Math.floor(count / n), count % n];
  return rank <= larger * (size + 1) ? Math.ceil(rank / (size + 1)) : Math.ceil((rank - larger) / size);
}

export function runIds(vector: Vector, { ids, count }: Groups): Int32Array {
  const values = groupRows([vector], ids.length, "any").ids;
  const [latest, runs] = [new Int32Array(count).fill(-1), new Int32Array(count)];
  return ids.map((group, row) => {
    if (values[row] !== latest[group]) runs[group]!++;
    latest[group] = values[row]!;
    return runs[group]!;
  });
}
