import type { Box } from "../arguments/point.ts";
import { differentiate, THREE_DIGITS, type Derivatives, type Line } from "./differentiate.ts";

/** A function of several variables at one point. It is not finite outside the box. */
export interface Site {
  f: (x: number[]) => number;
  x: number[];
  value: number;
  box: Box;
}

/** Below this, a coordinate is more likely a rounded 0 than a sign of its variable's scale. */
const NEARLY_ZERO = 1e-7;

/** The line on which each listed coordinate moves at its own pace, a power of two. */
function lineThrough({ f, x, value }: Site, paces: [index: number, pace: number][]): Line {
  const offsets = paces.map(([i, pace]) => Math.abs(x[i]! / pace));
  const offset = Math.max(...offsets);
  return {
    value,
    offset,
    at: (t) => f(paces.reduce((moved, [i, pace]) => moved.with(i, x[i]! + t * pace), x)),
    exact: (t) => offset + t - offset,
  };
}

/** The first two derivatives by the variable `i`. The first steps leave its sign alone. */
export function alongAxis(site: Site, i: number): Derivatives | undefined {
  const size = Math.abs(site.x[i]!);
  return differentiate(lineThrough(site, [[i, 1]]), 0.2347 * (size > NEARLY_ZERO ? size : 1));
}

/** The mixed derivative by two variables, from the curvature along their diagonal. NaN if it cannot be found. */
export function mixedDerivative(site: Site, i: number, j: number, axes: (Derivatives | undefined)[]): number {
  const [a, b] = [axes[i]!, axes[j]!];
  // A variable that changes f far more than the other would drown it.
  const share = Math.max(Math.min(a.variation, b.variation), Math.abs(site.value)) || Infinity;
  const paceOf = (k: number, { step, variation }: Derivatives): number => {
    const inward = site.box.upper[k]! - site.x[k]! >= site.x[k]! - site.box.lower[k]! ? 1 : -1;
    return inward * 2 ** Math.round(Math.log2(step * Math.min(1, Math.sqrt(share / variation))));
  };
  const u = paceOf(i, a);
  // Where f ends without a bound, it may be defined along the other diagonal only.
  for (const v of [paceOf(j, b), -paceOf(j, b)]) {
    const line = lineThrough(site, [
      [i, u],
      [j, v],
    ]);
    const diagonal = differentiate(line, 0.7, Math.min(a.noise, b.noise));
    // Along the diagonal f may be constant but for rounding, so its error is also judged by the axes.
    const allowed = THREE_DIGITS * (a.variation * (u / a.step) ** 2 + b.variation * (v / b.step) ** 2);
    if (diagonal && (diagonal.orders === 2 || diagonal.secondError <= allowed))
      return (diagonal.second - a.second * u * u - b.second * v * v) / (2 * u * v);
  }
  return NaN;
}

/** The symmetric matrix of order `n` whose lower triangle is given. */
export function symmetric(n: number, entry: (i: number, j: number) => number): number[][] {
  const triangle = Array.from({ length: n }, (_, i) => Array.from({ length: i + 1 }, (_, j) => entry(i, j)));
  return triangle.map((row, i) => triangle.map((other, j) => (j <= i ? row[j]! : other[i]!)));
}

/** A step for one plain difference, which balances the function's noise against its curvature. */
export function differenceStep({ step, noise, variation }: Derivatives): number {
  return variation > 0 ? step * Math.min(0.1, Math.cbrt(noise / variation)) : 1e-5 * step;
}

/** Central differences of each of `f`'s values by the variable `i`, or one-sided ones where `f` ends. */
export function plainDifferences(
  f: (x: number[]) => number[],
  x: number[],
  values: number[],
  i: number,
  step: number,
): number[] {
  const [ahead, behind] = [f(x.with(i, x[i]! + step)), f(x.with(i, x[i]! - step))];
  return values.map((value, k) => {
    const [above, below] = [ahead[k]!, behind[k]!];
    if (Number.isFinite(above - below)) return (above - below) / (2 * step);
    return Number.isFinite(above) ? (above - value) / step : Number.isFinite(below) ? (value - below) / step : 0;
  });
}
