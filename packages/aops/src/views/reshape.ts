import { checkNoOptions } from "@ogive/numeric/internal";
import { checkLength, lengthsOf, toShape } from "../input/to-shape.ts";
import { toView } from "../input/to-view.ts";
import { contiguous } from "../loop/copy.ts";
import type { ElementOf, NdArray, Shape } from "../storage/types.ts";
import { rowMajor, shapeText, sizeOf, type View } from "../storage/view.ts";
import { wrap } from "../storage/wrap.ts";

/** The row-major elements of a view from `offset` on, under another shape. */
export function displaceView(view: View, shape: readonly number[], offset = 0): View {
  const base = contiguous(view);
  return rowMajor(base.data, shape, base.offset + offset);
}

/**
 * A window of any shape onto the elements of `a` in row-major order, beginning at `offset`. It shares storage with
 * `a`, unless `a` is not contiguous.
 *
 * @example
 * aops.displace([[1, 2, 3], [4, 5, 6]], 2, 1); // => [2, 3]
 */
export function displace<A>(a: A, shape: Shape, offset = 0): NdArray<ElementOf<A>> {
  const view = toView(a);
  const lengths = toShape(shape);
  const end = checkLength(offset, "offset") + sizeOf(lengths);
  if (end > sizeOf(view.shape)) {
    throw new RangeError(
      `Shape ${shapeText(lengths)} at offset ${offset} needs ${end} elements, but the array has ${sizeOf(view.shape)}.`,
    );
  }
  return wrap(displaceView(view, lengths, offset));
}

/** Fills in the one length that is given as -1. */
function completeShape(given: readonly number[], size: number): number[] {
  const known = given.filter((length) => length !== -1).map((length) => checkLength(length, "Each length in shape"));
  const open = given.length - known.length;
  const knownSize = sizeOf(known);
  if (open > 1) throw new RangeError(`Only one length may be -1, but shape is ${shapeText(given)}.`);
  if (open === 0 ? knownSize === size : knownSize > 0 && size % knownSize === 0) {
    return given.map((length) => (length === -1 ? size / knownSize : length));
  }
  if (size === 0 && open === 1) throw new RangeError(`Any length would do for the -1 in ${shapeText(given)}. Give it.`);
  const holds = open === 0 ? knownSize : `a multiple of ${knownSize}`;
  throw new RangeError(`Can't reshape ${size} elements to ${shapeText(given)}, which holds ${holds}.`);
}

/**
 * The same elements in row-major order under another shape, in which one length may be -1 to have it worked out.
 * It shares storage with `a`, unless `a` is not contiguous.
 *
 * @example
 * aops.reshape([[1, 2, 3], [4, 5, 6]], [-1, 2]); // => [[1, 2], [3, 4], [5, 6]]
 */
export function reshape<A>(a: A, shape: Shape, ...none: []): NdArray<ElementOf<A>> {
  checkNoOptions(none.at(0), "reshape");
  const view = toView(a);
  return wrap(displaceView(view, completeShape(lengthsOf(shape), sizeOf(view.shape))));
}

/**
 * `reshape` to a vector.
 *
 * @example
 * aops.flatten([[1, 2], [3, 4]]); // => [1, 2, 3, 4]
 */
export function flatten<A>(a: A, ...none: []): NdArray<ElementOf<A>> {
  checkNoOptions(none.at(0), "flatten");
  return reshape(a, -1);
}

/** `reshape` to a matrix of one row. */
export function reshapeRow<A>(a: A): NdArray<ElementOf<A>> {
  return reshape(a, [1, -1]);
}

/** `reshape` to a matrix of one column. */
export function reshapeCol<A>(a: A): NdArray<ElementOf<A>> {
  return reshape(a, [-1, 1]);
}
