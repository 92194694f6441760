import { counted, type Document, heading, matrixTable, paragraph, type View } from "@ogive/display/internal";
import {
  checkInteger,
  checkNumber,
  checkOptions,
  meanOf,
  type Numbers,
  orderOf,
  quantilesInPlace,
} from "@ogive/numeric/internal";
import { asResult, type Fields, type Forms, omittedNote } from "@ogive/stats/internal";
import { completePairs } from "./pairs.ts";

/** Options of {@link lowess}. */
export interface LowessOptions {
  /** The share of the points that each local line is fitted to. More is smoother. Default 2/3. */
  span?: number;
  /** How often the fit is repeated with less weight on outliers. Default 3. */
  iterations?: number;
  /** Points nearer than this to the last one fitted are interpolated. Default 1% of the range of `x`. */
  delta?: number;
}

/** A smooth curve: the sorted `x` and the smoothed value at each. */
export interface SmoothCurve extends Forms {
  x: Float64Array;
  y: Float64Array;
  /** The number of pairs that were smoothed. */
  n: number;
  /** How many were left out for a missing value. */
  omitted: number;
}

type Points = Pick<SmoothCurve, "x" | "y">;

/**
 * Robust locally weighted regression (Cleveland 1979, 1981), with the defaults of R's `lowess`.
 * Pairs with a missing value are dropped.
 *
 * @example
 * lowess([1, 2, 3, 4, 5, 6], [2, 4, 5, 4, 7, 8], { iterations: 0 }).y.length; // => 6
 */
export function lowess(x: Numbers, y: Numbers, options: LowessOptions = {}): SmoothCurve {
  checkOptions(options, ["span", "iterations", "delta"], "lowess");
  const span = checkNumber(options.span ?? 2 / 3, "span", { above: 0 });
  const iterations = checkInteger(options.iterations ?? 3, "iterations", { min: 0 });
  const { omitted, ...pairs } = completePairs(x, y);
  const n = pairs.x.length;
  const order = orderOf(pairs.x);
  const points = { x: pairs.x.map((_, i) => pairs.x[order[i]!]!), y: pairs.y.map((_, i) => pairs.y[order[i]!]!) };
  const range = n > 0 ? points.x[n - 1]! - points.x[0]! : 0;
  const delta = checkNumber(options.delta ?? 0.01 * range, "delta", { min: 0 });
  if (n < 2) return asResult({ ...points, n, omitted }, curveDocument);

  const neighbours = Math.max(2, Math.min(n, Math.floor(span * n + 1e-7)));
  const rounding = 16 * Number.EPSILON * points.y.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  let smooth = smoothOnce(points, new Float64Array(n).fill(1), neighbours, delta);
  for (let i = 0; i < iterations; i++) {
    const robustness = bisquareWeights(
      points.y.map((value, k) => Math.abs(value - smooth[k]!)),
      rounding,
    );
    if (!robustness) break;
    smooth = smoothOnce(points, robustness, neighbours, delta);
  }
  return asResult({ x: points.x, y: smooth, n, omitted }, curveDocument);
}

function curveDocument({ x, y, n, omitted }: Fields<SmoothCurve>, view: View): Document {
  const entry = (i: number, j: number): number => (j === 0 ? x : y)[i]!;
  return [
    heading(`Lowess curve through ${counted(n, "point")}`),
    matrixTable(view, { shape: [n, 2], names: [undefined, ["x", "y"]], entry }, 5),
    paragraph(omittedNote({ n, omitted })),
  ];
}

/** There are none when most points are fitted exactly, which leaves no scale to judge outliers by. */
function bisquareWeights(distances: Float64Array, rounding: number): Float64Array | undefined {
  const limit = 6 * quantilesInPlace(distances.slice(), [0.5])[0]!;
  if (limit <= Math.max(1e-7 * meanOf(distances), rounding)) return undefined;
  return distances.map((d) => (d <= 0.001 * limit ? 1 : d <= 0.999 * limit ? (1 - (d / limit) ** 2) ** 2 : 0));
}

function smoothOnce(points: Points, robustness: Float64Array, neighbours: number, delta: number): Float64Array {
  const { x } = points;
  const n = x.length;
  const smooth = new Float64Array(n);
  const weights = new Float64Array(n);
  for (let at = 0, left = 0, done = -1; done < n - 1;) {
    const here = x[at]!;
    while (left + neighbours < n && here - x[left]! > x[left + neighbours]! - here) left++;
    const radius = Math.max(here - x[left]!, x[left + neighbours - 1]! - here);
    const end = tricubeWeights(x, here, radius, left, robustness, weights);
    smooth[at] = localLine(points, weights, left, end, here) ?? points.y[at]!;

    for (let i = done + 1; i < at; i++) {
      const share = (x[i]! - x[done]!) / (here - x[done]!);
      smooth[i] = share * smooth[at]! + (1 - share) * smooth[done]!;
    }
    for (done = at; x[done + 1] === here; done++) smooth[done + 1] = smooth[at]!;
    for (at = done + 1; at + 1 < n && x[at + 1]! <= here + delta;) at++;
  }
  return smooth;
}

/** Fills `weights` from `start`, and returns where they end. Ties can carry that past the nearest neighbours. */
function tricubeWeights(
  x: Float64Array,
  here: number,
  radius: number,
  start: number,
  robustness: Float64Array,
  weights: Float64Array,
): number {
  for (let i = start; i < x.length; i++) {
    const distance = Math.abs(x[i]! - here);
    if (distance <= 0.001 * radius) weights[i] = robustness[i]!;
    else if (distance <= 0.999 * radius) {
      const ratio = distance / radius;
      const rest = 1 - ratio * ratio * ratio;
      weights[i] = robustness[i]! * rest * rest * rest;
    } else if (x[i]! > here) return i;
    else weights[i] = 0;
  }
  return x.length;
}

/** The weighted least squares line at `here`; the weighted mean where the points are too close to give a slope. */
function localLine({ x, y }: Points, weights: Float64Array, start: number, end: number, here: number) {
  let [total, xSum, ySum] = [0, 0, 0];
  for (let i = start; i < end; i++) {
    total += weights[i]!;
    xSum += weights[i]! * (x[i]! - here);
    ySum += weights[i]! * y[i]!;
  }
  if (total <= 0) return undefined;
  const [shift, yMean] = [xSum / total, ySum / total];
  let [squares, products] = [0, 0];
  for (let i = start; i < end; i++) {
    const deviation = x[i]! - here - shift;
    squares += weights[i]! * deviation * deviation;
    products += weights[i]! * deviation * (y[i]! - yMean);
  }
  const isSpread = Math.sqrt(squares / total) > 0.001 * (x[x.length - 1]! - x[0]!);
  return isSpread ? yMean - (shift * products) / squares : yMean;
}
