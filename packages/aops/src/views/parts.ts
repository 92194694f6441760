import { checkInteger } from "@ogive/numeric/internal";
import { toBounds, toSubscript } from "../input/positions.ts";
import { toView } from "../input/to-view.ts";
import { forEachSubscripts } from "../loop/subscripts.ts";
import { fixLeading, sliceAxis } from "../storage/restride.ts";
import type { ElementOf, NdArray } from "../storage/types.ts";
import { rowMajor, shapeText, type View } from "../storage/view.ts";
import { wrap, wrapOrElement } from "../storage/wrap.ts";

export function subView(view: View, subscripts: readonly unknown[]): View {
  if (subscripts.length > view.shape.length) {
    throw new RangeError(`${subscripts.length} subscripts are too many for an array of rank ${view.shape.length}.`);
  }
  return fixLeading(
    view,
    subscripts.map((subscript, axis) => toSubscript(subscript, view.shape[axis]!, axis)),
  );
}

export function partitionView(view: View, start: number, end: number | undefined): View {
  const [length] = view.shape;
  if (length === undefined) throw new RangeError("An array of rank 0 has no axis to partition.");
  return sliceAxis(view, 0, ...toBounds(start, end ?? length, length));
}

/**
 * The part of `a` whose subscripts begin with the given ones, on the same storage. With a subscript for every axis it
 * is the element itself. A negative subscript counts from the end.
 *
 * @example
 * aops.sub([[1, 2], [3, 4]], 1); // => [3, 4]
 * aops.sub([[1, 2], [3, 4]], 1, 0); // => 3
 */
export function sub<A>(a: A, ...subscripts: number[]): NdArray<ElementOf<A>> | ElementOf<A> {
  return wrapOrElement(subView(toView(a), subscripts)) as ElementOf<A>;
}

/**
 * The part of `a` from `start` up to but not including `end` along its first axis, on the same storage.
 *
 * @example
 * aops.partition([[0, 1], [2, 3], [4, 5]], 1, 3); // => [[2, 3], [4, 5]]
 */
export function partition<A>(a: A, start: number, end?: number): NdArray<ElementOf<A>> {
  return wrap(partitionView(toView(a), start, end));
}

/** `partition` for a vector. */
export function subvec<A>(vector: A, start: number, end?: number): NdArray<ElementOf<A>> {
  const view = toView(vector);
  if (view.shape.length !== 1) {
    throw new TypeError(`subvec takes a vector, but the array has shape ${shapeText(view.shape)}. Use partition.`);
  }
  return wrap(partitionView(view, start, end));
}

/**
 * An array over the first `rank` axes of `a`, whose elements are views of the remaining axes. Splitting at 0 or at the
 * full rank splits nothing, and gives `a` with its own elements. `combine` is the inverse.
 *
 * @example
 * aops.split([[1, 2], [3, 4]], 1).get(1); // => [3, 4]
 */
export function split<A>(a: A, rank: 0): NdArray<ElementOf<A>>;
export function split<A>(a: A, rank: number): NdArray<NdArray<ElementOf<A>>>;
export function split(a: unknown, rank: number): NdArray<unknown> {
  const view = toView(a);
  if (checkInteger(rank, "rank") < 0 || rank > view.shape.length) {
    throw new RangeError(`Can't split at rank ${rank} an array of rank ${view.shape.length}.`);
  }
  if (rank === 0 || rank === view.shape.length) return wrap(view);
  const outerShape = view.shape.slice(0, rank);
  const parts: unknown[] = [];
  forEachSubscripts(outerShape, (subscripts) => parts.push(wrap(fixLeading(view, subscripts))));
  return wrap(rowMajor(parts, outerShape));
}
