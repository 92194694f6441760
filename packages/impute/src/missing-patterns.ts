import type { DataFrame } from "@ogive/data-frame";
import {
  booleanVector,
  frameOf,
  groupRows,
  intVector,
  makeTable,
  type NamesOf,
  tableOf,
  take,
  takeInt32,
  validityOf,
} from "@ogive/data-frame/internal";
import { checkFrame } from "@ogive/formula/internal";
import { checkOptions, checkString, quoted } from "@ogive/numeric/internal";

/** A row for each pattern: true in the columns that it lacks, and how many rows have it. */
export type MissingPatterns<S, Count extends string = "count"> = DataFrame<
  Record<NamesOf<S>, boolean> & Record<Count, number>
>;

/**
 * Which columns are missing together, as `mice::md.pattern` shows. The commonest pattern comes first, and of two that are
 * as common, the one with fewer missing values. `name` renames the column `count`.
 *
 * @example
 * const rows = dataFrame({ age: [30, null, 52, 41], income: [null, null, 900, null] });
 * missingPatterns(rows).row(0); // => { age: false, income: true, count: 2 }
 */
export function missingPatterns<S, Count extends string = "count">(
  frame: DataFrame<S>,
  options: { name?: Count } = {},
): MissingPatterns<S, Count> {
  checkFrame(frame);
  checkOptions(options, ["name"], "missingPatterns");
  const name = checkString(options.name ?? "count", "name");
  const { columns, nrow } = tableOf(frame);
  if (columns.has(name)) {
    throw new RangeError(
      `The frame already has a column ${quoted(name)}. Name the new one, as in missingPatterns(frame, { name: "rows" }).`,
    );
  }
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
  const patterns = [...columns.keys()].map(
    (column, j) => [column, take(booleanVector(flags[j]!), rows, false)] as const,
  );
  return frameOf(
    makeTable([...patterns, [name, intVector(takeInt32(counts, order))]], {
      title: "Patterns of missing values (true where missing)",
    }),
  );
}
