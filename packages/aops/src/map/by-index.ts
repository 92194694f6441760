import { checkFunction, checkOptions } from "@ogive/numeric/internal";
import { toShape } from "../input/to-shape.ts";
import { Collector } from "../loop/collect.ts";
import { forEachSubscripts } from "../loop/subscripts.ts";
import { Fold } from "../reduce/fold.ts";
import { sum } from "../reduce/moments.ts";
import type { Complex, NdArray, RealValue, Shape, Stored } from "../storage/types.ts";
import { wrap } from "../storage/wrap.ts";

/**
 * Calls `f` with every combination of subscripts of a shape, the last varying fastest.
 *
 * @example
 * const seen: string[] = [];
 * aops.forEachIndex([2, 2], (i, j) => seen.push(`${i}${j}`));
 * seen; // => ["00", "01", "10", "11"]
 */
export function forEachIndex(shape: Shape, f: (...subscripts: number[]) => unknown): void {
  checkFunction(f, "f");
  forEachSubscripts(toShape(shape), (subscripts) => f(...subscripts));
}

/**
 * The array whose element at each combination of subscripts is the result of `f` on them.
 *
 * @example
 * aops.eachIndex([2, 3], (i, j) => 10 * i + j); // => [[0, 1, 2], [10, 11, 12]]
 */
export function eachIndex<R>(shape: Shape, f: (...subscripts: number[]) => R): NdArray<Stored<R>> {
  checkFunction(f, "f");
  const lengths = toShape(shape);
  const results = new Collector(lengths);
  forEachSubscripts(lengths, (subscripts) => results.push(f(...subscripts)));
  return wrap(results.inferred());
}

/**
 * The compensated sum of `f` over every combination of subscripts. A missing term makes it NaN, so a read
 * outside an array can't pass unnoticed.
 *
 * @example
 * const a = aops.array([[1, 2], [3, 4]]);
 * aops.sumIndex(2, (i) => a.get(i, i)); // => 5
 */
export function sumIndex(shape: Shape, f: (...subscripts: number[]) => RealValue): number;
export function sumIndex(shape: Shape, f: (...subscripts: number[]) => Complex): Complex;
export function sumIndex(shape: Shape, f: (...subscripts: number[]) => RealValue | Complex): number | Complex {
  return sum(eachIndex(shape, f), { missing: "propagate" });
}

/**
 * Folds the results of `f` over every combination of subscripts, in row-major order, starting from `initial` or else
 * from the first result.
 *
 * @example
 * aops.reduceIndex([3, 4], Math.max, (i, j) => i * j); // => 6
 */
export function reduceIndex<R = number>(
  shape: Shape,
  reduce: (accumulated: R, value: R) => R,
  f: (...subscripts: number[]) => R,
  options: { initial?: NoInfer<R> } = {},
): NoInfer<R> {
  checkOptions(options, ["initial"], "reduceIndex");
  checkFunction(f, "f");
  const fold = new Fold(reduce);
  if (options.initial !== undefined) fold.push(options.initial);
  forEachSubscripts(toShape(shape), (subscripts) => fold.push(f(...subscripts)));
  return fold.result("reduceIndex has nothing to reduce: the shape is empty. Pass { initial }.");
}
