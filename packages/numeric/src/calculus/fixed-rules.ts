import { checkInteger, checkNoOptions, checkNumber, checkSameLength } from "../arguments/checks.ts";
import { toFloat64, type Numbers } from "../arguments/numbers.ts";
import { finiteValued } from "../arguments/user-function.ts";
import { sumOf } from "../kernels/sum.ts";
import { evenlySpaced } from "../sequence/seq.ts";

/**
 * The integral of `f` from `a` to `b` by Simpson's rule on `n` equal steps; `n` must be even.
 *
 * @example
 * simpson((x) => x ** 3, 0, 2, 2); // => 4
 */
export function simpson(f: (x: number) => number, a: number, b: number, n = 100): number {
  const at = finiteValued(f);
  if (checkInteger(n, "n", { min: 2 }) % 2 !== 0) throw new RangeError(`n must be even, not ${n}.`);
  const nodes = evenlySpaced(checkNumber(a, "a"), checkNumber(b, "b"), n + 1);
  return (sumOf(nodes.map((x, i) => at(x) * (i % n === 0 ? 1 : i % 2 === 1 ? 4 : 2))) * (b - a)) / (3 * n);
}

/**
 * The area under the points (x, y) by the trapezoid rule; x is 0, 1, 2, … by default. Incomplete pairs are dropped,
 * so a gap is bridged by a straight line.
 *
 * @example
 * trapz([0, 1, 4], [0, 1, 2]); // => 3
 */
export function trapz(y: Numbers, x?: Numbers, ...none: []): number {
  checkNoOptions(none.at(0), "trapz");
  const heights = toFloat64(y, "y");
  const places = x === undefined ? heights.map((_, i) => i) : toFloat64(x, "x");
  checkSameLength(heights.length, places.length, "y", "x");
  let previous = -1;
  const areas = heights.map((height, i) => {
    if (Number.isNaN(height) || Number.isNaN(places[i])) return 0;
    const area = previous < 0 ? 0 : ((places[i]! - places[previous]!) * (height + heights[previous]!)) / 2;
    previous = i;
    return area;
  });
  return sumOf(areas);
}
