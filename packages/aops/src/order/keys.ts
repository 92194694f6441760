import { showValue } from "@ogive/numeric/internal";
import { holdsComplex, isNumberArray, realsOf } from "../input/read-numbers.ts";
import { isMissing } from "../inspect/equal.ts";
import { elementsOf } from "../loop/elements.ts";
import type { View } from "../storage/view.ts";
import { compareText } from "./compare-text.ts";

type Comparable = number | bigint | string;

function kindOf(value: unknown): "number" | "text" | "date" | undefined {
  if (["number", "bigint", "boolean"].includes(typeof value)) return "number";
  return typeof value === "string" ? "text" : value instanceof Date ? "date" : undefined;
}

function comparable(value: unknown): Comparable {
  return typeof value === "bigint" || typeof value === "string" ? value : Number(value ?? NaN);
}

function compare(a: Comparable, b: Comparable): number {
  if (typeof a === "string" || typeof b === "string") return compareText(a as string, b as string);
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The distinct values that are not missing. They must all be numbers, all text or all dates. */
function distinctValues(lists: readonly unknown[][], caller: string): Comparable[] {
  const distinct = new Set<Comparable>();
  let first: unknown;
  for (const value of lists.flat()) {
    if (isMissing(value)) continue;
    first ??= value;
    if (!kindOf(value)) throw new TypeError(`${caller} orders numbers, text or dates, not ${showValue(value)}.`);
    if (kindOf(value) !== kindOf(first)) {
      throw new TypeError(`${caller} can't order ${showValue(first)} against ${showValue(value)}.`);
    }
    distinct.add(comparable(value));
  }
  distinct.delete(NaN);
  return [...distinct];
}

/**
 * For each view, row-major doubles that stand in the same order as the elements of all the views, with NaN for
 * missing. Numbers are their own keys: never write to the result.
 */
export function orderKeys(views: readonly View[], caller: string): Float64Array[] {
  if (views.every(({ data }) => isNumberArray(data))) return views.map((view) => realsOf(view, "The array"));
  if (views.some(holdsComplex)) {
    throw new TypeError(
      `${caller} needs an order, and complex numbers have none. Take real, imag or abs of them first.`,
    );
  }
  const lists = views.map(elementsOf);
  const ranks = new Map<Comparable, number>();
  let rank = 0;
  distinctValues(lists, caller)
    .sort(compare)
    .forEach((value, i, sorted) => {
      ranks.set(value, i > 0 && compare(sorted[i - 1]!, value) !== 0 ? ++rank : rank);
    });
  return lists.map((list) => Float64Array.from(list, (value) => ranks.get(comparable(value)) ?? NaN));
}
