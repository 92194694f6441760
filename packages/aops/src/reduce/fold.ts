import { checkFunction } from "@ogive/numeric/internal";
import { alignedViews, applyEach, type Callback, type ElementsOf } from "../map/each.ts";

/** Reduces values as they arrive, starting from the first. */
export class Fold<T> {
  readonly #reduce: (accumulated: T, value: T) => T;
  #started = false;
  #accumulated: T | undefined;

  constructor(reduce: (accumulated: T, value: T) => T) {
    checkFunction(reduce, "reduce");
    this.#reduce = reduce;
  }

  push(value: T): void {
    this.#accumulated = this.#started ? this.#reduce(this.#accumulated as T, value) : value;
    this.#started = true;
  }

  result(messageIfEmpty: string): T {
    if (!this.#started) throw new RangeError(messageIfEmpty);
    return this.#accumulated as T;
  }
}

/**
 * Folds the results of `each(f, ...arrays)` in row-major order, without storing them.
 *
 * @example
 * aops.eachReduce(Math.max, (x, y) => Math.abs(x - y), [1, 5], [2, 2]); // => 3
 */
export function eachReduce<Arrays extends unknown[], R = number>(
  reduce: (accumulated: R, value: R) => R,
  f: (...elements: NoInfer<ElementsOf<Arrays>>) => R,
  ...arrays: Arrays
): NoInfer<R> {
  checkFunction(f, "f");
  const fold = new Fold(reduce);
  applyEach(f as Callback, alignedViews(arrays), fold);
  return fold.result("eachReduce has nothing to reduce: the arrays are empty.");
}
