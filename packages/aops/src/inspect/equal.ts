import { checkNumber, checkOptions } from "@ogive/numeric/internal";
import { toView } from "../input/to-view.ts";
import { applyEach } from "../map/each.ts";
import { isComplexValue } from "../storage/complex-storage.ts";
import { toComplex } from "../storage/element.ts";
import { isNdArray, isTypedArray, sameShape } from "../storage/view.ts";

/** The options of `equal`. */
export interface EqualOptions {
  /** The difference allowed between two numbers: absolute up to a size of 1 and relative above. Default 0. */
  tolerance?: number;
}

export function isMissing(value: unknown): boolean {
  return (
    value == null || value !== value || (isComplexValue(value) && (Number.isNaN(value.re) || Number.isNaN(value.im)))
  );
}

function isArrayLike(value: unknown): boolean {
  return Array.isArray(value) || isTypedArray(value) || isNdArray(value);
}

function isNumber(value: unknown): boolean {
  return typeof value === "number" || isComplexValue(value);
}

/** Whether two elements that are not missing have the same value. */
export function sameValue(x: unknown, y: unknown, tolerance = 0): boolean {
  if (x === y) return true;
  if (isNumber(x) && isNumber(y)) {
    const [z, w] = [toComplex(x, "a"), toComplex(y, "b")];
    const scale = Math.max(1, Math.hypot(z.re, z.im), Math.hypot(w.re, w.im));
    return (z.re === w.re && z.im === w.im) || Math.hypot(z.re - w.re, z.im - w.im) / scale <= (tolerance || -1);
  }
  if (typeof x === "bigint" && Number.isInteger(y)) return x === BigInt(y as number);
  if (typeof y === "bigint" && Number.isInteger(x)) return y === BigInt(x as number);
  if (x instanceof Date && y instanceof Date) return x.getTime() === y.getTime();
  return isArrayLike(x) && isArrayLike(y) && equal(x, y, { tolerance });
}

/**
 * Whether two arrays have the same shape and the same values, however those are stored. Missing equals missing.
 * To compare element by element, use `equalTo`.
 *
 * @example
 * aops.equal(aops.eye(2), [[1, 0], [0, 1]]); // => true
 * aops.equal([0.1 + 0.2], [0.3], { tolerance: 1e-12 }); // => true
 */
export function equal(a: unknown, b: unknown, options: EqualOptions = {}): boolean {
  checkOptions(options, ["tolerance"], "equal");
  const tolerance = checkNumber(options.tolerance ?? 0, "tolerance", { min: 0 });
  const views = [toView(a, "a"), toView(b, "b")] as const;
  let same = sameShape(views[0].shape, views[1].shape);
  const compare = (x: unknown, y: unknown) => {
    same &&= x === y || (isMissing(x) ? isMissing(y) : sameValue(x, y, tolerance));
  };
  if (same) applyEach(compare, views, { push() {} });
  return same;
}
