import { toView } from "../input/to-view.ts";
import { elementsOf } from "../loop/elements.ts";
import type { ElementOf, Nested } from "../storage/types.ts";

/** Cuts a row-major list into nested arrays of a shape. */
export function nest<T>(elements: readonly T[], shape: readonly number[]): Nested<T> {
  let position = 0;
  const build = (axis: number): Nested<T> =>
    axis === shape.length ? elements[position++]! : Array.from({ length: shape[axis]! }, () => build(axis + 1));
  return build(0);
}

/**
 * The elements as plain nested arrays. An array with no axes gives its one element.
 *
 * @example
 * aops.toNested(aops.eye(2)); // => [[1, 0], [0, 1]]
 */
export function toNested<A>(a: A): Nested<ElementOf<A>> {
  const view = toView(a);
  return nest(elementsOf(view) as ElementOf<A>[], view.shape);
}
