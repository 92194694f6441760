import { part, rowMajor, transposed } from "./block.ts";
import { mirrorLower } from "./copy.ts";
import { BLOCK_DEPTH } from "./packed-product.ts";
import { addLowerProduct } from "./product.ts";

export interface GramOptions {
  /** One value a column, subtracted from it first. */
  centers?: ArrayLike<number> | undefined;
  /** One value a column, which multiplies it after centring. */
  factors?: ArrayLike<number> | undefined;
  /** One weight a row, none negative. */
  weights?: Float64Array | undefined;
}

function stage(
  column: Float64Array,
  start: number,
  center: number,
  factor: number,
  roots: Float64Array,
  target: Float64Array,
  at: number,
): void {
  for (let i = 0; i < roots.length; i++) target[at + i] = (column[start + i]! - center) * factor * roots[i]!;
}

/**
 * X'WX for the matrix with these equally long columns: p x p and exactly symmetric. X is never copied whole.
 * A NaN spoils only the row and column of its own variable.
 */
export function gram(columns: readonly Float64Array[], { centers, factors, weights }: GramOptions = {}): Float64Array {
  const length = columns[0]?.length ?? 0;
  const result = rowMajor(columns.length, columns.length);
  const staged = rowMajor(columns.length, Math.min(length, BLOCK_DEPTH));
  const allRoots = new Float64Array(staged.cols).fill(1);
  for (let start = 0; start < length; start += BLOCK_DEPTH) {
    const count = Math.min(BLOCK_DEPTH, length - start);
    const roots = allRoots.subarray(0, count);
    if (weights) for (let i = 0; i < count; i++) roots[i] = Math.sqrt(weights[start + i]!);
    columns.forEach((column, j) => {
      stage(column, start, centers?.[j] ?? 0, factors?.[j] ?? 1, roots, staged.data, j * staged.cols);
    });
    const band = part(staged, 0, 0, columns.length, count);
    addLowerProduct(result, 1, band, transposed(band));
  }
  return mirrorLower(result).data;
}
