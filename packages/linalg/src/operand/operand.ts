import type { Complex, ComplexArray, NdArray } from "@ogive/aops";
import { wrapComplex, wrapReal } from "@ogive/aops/internal";
import { type Block, block, entry, runsByRows } from "../dense/block.ts";
import { copyInto, rowMajorCopy } from "../dense/copy.ts";

/** A real or complex matrix, by parts. */
export interface Parts {
  readonly re: Block;
  readonly im?: Block | undefined;
}

/** A checked argument. It may lie on the caller's storage, so it is never written to. A vector is one column. */
export interface Operand extends Parts {
  readonly isVector: boolean;
}

export function mapParts({ re, im }: Parts, change: (part: Block) => Block): Parts {
  return { re: change(re), im: im && change(im) };
}

/** The parts of row-major (re, im) pairs. */
export function interleavedParts(pairs: Float64Array, rows: number, cols: number): { re: Block; im: Block } {
  return { re: block(pairs, rows, cols, 0, 2 * cols, 2), im: block(pairs, rows, cols, 1, 2 * cols, 2) };
}

/** An operand as messages speak of it: "a 6 x 4 matrix". */
export function describeShape({ rows, cols }: { rows: number; cols: number }, isVector: boolean = false): string {
  return isVector ? `a vector of length ${rows * cols}` : `a ${rows} x ${cols} matrix`;
}

/** Hands over a block that nothing else refers to. */
export function toRealArray(a: Block, isVector: boolean = false): NdArray {
  const isWhole = a.data.length === a.rows * a.cols && a.offset === 0 && (runsByRows(a) || a.cols === 1);
  return wrapReal(isWhole ? a.data : rowMajorCopy(a).data, isVector ? [a.rows * a.cols] : [a.rows, a.cols]);
}

/** Hands over parts that nothing else refers to. */
export function toArray({ re, im }: Parts, isVector: boolean = false): NdArray | ComplexArray {
  if (!im) return toRealArray(re, isVector);
  const pairs = new Float64Array(2 * re.rows * re.cols);
  const target = interleavedParts(pairs, re.rows, re.cols);
  copyInto(re, target.re);
  copyInto(im, target.im);
  return wrapComplex(pairs, isVector ? [re.rows * re.cols] : [re.rows, re.cols]);
}

/** The one entry of a 1 x 1 matrix. */
export function toScalar({ re, im }: Parts): number | Complex {
  return im ? { re: entry(re, 0, 0), im: entry(im, 0, 0) } : entry(re, 0, 0);
}
