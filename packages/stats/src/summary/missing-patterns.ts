import { booleanVector, groupRows, vectorsOf, type Table, takeInt32, validityOf } from "@ogive/data-frame/internal";

/** The sets of columns that are missing together: the commonest first, and of two as common, the one with fewer gaps. */
export interface Patterns {
  /** For each column, 1 in the patterns that lack it. */
  readonly lacks: readonly Uint8Array[];
  /** How many rows have each pattern. */
  readonly counts: Int32Array;
}

export function patternsOf(table: Table): Patterns {
  const [columns, nrow] = [vectorsOf(table), table.nrow];
  const flags = Array.from(
    columns.values(),
    ({ storage }) => validityOf(storage)?.map((present) => 1 - present) ?? new Uint8Array(nrow),
  );
  const { ids, count, firstRows } = groupRows(
    flags.filter((each) => each.includes(1)).map((each) => booleanVector(each)),
    nrow,
  );
  const counts = new Int32Array(nrow > 0 ? count : 0);
  for (const id of ids) counts[id]!++;
  const gaps = counts.map((_, id) => flags.reduce((sum, each) => sum + each[firstRows[id]!]!, 0));
  const order = counts.map((_, id) => id).sort((a, b) => counts[b]! - counts[a]! || gaps[a]! - gaps[b]! || a - b);
  const rows = takeInt32(firstRows, order);
  return { lacks: flags.map((each) => Uint8Array.from(rows, (row) => each[row]!)), counts: takeInt32(counts, order) };
}
