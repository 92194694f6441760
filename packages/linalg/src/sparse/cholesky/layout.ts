import { inversePermutation } from "../../dense/copy.ts";
import type { Graph } from "./graph.ts";
import { minimumDegreeOrder } from "./minimum-degree.ts";

/**
 * Where the entries of a Cholesky factor lie in one array. After reordering, the first `head` columns are compressed,
 * each with its diagonal first. The rest, where the factor has filled in, follow as one row-major square.
 */
export interface Layout {
  readonly size: number;
  readonly head: number;
  /** The place in the order of each of the matrix's own rows. */
  readonly places: Int32Array;
  readonly starts: Int32Array;
  /** Ascending within each column. */
  readonly rows: Int32Array;
  /** About how many sparse multiplications a factorisation costs as much as. */
  readonly work: number;
}

const MOST_ENTRIES = 2 ** 27;
/** How many multiplications the dense kernel does in the time of one through an index. */
const DENSE_SPEED = 8;

export function layoutOf(graph: Graph): Layout {
  const { size } = graph;
  const order = minimumDegreeOrder(graph);
  const places = inversePermutation(order);
  const counts = new Int32Array(size).fill(1);
  let total = size;
  forEachEntry(graph, order, places, size, (_, column) => {
    counts[column]!++;
    if (++total > MOST_ENTRIES) throw new RangeError("The sparse Cholesky factor would need more than 1 GB.");
  });
  const { head, work } = cheapestSplit(counts);
  const starts = new Int32Array(head + 1);
  for (let j = 0; j < head; j++) starts[j + 1] = starts[j]! + counts[j]!;
  const rows = new Int32Array(starts[head]!);
  const next = starts.slice();
  for (let j = 0; j < head; j++) rows[next[j]!++] = j;
  forEachEntry(graph, order, places, head, (row, column) => (rows[next[column]!++] = row));
  return { size, head, places, starts, rows, work };
}

/** Those below the diagonal of the first columns, row by row: each row is a subtree of the elimination tree (Liu 1990). */
function forEachEntry(
  { size, starts, neighbours }: Graph,
  order: Int32Array,
  places: Int32Array,
  columns: number,
  visit: (row: number, column: number) => void,
): void {
  const parents = new Int32Array(size).fill(-1);
  const lastRow = new Int32Array(size).fill(-1);
  for (let row = 0; row < size; row++) {
    const limit = Math.min(row, columns);
    for (let k = starts[order[row]!]!; k < starts[order[row]! + 1]!; k++) {
      for (let j = places[neighbours[k]!]!; j < limit && lastRow[j] !== row; j = parents[j]!) {
        lastRow[j] = row;
        if (parents[j]! < 0) parents[j] = row;
        visit(row, j);
      }
    }
  }
}

function cheapestSplit(counts: Int32Array): { head: number; work: number } {
  let best = { head: 0, work: Infinity };
  for (let head = 0, sparse = 0; head <= counts.length; sparse += counts[head++]! ** 2 / 2) {
    const tail = counts.length - head;
    const work = sparse + tail ** 3 / 6 / DENSE_SPEED + 4 * tail ** 2;
    if (work < best.work && tail ** 2 <= MOST_ENTRIES) best = { head, work };
  }
  return best;
}

/** Where an entry of the matrix lies, as does its mirror image. It must be in the pattern. */
export function positionIn({ size, head, places, starts, rows }: Layout, i: number, j: number): number {
  const row = Math.max(places[i]!, places[j]!);
  const column = Math.min(places[i]!, places[j]!);
  if (column >= head) return rows.length + (row - head) * (size - head) + column - head;
  let low = starts[column]!;
  for (let high = starts[column + 1]! - 1; low < high;) {
    const middle = (low + high) >>> 1;
    if (rows[middle]! < row) low = middle + 1;
    else high = middle;
  }
  return low;
}
