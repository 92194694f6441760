/** What a read has cost so far, in any one unit. */
export interface Costs {
  /** Of splitting the rows, which every thread does. */
  rows: number;
  columns: readonly number[];
  /** The share of the file that the main thread has yet to read. A helper starts from the top. */
  left: number;
}

/**
 * The positions of the columns for each thread, the main one first, so that all end at about the same time. The dearest
 * column goes first, each to the thread that would finish it soonest (Graham, 1969).
 */
export function dealColumns({ rows, columns, left }: Costs, helpers: number): number[][] {
  const hands = Array.from({ length: 1 + helpers }, (_, thread) => ({
    share: thread === 0 ? left : 1,
    cost: rows,
    columns: [] as number[],
  }));
  for (const column of [...columns.keys()].sort((a, b) => columns[b]! - columns[a]!)) {
    const endWith = ({ share, cost }: (typeof hands)[number]): number => share * (cost + columns[column]!);
    const hand = hands.reduce((soonest, other) => (endWith(other) < endWith(soonest) ? other : soonest));
    hand.cost += columns[column]!;
    hand.columns.push(column);
  }
  return hands.map((hand) => hand.columns.sort((a, b) => a - b));
}
