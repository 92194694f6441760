import { checkNumber, checkOptions } from "../arguments/checks.ts";
import { toFloat64, type Numbers } from "../arguments/numbers.ts";

/** Options of {@link approxEqual}. */
export interface ApproxEqualOptions {
  /** The largest relative difference; absolute when both numbers are smaller than it. Default 1.5e-8, as in R. */
  tolerance?: number;
}

type Comparable = number | null | undefined | Numbers | readonly Comparable[];

function partsOf(value: Comparable, name: string): ArrayLike<Comparable> {
  return Array.isArray(value) ? value : toFloat64(value as Numbers, name);
}

function close(a: Comparable, b: Comparable, tolerance: number): boolean {
  const [x, y] = [a ?? NaN, b ?? NaN];
  if (typeof x === "number" && typeof y === "number") {
    if (!Number.isFinite(x) || !Number.isFinite(y)) return Object.is(x, y);
    const size = Math.max(Math.abs(x), Math.abs(y));
    return Math.abs(x - y) <= tolerance * (size > tolerance ? size : 1);
  }
  const left = typeof x === "number" ? undefined : partsOf(x, "a");
  const right = typeof y === "number" ? undefined : partsOf(y, "b");
  if (left === undefined || left.length !== right?.length) return false;
  return Array.from(left).every((part, i) => close(part, right[i], tolerance));
}

/**
 * Whether two numbers, or two samples or nested arrays at every place, are equal but for rounding. A missing value
 * equals only a missing value.
 *
 * @example
 * approxEqual(0.1 + 0.2, 0.3); // => true
 */
export function approxEqual(a: Comparable, b: Comparable, options: ApproxEqualOptions = {}): boolean {
  checkOptions(options, ["tolerance"], "approxEqual");
  return close(a, b, checkNumber(options.tolerance ?? 1.5e-8, "tolerance", { min: 0 }));
}
