import { checkInteger, checkNoOptions, checkOptions } from "@ogive/numeric/internal";
import { toAxes } from "../input/positions.ts";
import { toView } from "../input/to-view.ts";
import { pickAxes, reverseAxis } from "../storage/restride.ts";
import type { ElementOf, NdArray } from "../storage/types.ts";
import { shapeText } from "../storage/view.ts";
import { wrap } from "../storage/wrap.ts";

/**
 * A view whose axis k is axis `axes[k]` of `a`.
 *
 * @example
 * aops.permute(aops.zeros([2, 3, 4]), [2, 0, 1]).shape; // => [4, 2, 3]
 */
export function permute<A>(a: A, axes: readonly number[]): NdArray<ElementOf<A>> {
  const view = toView(a);
  const order = toAxes(axes, view.shape, "axes");
  if (order.length !== view.shape.length) {
    throw new RangeError(`axes names ${order.length} of the array's ${view.shape.length} axes. List them all.`);
  }
  return wrap(pickAxes(view, order));
}

/**
 * A view with the axes in reverse order. Given a list of `axes` it is `permute`, as in NumPy.
 *
 * @example
 * aops.transpose([[1, 2, 3], [4, 5, 6]]); // => [[1, 4], [2, 5], [3, 6]]
 */
export function transpose<A>(a: A): NdArray<ElementOf<A>>;
export function transpose<A>(a: A, axes: readonly number[]): NdArray<ElementOf<A>>;
export function transpose(a: unknown, axes?: unknown): NdArray<unknown> {
  if (Array.isArray(axes)) return permute(a, axes as number[]);
  checkNoOptions(axes, "transpose");
  const view = toView(a);
  return wrap(pickAxes(view, [...view.shape.keys()].reverse()));
}

/**
 * A view that runs backwards along an axis, along several, or by default along all.
 *
 * @example
 * aops.flip([[1, 2], [3, 4]], 1); // => [[2, 1], [4, 3]]
 */
export function flip<A>(a: A, axis?: number | readonly number[]): NdArray<ElementOf<A>> {
  const view = toView(a);
  return wrap(toAxes(axis ?? [...view.shape.keys()], view.shape).reduce(reverseAxis, view));
}

/** The options of `turn`. */
export interface TurnOptions {
  /** The plane of the turn: the axis that runs down, then the one that runs across. Default `[0, 1]`. */
  axes?: readonly [number, number];
}

/**
 * A view rotated clockwise by some quarter turns; a negative number turns the other way.
 *
 * @example
 * aops.turn([[1, 2], [3, 4]], 1); // => [[3, 1], [4, 2]]
 */
export function turn<A>(a: A, quarterTurns = 1, options: TurnOptions = {}): NdArray<ElementOf<A>> {
  checkOptions(options, ["axes"], "turn");
  let view = toView(a);
  const plane = view.shape.length < 2 ? [] : toAxes(options.axes ?? [0, 1], view.shape, "axes");
  if (plane.length !== 2) {
    throw new RangeError(`turn needs 2 axes to turn in, and the array has shape ${shapeText(view.shape)}.`);
  }
  const [down, across] = plane as [number, number];
  const swapped = [...view.shape.keys()].with(down, across).with(across, down);
  const turns = ((checkInteger(quarterTurns, "quarterTurns") % 4) + 4) % 4;
  for (let done = 0; done < turns; done++) view = pickAxes(reverseAxis(view, down), swapped);
  return wrap(view);
}
