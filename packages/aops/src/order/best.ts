import { checkFunction } from "@ogive/numeric/internal";
import { toView } from "../input/to-view.ts";
import { isMissing } from "../inspect/equal.ts";
import { forEachElement } from "../loop/elements.ts";
import { toReal } from "../storage/element.ts";
import type { ElementOf } from "../storage/types.ts";

/** An element and its row-major position. */
export interface Found<T> {
  index: number;
  value: T;
}

/** The last element to take the lead, among those that are not missing. */
function lastWinner<T>(
  a: unknown,
  caller: string,
  wins: (value: T, leader: Found<T> | undefined) => boolean,
): Found<T> {
  let leader: Found<T> | undefined;
  forEachElement(toView(a), (value, index) => {
    if (!isMissing(value) && wins(value as T, leader)) leader = { index, value: value as T };
  });
  if (!leader) throw new RangeError(`${caller} has nothing to choose from: the array is empty or all missing.`);
  return leader;
}

/**
 * The first element that no other is `better` than, with its row-major position. Missing values are skipped.
 *
 * @example
 * aops.best([1, 2, 5, 4], (x, y) => x > y); // => { index: 2, value: 5 }
 */
export function best<A>(
  a: A,
  better: (candidate: NonNullable<ElementOf<A>>, leader: NonNullable<ElementOf<A>>) => boolean,
): Found<NonNullable<ElementOf<A>>> {
  checkFunction(better, "better");
  return lastWinner(a, "best", (value, leader) => {
    const verdict: unknown = !leader || better(value, leader.value);
    // A sort comparator's -1 is truthy too, which would quietly pick the wrong element.
    if (typeof verdict === "number" && verdict < 0)
      throw new TypeError("better must return true or false, not a number.");
    return Boolean(verdict);
  });
}

/**
 * The first element with the highest `score`, with its row-major position. Missing values and scores are skipped.
 *
 * @example
 * aops.most([3, -7, 5], Math.abs); // => { index: 1, value: -7 }
 */
export function most<A>(a: A, score: (element: NonNullable<ElementOf<A>>) => number): Found<NonNullable<ElementOf<A>>> {
  checkFunction(score, "score");
  let highest = NaN;
  return lastWinner(a, "most", (value) => {
    const points = toReal(score(value), "The result of score");
    if (points <= highest || Number.isNaN(points)) return false;
    highest = points;
    return true;
  });
}
