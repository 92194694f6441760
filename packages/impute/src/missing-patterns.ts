import type { DataFrame } from "@ogive/data-frame";
import { booleanVector, frameOf, intVector, makeTable, type NamesOf, tableOf } from "@ogive/data-frame/internal";
import { checkFrame } from "@ogive/formula/internal";
import { checkOptions, checkString, quoted } from "@ogive/numeric/internal";
import { patternsOf } from "@ogive/stats/internal";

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
  const table = tableOf(frame);
  if (table.columns.has(name)) {
    throw new RangeError(
      `The frame already has a column ${quoted(name)}. Name the new one, as in missingPatterns(frame, { name: "rows" }).`,
    );
  }
  const { lacks, counts } = patternsOf(table);
  const patterns = [...table.columns.keys()].map((column, j) => [column, booleanVector(lacks[j]!)] as const);
  return frameOf(
    makeTable([...patterns, [name, intVector(counts)]], {
      title: "Patterns of missing values (true where missing)",
    }),
  );
}
