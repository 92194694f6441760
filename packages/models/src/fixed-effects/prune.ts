import { partitionRows, rowsWhere } from "@ogive/data-frame/internal";
import { once } from "@ogive/numeric/internal";
import { type Groups, groupSums, type Weights } from "./absorb/groups.ts";

/** How many complete rows were removed, since their fixed effects fit them perfectly. */
export interface RemovedRows {
  /** Those that were alone in a group. */
  readonly singletons: number;
  /** Those in a group whose counts are all 0, or whose trials all fail or all succeed. */
  readonly constantOutcome: number;
}

export interface Pruning {
  readonly y: Float64Array;
  readonly weights: Weights;
  readonly dropsSingletons: boolean;
  /** The responses that only an infinite effect can fit. */
  readonly edges: readonly number[];
}

/**
 * The rows that tell something of the slopes; `undefined` if all do. Removing one group can leave another with one row
 * or one outcome, so it goes on until none is left (Correia 2015). Rows of weight 0 go first.
 */
export function prune(
  effects: readonly Groups[],
  { y, weights, dropsSingletons, edges }: Pruning,
): { kept: Int32Array | undefined; removed: RemovedRows } {
  const isKept = new Uint8Array(y.length).fill(1);
  const offEdges = edges.map((edge) => y.map((value) => Number(value !== edge)));
  const tallies = effects.map((groups) => ({
    ids: groups.ids,
    sizes: groupSums(groups, undefined, undefined),
    away: offEdges.map((flags) => groupSums(groups, flags, undefined)),
    members: once(() => partitionRows(groups)),
  }));
  type Tally = (typeof tallies)[number];
  const reasonOf = ({ sizes, away }: Tally, group: number) => {
    if (sizes[group] === 1 && dropsSingletons) return "singletons";
    for (const counts of away) if (counts[group] === 0 && sizes[group]! > 0) return "constantOutcome";
    return undefined;
  };
  const pending: [Tally, number][] = [];
  const remove = (row: number) => {
    isKept[row] = 0;
    for (const tally of tallies) {
      const group = tally.ids[row]!;
      const wasDue = reasonOf(tally, group);
      tally.sizes[group]!--;
      tally.away.forEach((counts, k) => (counts[group]! -= offEdges[k]![row]!));
      if (!wasDue && reasonOf(tally, group)) pending.push([tally, group]);
    }
  };

  for (const tally of tallies) {
    for (let group = 0; group < tally.sizes.length; group++) if (reasonOf(tally, group)) pending.push([tally, group]);
  }
  weights?.forEach((weight, row) => weight === 0 && remove(row));
  const removed = { singletons: 0, constantOutcome: 0 };
  for (const [tally, group] of pending) {
    const reason = reasonOf(tally, group);
    if (!reason) continue;
    removed[reason] += tally.sizes[group]!;
    const { rows, offsets } = tally.members();
    for (const row of rows.subarray(offsets[group], offsets[group + 1])) if (isKept[row]) remove(row);
  }
  return { kept: isKept.includes(0) ? rowsWhere(isKept) : undefined, removed };
}
