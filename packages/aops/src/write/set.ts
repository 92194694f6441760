import { partitionView, subView } from "../views/parts.ts";
import { overwrite } from "./overwrite.ts";

/**
 * Overwrites every element of `a` with one value, or with the elements of an array of the same shape. Returns `a`.
 *
 * @example
 * const a = aops.zeros([2, 2]);
 * aops.fill(aops.partition(a, 1), 7);
 * a; // => [[0, 0], [7, 7]]
 */
export function fill<A extends object>(a: A, value: unknown): A {
  overwrite(a, (whole) => whole, value);
  return a;
}

/**
 * Overwrites `sub(a, ...subscripts)` with one value, or with an array of that part's shape. Returns `a`.
 *
 * @example
 * aops.setSub(aops.zeros([2, 2]), [1], [3, 4]); // => [[0, 0], [3, 4]]
 */
export function setSub<A extends object>(a: A, subscripts: readonly number[], value: unknown): A;
export function setSub<A extends object>(a: A, ...subscriptsThenValue: [...subscripts: number[], value: unknown]): A;
export function setSub(a: object, ...rest: unknown[]): object {
  if (rest.length < 2) throw new TypeError("setSub takes an array, subscripts and a value.");
  const subscripts = rest.length === 2 && Array.isArray(rest[0]) ? (rest[0] as unknown[]) : rest.slice(0, -1);
  overwrite(a, (whole) => subView(whole, subscripts), rest.at(-1));
  return a;
}

/**
 * Overwrites `partition(a, start, end)` with one value, or with an array of that part's shape. Returns `a`.
 *
 * @example
 * aops.setPartition(aops.zeros(4), 1, 3, [5, 6]); // => [0, 5, 6, 0]
 */
export function setPartition<A extends object>(a: A, start: number, end: number | undefined, value: unknown): A {
  if (value === undefined) throw new TypeError("setPartition takes an array, start, end and a value. Missing is null.");
  overwrite(a, (whole) => partitionView(whole, start, end), value);
  return a;
}
