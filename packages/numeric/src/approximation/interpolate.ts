import { checkChoice, checkOptions, checkSameLength } from "../arguments/checks.ts";
import { toFloat64, type Numbers } from "../arguments/numbers.ts";
import { warn, type WarningOptions } from "../arguments/warning.ts";
import { orderOf } from "../kernels/order.ts";
import { blend } from "../kernels/quantile.ts";
import { meanOf } from "../kernels/sum.ts";
import { countAtMost } from "../sequence/binary-search.ts";
import { pchip } from "./pchip.ts";
import { pointwise, type Curve } from "./pointwise.ts";

/** Options of {@link interpolate}. */
export interface InterpolateOptions extends WarningOptions {
  /**
   * Straight lines (the default); a natural cubic `"spline"`; `"pchip"`, cubics that never overshoot the points; or the
   * value of the `"nearest"` point, which halfway between two is the later one.
   */
  method?: "linear" | "spline" | "pchip" | "nearest";
}

/** The complete pairs in order of x, with the y of a repeated x averaged. */
function knotsOf(x: Float64Array, y: Float64Array, options: WarningOptions): [number[], number[]] {
  const order = orderOf(x).filter((i) => !Number.isNaN(x[i]) && !Number.isNaN(y[i]));
  const infinite = order.find((i) => !Number.isFinite(x[i]) || !Number.isFinite(y[i]));
  if (infinite !== undefined) throw new RangeError(`x and y must be finite, but are not at index ${infinite}.`);
  const sortedY = Float64Array.from(order, (i) => y[i]!);
  const [xs, ys]: [number[], number[]] = [[], []];
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && x[order[end]!] === x[order[start]!]) end++;
    xs.push(x[order[start]!]!);
    ys.push(meanOf(sortedY, start, end));
  }
  if (xs.length < 2) throw new RangeError(`interpolate needs at least 2 distinct x with a y, but has ${xs.length}.`);
  if (xs.length < order.length) warn(options, "repeated-x", "x has repeated values; their y were averaged.");
  return [xs, ys];
}

function linear(xs: number[], ys: number[]): (at: number) => number {
  return (at) => {
    if (at < xs[0]! || at > xs.at(-1)!) return NaN;
    const i = Math.min(countAtMost(xs, at), xs.length - 1) - 1;
    return blend(ys[i]!, ys[i + 1]!, (at - xs[i]!) / (xs[i + 1]! - xs[i]!));
  };
}

function nearest(xs: number[], ys: number[]): (at: number) => number {
  return (at) => {
    if (at < xs[0]! || at > xs.at(-1)!) return NaN;
    const i = Math.min(countAtMost(xs, at), xs.length - 1);
    return ys[at - xs[i - 1]! < xs[i]! - at ? i - 1 : i]!;
  };
}

function naturalSpline(xs: number[], ys: number[]): (at: number) => number {
  const last = xs.length - 1;
  const widths = xs.slice(1).map((x, i) => x - xs[i]!);
  const chords = widths.map((width, i) => (ys[i + 1]! - ys[i]!) / width);
  // Half the second derivative at each knot, from a tridiagonal system; it is zero at both ends.
  const bends = new Float64Array(last + 1);
  const carried = new Float64Array(last + 1);
  for (let i = 1; i < last; i++) {
    const pivot = 2 * (widths[i - 1]! + widths[i]!) - widths[i - 1]! * carried[i - 1]!;
    carried[i] = widths[i]! / pivot;
    bends[i] = (3 * (chords[i]! - chords[i - 1]!) - widths[i - 1]! * bends[i - 1]!) / pivot;
  }
  for (let i = last - 1; i > 0; i--) bends[i]! -= carried[i]! * bends[i + 1]!;
  const slopes = chords.map((chord, i) => chord - (widths[i]! * (2 * bends[i]! + bends[i + 1]!)) / 3);
  slopes.push(chords[last - 1]! + (widths[last - 1]! * bends[last - 1]!) / 3);
  return (at) => {
    const i = Math.max(0, countAtMost(xs, at) - 1);
    const offset = at - xs[i]!;
    if (offset < 0 || i === last) return ys[i]! + slopes[i]! * offset;
    return (
      ys[i]! + offset * (slopes[i]! + offset * (bends[i]! + (offset * (bends[i + 1]! - bends[i]!)) / (3 * widths[i]!)))
    );
  };
}

/**
 * A function through the points (x, y), which may come in any order. Incomplete pairs are dropped. Beyond the data
 * the spline goes on straight, as R's `splinefun` does, and the other methods give NaN, as `approxfun` does.
 *
 * @example
 * interpolate([0, 1, 3], [0, 10, 50])(2); // => 30
 */
export function interpolate(x: Numbers, y: Numbers, options: InterpolateOptions = {}): Curve {
  checkOptions(options, ["method", "onWarning"], "interpolate");
  const method = checkChoice(options.method ?? "linear", ["linear", "spline", "pchip", "nearest"], "method");
  const [across, up] = [toFloat64(x, "x"), toFloat64(y, "y")];
  checkSameLength(across.length, up.length, "x", "y");
  return pointwise({ linear, spline: naturalSpline, pchip, nearest }[method](...knotsOf(across, up, options)));
}
