import { elementsOf, isNdArray, toRawView } from "@ogive/aops/internal";
import { checkFunction } from "@ogive/numeric/internal";
import { asSelectable, axesOf } from "../containers/as-selectable.ts";
import type { Container, ItemOf } from "../protocol/result-types.ts";
import { resolveSelectors } from "../selectors/resolve.ts";

function itemsOf(x: unknown): Iterable<unknown> {
  if (isNdArray(x)) return elementsOf(toRawView(x, "The array"));
  if (typeof x === "object" && x !== null && Symbol.iterator in x) return x as Iterable<unknown>;
  const container = asSelectable(x, 1);
  const axes = axesOf(container);
  return Array.from({ length: axes[0]?.length ?? 0 }, (_, i) => container.takeSelection(resolveSelectors([i], axes)));
}

/**
 * Whether `predicate` holds for each item: each element of an array or a column, each row of a frame, or each element
 * of an ndarray in row-major order. Missing values are handed to it like any other.
 *
 * @example
 * mask([1, 5, 2], (value) => value > 1); // => [false, true, true]
 */
export function mask<X extends Container>(x: X, predicate: (item: ItemOf<X>, index: number) => unknown): boolean[] {
  checkFunction(predicate, "predicate");
  const flags: boolean[] = [];
  for (const item of itemsOf(x)) flags.push(Boolean(predicate(item as ItemOf<X>, flags.length)));
  return flags;
}

/**
 * The positions at which `mask(x, predicate)` is true. Without a predicate, those of the items that are themselves
 * truthy, which leaves out missing values.
 *
 * @example
 * which([12, 127, 28], (value) => value % 2 === 0); // => [0, 2]
 * which([false, true, null, true]); // => [1, 3]
 */
export function which<X extends Container>(
  x: X,
  predicate: (item: ItemOf<X>, index: number) => unknown = Boolean,
): number[] {
  const positions: number[] = [];
  mask(x, predicate).forEach((flag, position) => flag && positions.push(position));
  return positions;
}
