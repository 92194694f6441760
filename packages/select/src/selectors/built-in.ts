import { checkInteger } from "@ogive/numeric/internal";
import type { Axis } from "../protocol/selectable.ts";
import type { Position, Selector, SelectorObject } from "../protocol/selector.ts";
import { boundOf, complementOf, extentOf, indexOf, indexRange } from "./positions.ts";
import { resolveSelector } from "./resolve.ts";

/** A selector that comes to a list of positions, and so keeps its axis. `kind` lets result types tell them apart. */
export interface ListSelector<Kind extends string> extends SelectorObject<Int32Array> {
  readonly kind: Kind;
}

/**
 * Selects every position.
 *
 * @example
 * select([[0, 1, 2], [3, 4, 5]], all, 1); // => [1, 4]
 */
export const all: ListSelector<"all"> = { kind: "all", resolve: (axis) => indexRange(0, axis.length) };

function checkForwards(from: number, to: number, axis: Axis): void {
  if (from > to)
    throw new RangeError(`A range can't run backwards, from position ${from} to ${to} of ${extentOf(axis)}.`);
}

/**
 * Selects from `start` up to but not including `end`, or without `end` to the last position. The bounds are indices
 * (negative ones count from the end) or names. With a `step` it takes one in that many.
 *
 * @example
 * select([0, 1, 2, 3], range(1, -1)); // => [1, 2]
 * select([0, 1, 2, 3], range(-2)); // => [2, 3]
 */
export function range(start: Position, end?: Position | null, step = 1): ListSelector<"range"> {
  checkInteger(step, "step", { min: 1 });
  return {
    kind: "range",
    resolve(axis) {
      const from = boundOf(start, axis);
      const to = boundOf(end ?? axis.length, axis);
      checkForwards(from, to, axis);
      return indexRange(from, to, step);
    },
  };
}

/**
 * Selects from `first` to `last`, both included.
 *
 * @example
 * select([0, 1, 2, 3], including(1, 2)); // => [1, 2]
 */
export function including(first: Position, last: Position): ListSelector<"including"> {
  return {
    kind: "including",
    resolve(axis) {
      const from = indexOf(first, axis);
      const to = indexOf(last, axis);
      checkForwards(from, to, axis);
      return indexRange(from, to + 1);
    },
  };
}

/**
 * Selects one position and keeps its axis, which a bare index would drop.
 *
 * @example
 * select([0, 1, 2, 3], nodrop(2)); // => [2]
 */
export function nodrop<const Index extends Position>(index: Index): ListSelector<"nodrop"> & { readonly index: Index } {
  return { kind: "nodrop", index, resolve: (axis) => Int32Array.of(indexOf(index, axis)) };
}

/**
 * Selects, in order, every position that none of the given selectors does.
 *
 * @example
 * select([0, 1, 2, 3, 4], except(0, range(-2))); // => [1, 2]
 */
export function except<const Excluded extends readonly Selector[]>(
  ...excluded: Excluded
): ListSelector<"except"> & { readonly excluded: Excluded } {
  return {
    kind: "except",
    excluded,
    resolve: (axis) => complementOf(resolveSelector(excluded, axis).indices, axis.length),
  };
}
