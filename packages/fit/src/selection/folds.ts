import { groupRows, tableOf, take, valueReader, valueText, vectorNamed } from "@ogive/data-frame/internal";
import { checkInteger, quoted, type RandomOptions, resolveRandom, sampleIndices } from "@ogive/numeric/internal";
import { membersOf } from "@ogive/stats/internal";
import type { Source } from "../contract/estimation.ts";

export interface Fold {
  /** As in "fold 2", for errors. */
  readonly name: string;
  /** Positions among the rows of the fit, in order. */
  readonly members: Int32Array;
}

/** Divides the rows of a fit at random, or by a column. A row with no value in that column is in no fold. */
export function foldsOf(source: Source, folds: number | string, options: RandomOptions): Fold[] {
  const rows = source.rows();
  if (typeof folds !== "string") {
    const count = checkInteger(folds, "folds", { min: 2, max: rows.length });
    const ids = Int32Array.from(
      sampleIndices(rows.length, rows.length, resolveRandom(options.random)),
      (at) => at % count,
    );
    return membersOf({ ids, count }).map((members, k) => ({ name: `fold ${k}`, members }));
  }
  const column = take(vectorNamed(tableOf(source.frame), folds), rows);
  const valueAt = valueReader(column);
  const groups = membersOf(groupRows([column], rows.length)).filter(([first]) => valueAt(first!) !== null);
  if (groups.length < 2) throw new RangeError(`folds needs ${quoted(folds)} to have two values or more.`);
  return groups.map((members) => ({
    name: `the fold ${quoted(valueText(valueAt(members[0]!), column.type))}`,
    members,
  }));
}
