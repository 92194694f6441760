// Gaussian elimination with partial pivoting, recursive as in Toledo (1997), so that most of the work is products.
import { type Block, part, transposed } from "../dense/block.ts";
import { inversePermutation, takeRows } from "../dense/copy.ts";
import { addProduct } from "../dense/product.ts";
import { half, solveLower, solveUpper } from "./triangular.ts";

/** Panels up to this wide are eliminated a column at a time. */
export const LU_BLOCK = 8;

export interface LuFactors {
  /** U, with L below the diagonal; L's own diagonal is all ones. */
  readonly packed: Block;
  /** Row i of L U is row `permutation[i]` of the matrix. */
  readonly permutation: Int32Array;
  /** The determinant of the permutation. */
  sign: number;
}

function swapRows(factors: LuFactors, first: number, second: number): void {
  const { packed, permutation } = factors;
  const { data, cols } = packed;
  for (let x = first * cols, y = second * cols, end = x + cols; x < end; x++, y++) {
    const kept = data[x]!;
    data[x] = data[y]!;
    data[y] = kept;
  }
  [permutation[first], permutation[second]] = [permutation[second]!, permutation[first]!];
  factors.sign = -factors.sign;
}

function pivotRow({ data, rows, cols }: Block, k: number): number {
  let best = k;
  let largest = 0;
  for (let i = k, at = k * cols + k; i < rows; i++, at += cols) {
    const magnitude = Math.abs(data[at]!);
    if (magnitude > largest) {
      largest = magnitude;
      best = i;
    }
  }
  return best;
}

function eliminateColumn({ data, rows, cols }: Block, k: number, width: number): void {
  const diagonal = k * cols + k;
  const pivot = data[diagonal]!;
  if (pivot === 0) return;
  for (let i = k + 1, at = diagonal + cols; i < rows; i++, at += cols) {
    const multiplier = (data[at]! /= pivot);
    for (let j = 1; j < width; j++) data[at + j]! -= multiplier * data[diagonal + j]!;
  }
}

/** Brings the `width` columns after a factored panel up to date with it. */
function updateRight(a: Block, start: number, panel: number, width: number): void {
  const next = start + panel;
  const u = solveLower(part(a, start, start), part(a, start, next, panel, width), true);
  addProduct(part(a, next, next, a.rows - next, width), -1, part(a, next, start, a.rows - next, panel), u);
}

function factorPanel(factors: LuFactors, start: number, width: number): void {
  const a = factors.packed;
  if (width <= LU_BLOCK) {
    for (let k = start; k < start + width; k++) {
      const row = pivotRow(a, k);
      if (row !== k) swapRows(factors, k, row);
      eliminateColumn(a, k, start + width - k);
    }
    return;
  }
  const split = half(width);
  factorPanel(factors, start, split);
  updateRight(a, start, split, width - split);
  factorPanel(factors, start + split, width - split);
}

/** Factors a whole row-major matrix in place. A singular one leaves a zero on U's diagonal. */
export function factorLu(a: Block): LuFactors {
  const factors = { packed: a, permutation: new Int32Array(a.rows).map((_, i) => i), sign: 1 };
  const order = Math.min(a.rows, a.cols);
  factorPanel(factors, 0, order);
  if (a.cols > order) updateRight(a, 0, order, a.cols - order);
  return factors;
}

/** The row-major solution of A X = B. */
export function solveLu({ packed, permutation }: LuFactors, b: Block): Block {
  return solveUpper(packed, solveLower(packed, takeRows(b, permutation), true));
}

/** The solution of A' X = B. Overwrites `b`. */
export function solveLuTransposed({ packed, permutation }: LuFactors, b: Block): Block {
  const flipped = transposed(packed);
  return takeRows(solveUpper(flipped, solveLower(flipped, b), true), inversePermutation(permutation));
}
