import { valuesOf } from "@ogive/data-frame/internal";
import { choose } from "@ogive/numeric";
import { checkInteger, checkNoOptions } from "@ogive/numeric/internal";
import { factorial } from "@ogive/special";
import { combinations as subsets } from "simple-statistics";
import { readVector } from "../input/categories.ts";
import type { Values } from "../input/types.ts";

/** All the lists together may hold this many items, which allows the permutations of ten. */
const MAX_ITEMS = 4e7;

function listOf<T>(items: Values<T>): T[] {
  return (Array.isArray(items) ? items : valuesOf(readVector(items, "items"))) as T[];
}

function checkSize(count: number, k: number, caller: string): void {
  if (count * k > MAX_ITEMS)
    throw new RangeError(`${caller} would give ${count} lists of ${k}, which is too many to hold.`);
}

/**
 * Every way to choose `k` of the items, in the order of R's `combn`.
 *
 * @example
 * combinations(["a", "b", "c"], 2); // => [["a", "b"], ["a", "c"], ["b", "c"]]
 */
export function combinations<T>(items: Values<T>, k: number, ...none: []): T[][] {
  checkNoOptions(none.at(0), "combinations");
  const list = listOf(items);
  const n = list.length;
  if (checkInteger(k, "k", { min: 0 }) > n) return [];
  checkSize(choose(n, k), k, "combinations");
  if (2 * k <= n) return subsets(list, k);
  // The library's work grows with every size up to k, so a large choice is made by choosing what to leave out.
  return subsets([...list.keys()], n - k)
    .reverse()
    .map((left) => list.filter((_, i) => !left.includes(i)));
}

/**
 * Every ordering of the items, or of `k` of them, in dictionary order of their positions.
 *
 * @example
 * permutations([1, 2, 3], 2); // => [[1, 2], [1, 3], [2, 1], [2, 3], [3, 1], [3, 2]]
 */
export function permutations<T>(items: Values<T>, k?: number, ...none: []): T[][] {
  checkNoOptions(none.at(0), "permutations");
  const list = listOf(items);
  const size = checkInteger(k ?? list.length, "k", { min: 0 });
  if (size > list.length) return [];
  checkSize(choose(list.length, size) * factorial(size), size, "permutations");
  const found: T[][] = [];
  const extend = (chosen: T[], rest: T[]): void => {
    if (chosen.length === size) found.push(chosen);
    else rest.forEach((item, i) => extend(chosen.concat([item]), rest.toSpliced(i, 1)));
  };
  extend([], list);
  return found;
}
