import { columnMajorCopy, triangleOfColumns } from "@ogive/linalg/internal";
import type { DevianceSteps } from "../../contract/estimation.ts";
import { dropAliased, type Factor } from "./factor.ts";
import { combineColumns } from "./linear-predictor.ts";
import { sumOfSquares } from "./vectors.ts";

/** The sums of squares as groups of columns are added to `base`. They come from the factor alone, with no rows. */
export function squaresInSteps(
  factor: Factor,
  base: readonly number[],
  groups: readonly (readonly number[])[],
): DevianceSteps {
  const effects = effectsInOrder(factor, [...base, ...groups.flat()]);
  const ends = [base.length];
  for (const group of groups) ends.push(ends.at(-1)! + group.length);
  return {
    remaining: Float64Array.from(ends, (end) => factor.residualNorm ** 2 + sumOfSquares(effects.subarray(end))),
    falls: Float64Array.from(groups, (_, k) => sumOfSquares(effects.subarray(ends[k], ends[k + 1]))),
  };
}

/** Those of the columns that earlier ones in the list do not explain. */
export function independentColumns(factor: Factor, columns: readonly number[]): number[] {
  if (factor.aliases.every(({ column }) => !columns.includes(column))) return [...columns];
  const { kept } = dropAliased(reordered(factor, columns), factor.kept.length);
  return kept.map((position) => columns[position]!);
}

/** The effects had these columns come first. Those after them hold what the other columns add. */
function effectsInOrder(factor: Factor, columns: readonly number[]): Float64Array {
  if (columns.every((column, position) => factor.kept[position] === column)) return factor.effects;
  const triangle = reordered(factor, columns);
  const size = columns.length + 1;
  return Float64Array.from({ length: size }, (_, row) => triangle[row * size + size - 1]!);
}

/** The triangle of these columns and the response. */
function reordered({ kept, r, effects, aliases }: Factor, columns: readonly number[]): Float64Array {
  const { data } = columnMajorCopy(r);
  const keptColumns = kept.map((_, position) => data.subarray(position * r.rows, (position + 1) * r.rows));
  const byColumn = new Map<number, Float64Array>(kept.map((column, position) => [column, keptColumns[position]!]));
  for (const { column, combination } of aliases) {
    const earlier = keptColumns.slice(0, combination.length);
    byColumn.set(column, combineColumns(earlier, combination, undefined, new Float64Array(r.rows)));
  }
  return triangleOfColumns([...columns.map((column) => byColumn.get(column)!), effects]);
}
