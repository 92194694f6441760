// Recursive as in Gustavson (1997), so that most of the work is products.
import { type Block, part, position, transposed } from "../dense/block.ts";
import { clearUpper, diagonalOf } from "../dense/copy.ts";
import { addLowerProduct } from "../dense/product.ts";
import { NotPositiveDefiniteError } from "../errors.ts";
import { half, solveLower } from "./triangular.ts";

/** Matrices up to this order are factored an entry at a time. */
export const CHOLESKY_BLOCK = 16;

function factorEntries(a: Block, start: number, floors: Float64Array): void {
  const { data } = a;
  for (let i = 0; i < a.rows; i++) {
    const row = position(a, i, 0);
    for (let j = 0; j <= i; j++) {
      const earlier = position(a, j, 0);
      let rest = data[row + j]!;
      for (let k = 0; k < j; k++) rest -= data[row + k]! * data[earlier + k]!;
      if (j < i) data[row + j] = rest / data[earlier + j]!;
      else if (rest > floors[start + i]!) data[row + j] = Math.sqrt(rest);
      else throw new NotPositiveDefiniteError(start + i + 1);
    }
  }
}

function factorHalves(a: Block, start: number, floors: Float64Array): void {
  if (a.rows <= CHOLESKY_BLOCK) return factorEntries(a, start, floors);
  const split = half(a.rows);
  const below = part(a, split, 0, a.rows - split, split);
  const rest = part(a, split, split);
  factorHalves(part(a, 0, 0, split, split), start, floors);
  solveLower(a, transposed(below));
  addLowerProduct(rest, -1, below, transposed(below));
  factorHalves(rest, start + split, floors);
}

/**
 * Overwrites a row-major matrix, of which it reads the lower triangle, with L such that A = L L', and returns it.
 * A pivot no larger than its own rounding error counts as zero, so a singular matrix doesn't pass by luck.
 */
export function factorCholesky(a: Block): Block {
  const floors = diagonalOf(a).map((value) => Math.abs(value) * Number.EPSILON * a.rows);
  factorHalves(a, 0, floors);
  return clearUpper(a);
}
