import { type Block, entry, position } from "../dense/block.ts";
import { diagonalOf } from "../dense/copy.ts";
import { largestMagnitude } from "../dense/magnitude.ts";
import { readSquare } from "./read.ts";

/** Loose enough for a matrix that is symmetric but for rounding, such as a computed inverse. */
const TOLERANCE = 1.5e-8;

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

/** The real symmetric matrix that is the first argument of `caller`. */
export function readSymmetric(input: unknown, caller: string, wanted: string): Block {
  const a = readSquare(input, caller);
  const spreads = diagonalOf(a).map((value) => Math.sqrt(Math.abs(value)));
  let noise: number | undefined;
  const difference = findDifference(a, (i, j) => {
    noise ??= a.rows * Number.EPSILON * largestMagnitude(a);
    return noise + TOLERANCE * Math.max(spreads[i]! * spreads[j]!, Math.abs(entry(a, i, j)));
  });
  if (!difference) return a;
  const [i, j] = difference;
  throw new RangeError(
    `The matrix of ${caller} must be ${wanted}, but entry [${i}, ${j}] is ${entry(a, i, j)} and [${j}, ${i}] is ${entry(a, j, i)}.`,
  );
}
