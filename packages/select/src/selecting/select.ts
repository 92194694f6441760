import { isNdArray } from "@ogive/aops/internal";
import { showValue } from "@ogive/numeric/internal";
import { asSelectable, axesOf } from "../containers/as-selectable.ts";
import type { Container, Selected } from "../protocol/result-types.ts";
import type { Position, Selector } from "../protocol/selector.ts";
import { isMask, resolveSelectors } from "../selectors/resolve.ts";

/**
 * A copy of part of `x`, of the same kind as `x`, chosen by one selector for each axis. An index or a name drops its
 * axis; any other selector keeps it. Axes after the last selector are taken whole.
 *
 * @example
 * select([10, 11, 12, 13], -1); // => 13
 * select([10, 11, 12, 13], [range(0, 2), 3]); // => [10, 11, 13]
 * select([[1, 2], [3, 4]], all, 0); // => [1, 3]
 */
export function select<X extends Container, const S extends readonly Selector[]>(x: X, ...selectors: S): Selected<X, S>;
export function select(x: unknown, ...selectors: unknown[]): unknown {
  const container = asSelectable(x, selectors.length);
  const axes = axesOf(container);
  // A plain array with no rows doesn't say how long they would be, so there is nothing to check later selectors against.
  const rowless = Array.isArray(x) && axes.at(-1)?.length === 0;
  const selections = resolveSelectors(rowless ? selectors.slice(0, axes.length) : selectors, axes);
  // An ndarray's type has no rank, so indices alone are typed as giving an element. This keeps that true.
  if (isNdArray(x) && selections.findIndex(({ drop }) => !drop) === selectors.length && selectors.length > 0) {
    throw new RangeError(
      `The array has ${axes.length} axes, but only ${selectors.length} got an index. Add all for each axis to take whole.`,
    );
  }
  return container.takeSelection(selections);
}

/**
 * One element of `x`, given an index or a name for each axis.
 *
 * @example
 * ref([[1, 2], [3, 4]], -1, 0); // => 3
 */
export function ref<X extends Container, const S extends readonly Position[]>(x: X, ...indices: S): Selected<X, S>;
export function ref(x: unknown, ...indices: unknown[]): unknown {
  const container = asSelectable(x, indices.length);
  const axes = axesOf(container);
  if (indices.length < axes.length)
    throw new RangeError(`ref needs an index for each of ${axes.length} axes, but got ${indices.length}.`);
  const selections = resolveSelectors(indices, axes);
  const kept = selections.findIndex(({ drop }) => !drop);
  if (kept >= 0)
    throw new TypeError(`ref takes one index or name for each axis, but axis ${kept} got several. Use select.`);
  return isNdArray(x) && axes.length === 0 ? x.get() : container.takeSelection(selections);
}

/**
 * Overwrites part of `x` with one value, or with values in the shape that `select` would give. Returns `x`. Nothing is
 * written if anything doesn't fit. Columns and frames never change, so they are refused.
 *
 * @param selectors One selector for each axis, in a list: `[[0, 2]]` is two positions of a vector.
 * @example
 * setSelection([3, 7, 5], [[0, 2]], [15, 16]); // => [15, 7, 16]
 * setSelection([[1, 2], [3, 4]], [all, 0], 0); // => [[0, 2], [0, 4]]
 */
export function setSelection<X extends Container>(x: X, selectors: readonly Selector[] | Selector, value: unknown): X {
  const list: readonly unknown[] = Array.isArray(selectors) && !isMask(selectors) ? selectors : [selectors];
  const container = asSelectable(x, list.length, "write");
  if (!container.putSelection) {
    throw new TypeError(
      `setSelection can't change ${showValue(x)}, which has no putSelection method. Make a changed copy.`,
    );
  }
  container.putSelection(resolveSelectors(list, axesOf(container)), value);
  return x;
}
