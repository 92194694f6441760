import { kernelFor, SMALL_WORK } from "../kernel/choose-kernel.ts";
import { type Block, rowMajor, runsByRows, transposed } from "./block.ts";
import { mirrorLower } from "./copy.ts";
import { addDirectProduct } from "./direct-product.ts";
import { addPackedProduct } from "./packed-product.ts";
import { addTimesVector } from "./times-vector.ts";

function accumulate(c: Block, factor: number, a: Block, b: Block, lower: boolean): void {
  const work = c.rows * c.cols * a.cols;
  if (work >= SMALL_WORK && c.cols === 1) addTimesVector(c, factor, a, b);
  else if (work < SMALL_WORK) addDirectProduct(c, factor, a, b, lower);
  else addPackedProduct(kernelFor(work), c, factor, a, b, lower);
}

/** Adds `factor * a * b` to `c`, which must not overlap either. */
export function addProduct(c: Block, factor: number, a: Block, b: Block): void {
  if (c.cols === 1 || (c.rows !== 1 && runsByRows(c))) accumulate(c, factor, a, b, false);
  else accumulate(transposed(c), factor, transposed(b), transposed(a), false);
}

/** Like `addProduct`, but works out and changes only the lower triangle of `c`. */
export function addLowerProduct(c: Block, factor: number, a: Block, b: Block): void {
  accumulate(c, factor, a, b, true);
}

/** The product, row-major. */
export function multiply(a: Block, b: Block): Block {
  const c = rowMajor(a.rows, b.cols);
  addProduct(c, 1, a, b);
  return c;
}

/** X'X, row-major and exactly symmetric, for half the work of a product. */
export function selfProduct(x: Block): Block {
  const c = rowMajor(x.cols, x.cols);
  addLowerProduct(c, 1, transposed(x), x);
  return mirrorLower(c);
}

export function timesVector(matrix: Block, vector: Float64Array): Float64Array {
  return multiply(matrix, rowMajor(vector.length, 1, vector)).data;
}
