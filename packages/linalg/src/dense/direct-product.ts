import { type Block, position, runsByRows } from "./block.ts";

function addByInnerProducts(c: Block, factor: number, a: Block, b: Block, lower: boolean): void {
  const { data: left, colStride: leftStep, cols: depth } = a;
  const { data: right, rowStride: rightStep } = b;
  for (let i = 0; i < c.rows; i++) {
    for (let j = 0, end = lower ? Math.min(i + 1, c.cols) : c.cols; j < end; j++) {
      let x = position(a, i, 0);
      let y = position(b, 0, j);
      let even = 0;
      let odd = 0;
      for (let k = 1; k < depth; k += 2, x += 2 * leftStep, y += 2 * rightStep) {
        even += left[x]! * right[y]!;
        odd += left[x + leftStep]! * right[y + rightStep]!;
      }
      if (depth & 1) even += left[x]! * right[y]!;
      c.data[position(c, i, j)]! += factor * (even + odd);
    }
  }
}

function addByColumns(c: Block, factor: number, a: Block, b: Block): void {
  const { data: left, rowStride: leftStep, rows } = a;
  const { data: target, rowStride: targetStep } = c;
  for (let k = 0; k < a.cols; k++) {
    for (let j = 0; j < c.cols; j++) {
      const weight = factor * b.data[position(b, k, j)]!;
      let x = position(a, 0, k);
      let y = position(c, 0, j);
      for (let i = 0; i < rows; i++, x += leftStep, y += targetStep) target[y]! += weight * left[x]!;
    }
  }
}

/** `addProduct` without packing, which a small product would not repay. */
export function addDirectProduct(c: Block, factor: number, a: Block, b: Block, lower: boolean): void {
  if (lower || a.rows < 8 || runsByRows(a)) addByInnerProducts(c, factor, a, b, lower);
  else addByColumns(c, factor, a, b);
}
