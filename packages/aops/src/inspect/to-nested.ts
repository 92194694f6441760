import { toView } from "../input/to-view.ts";
import { elementsOf } from "../loop/elements.ts";
import type { ElementOf, Leaf, Nested } from "../storage/types.ts";
import { isNdArray } from "../storage/view.ts";

/** Cuts a row-major list into nested arrays of a shape. */
function nest<T>(elements: readonly T[], shape: readonly number[]): Nested<T> {
  let position = 0;
  const build = (axis: number): Nested<T> =>
    axis === shape.length ? elements[position++]! : Array.from({ length: shape[axis]! }, () => build(axis + 1));
  return build(0);
}

/**
 * The elements as plain nested arrays, as are any elements that are ndarrays. An array with no axes gives its one element.
 *
 * @example
 * aops.toNested(aops.eye(2)); // => [[1, 0], [0, 1]]
 */
export function toNested<A>(a: A): Nested<ElementOf<Leaf<A>>> {
  const view = toView(a);
  const elements = elementsOf(view).map((element) => (isNdArray(element) ? toNested(element) : element));
  return nest(elements as never[], view.shape);
}
