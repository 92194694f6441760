import { tableOf, take, vectorsEqual } from "@ogive/data-frame/internal";
import type { Estimation } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";

/**
 * False if two fits are known to rest on different rows. Two frames may be one with a column changed, so their rows
 * count as the same unless they differ in most of the columns that both have.
 */
export function mayShareRows(a: Estimation, b: Estimation): boolean {
  if (a.n !== b.n) return false;
  const [first, second] = [a, b].map((estimation) => {
    const [source, weights] = [partOf(estimation, "source"), partOf(estimation, "observations")?.weights];
    return source && { table: tableOf(source.frame), rows: source.rows().filter((_, i) => weights?.[i] !== 0) };
  });
  if (!first || !second) return true;
  const shared = [...first.table.columns].filter(([name]) => second.table.columns.has(name));
  if (shared.some(([name, vector]) => second.table.columns.get(name)!.storage === vector.storage))
    return first.rows.length === second.rows.length && first.rows.every((row, i) => row === second.rows[i]);
  const equal = shared.filter(([name, vector]) =>
    vectorsEqual(take(vector, first.rows), take(second.table.columns.get(name)!, second.rows)),
  );
  return 2 * equal.length > shared.length || shared.length === 0;
}
