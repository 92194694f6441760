import { type Block, rowMajor, rowMajorCopy } from "@ogive/linalg/internal";

/** A new row-major matrix. */
export function mapEntries(a: Block, change: (value: number, i: number, j: number) => number): Block {
  const data = rowMajorCopy(a).data.map((value, at) => change(value, Math.floor(at / a.cols), at % a.cols));
  return rowMajor(a.rows, a.cols, data);
}
