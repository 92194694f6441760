import { type Block, part, rowMajor } from "../dense/block.ts";
import { copyInto } from "../dense/copy.ts";
import { scaleInPlace } from "../dense/magnitude.ts";
import type { Parts } from "./operand.ts";

/** The real part on top of the imaginary part. */
export function stacked({ re, im }: Parts): Block {
  const result = copyInto(re, rowMajor(2 * re.rows, re.cols));
  if (im) copyInto(im, part(result, re.rows, 0));
  return result;
}

export function unstacked(a: Block): Parts {
  return { re: part(a, 0, 0, a.rows / 2), im: part(a, a.rows / 2, 0) };
}

/** [[re, -im], [im, re]], which acts on stacked vectors as the complex matrix does, with the same singular values. */
export function realForm({ re, im }: Parts): Block {
  const { rows, cols } = re;
  const result = copyInto(re, rowMajor(2 * rows, 2 * cols));
  copyInto(re, part(result, rows, cols));
  if (im) {
    copyInto(im, part(result, rows, 0));
    scaleInPlace(copyInto(im, part(result, 0, cols, rows)), -1);
  }
  return result;
}
