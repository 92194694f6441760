import { columnMajorCopy, triangleOfColumns } from "@ogive/linalg/internal";
import type { DevianceSteps } from "../../contract/estimation.ts";
import type { Factor } from "./factor.ts";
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

/** The effects had these columns come first. Those after them hold what the other columns add. */
function effectsInOrder({ kept, r, effects }: Factor, columns: readonly number[]): Float64Array {
  if (columns.every((column, position) => kept[position] === column)) return effects;
  const { data } = columnMajorCopy(r);
  const columnOf = (position: number) => data.subarray(position * r.rows, (position + 1) * r.rows);
  const triangle = triangleOfColumns([...columns.map((column) => columnOf(kept.indexOf(column))), effects]);
  const size = columns.length + 1;
  return Float64Array.from({ length: size }, (_, row) => triangle[row * size + size - 1]!);
}
