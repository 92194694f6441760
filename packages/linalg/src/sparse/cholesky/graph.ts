import { sortByKey } from "../compressed.ts";

/** Node i has the `neighbours` from `starts[i]` up to `starts[i + 1]`, each once, and is not among them. */
export interface Graph {
  readonly size: number;
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
}

/** The graph of a symmetric matrix. An entry may be listed on either side of the diagonal, or on both. */
export function graphOf(size: number, rows: Int32Array, columns: Int32Array): Graph {
  const count = rows.length;
  const ends = new Int32Array(2 * count);
  ends.set(rows);
  ends.set(columns, count);
  const { starts, order: neighbours } = sortByKey(ends, size);
  const seenFrom = new Int32Array(size).fill(-1);
  let kept = 0;
  for (let node = 0; node < size; node++) {
    const [start, end] = [starts[node]!, starts[node + 1]!];
    starts[node] = kept;
    seenFrom[node] = node;
    for (let k = start; k < end; k++) {
      const at = neighbours[k]!;
      const other = ends[at < count ? at + count : at - count]!;
      if (seenFrom[other] === node) continue;
      seenFrom[other] = node;
      neighbours[kept++] = other;
    }
  }
  starts[size] = kept;
  return { size, starts, neighbours: neighbours.slice(0, kept) };
}
