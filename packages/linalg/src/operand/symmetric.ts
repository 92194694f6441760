import { type Block, entry, position } from "../dense/block.ts";
import { diagonalOf } from "../dense/copy.ts";

/** Loose enough for a matrix that is symmetric but for rounding, such as a computed inverse. */
export const SYMMETRY_TOLERANCE = 1.5e-8;

/** The first entry below the diagonal that differs from its mirror image by more than `allowance` allows. */
function findDifference(a: Block, allowance: (row: number, col: number) => number): [number, number] | undefined {
  const { data, rows, rowStride, colStride } = a;
  for (let i = 1; i < rows; i++) {
    let below = position(a, i, 0);
    let above = position(a, 0, i);
    for (let j = 0; j < i; j++, below += colStride, above += rowStride) {
      if (data[below] !== data[above] && Math.abs(data[below]! - data[above]!) > allowance(i, j)) return [i, j];
    }
  }
  return undefined;
}

export function isExactlySymmetric(a: Block): boolean {
  return !findDifference(a, () => 0);
}

/**
 * Refuses a matrix that is not symmetric. Mirror entries may differ by `noise`, and by a little in the scale of their
 * own row and column. `requirement` begins the message.
 */
export function checkSymmetric(a: Block, requirement: string, noise: number = 0): void {
  const spreads = diagonalOf(a).map((value) => Math.sqrt(Math.abs(value)));
  const difference = findDifference(
    a,
    (i, j) => noise + SYMMETRY_TOLERANCE * Math.max(spreads[i]! * spreads[j]!, Math.abs(entry(a, i, j))),
  );
  if (!difference) return;
  const [i, j] = difference;
  throw new RangeError(
    `${requirement}, but entry [${i}, ${j}] is ${entry(a, i, j)} and [${j}, ${i}] is ${entry(a, j, i)}.`,
  );
}
