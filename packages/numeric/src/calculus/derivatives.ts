import { checkOptions } from "../arguments/checks.ts";
import type { Numbers } from "../arguments/numbers.ts";
import { checkBox, checkPoint, isInside, scalarField, type BoundsOptions, type Point } from "../arguments/point.ts";
import { ConvergenceError } from "../solve/convergence-error.ts";
import type { Derivatives } from "./differentiate.ts";
import { alongAxis, mixedDerivative, symmetric, type Site } from "./partial-derivatives.ts";

function siteOf(f: (x: never) => number, at: number | Numbers, options: BoundsOptions, caller: string): Site {
  checkOptions(options, ["lower", "upper"], caller);
  const field = scalarField(f, at);
  const x = checkPoint(at, "x");
  const box = checkBox(options, x, "x");
  const value = field(x);
  if (!Number.isFinite(value)) throw new RangeError(`f must be finite at x, [${x.join(", ")}], but is ${value}.`);
  return { f: (point) => (isInside(box, point) ? field(point) : NaN), x, value, box };
}

function notSmooth(derivative: string, estimate: number): ConvergenceError {
  return new ConvergenceError(
    `The ${derivative} did not settle: f has a kink, a jump or an edge there, or too much noise.`,
    estimate,
  );
}

/** The derivatives by each variable, with none for one that is fixed. */
function axesOf(site: Site, order: 1 | 2): (Derivatives | undefined)[] {
  return site.x.map((xi, i) => {
    if (site.box.lower[i] === site.box.upper[i]) return undefined;
    const axis = alongAxis(site, i);
    if (axis !== undefined && axis.orders >= order) return axis;
    const [name, estimate] = order === 1 ? ["derivative", axis?.first] : ["second derivative", axis?.second];
    throw notSmooth(`${name} by x[${i}] at ${xi}`, estimate ?? NaN);
  });
}

/**
 * The first derivatives of `f` at `x`, by Richardson's extrapolation, with steps that adapt to `f`. Expect about 12
 * digits. Beside a bound, or where `f` is not finite, the differences are one-sided. A variable whose bounds are equal
 * gets NaN. Throws a `ConvergenceError` where `f` is not smooth.
 *
 * @example
 * gradient(([a, b]) => a * Math.exp(b), [3, 0]); // => [1.0000000000, 3.0000000000]
 */
export function gradient<const X extends readonly number[]>(
  f: (x: Point<X>) => number,
  x: X,
  options?: BoundsOptions,
): Point<X>;
export function gradient(f: (x: number) => number, x: number, options?: BoundsOptions): number;
export function gradient(f: (x: number[]) => number, x: Numbers, options?: BoundsOptions): number[];
export function gradient(f: (x: never) => number, x: number | Numbers, options: BoundsOptions = {}): number | number[] {
  const slopes = axesOf(siteOf(f, x, options, "gradient"), 1).map((axis) => axis?.first ?? NaN);
  return typeof x === "number" ? slopes[0]! : slopes;
}

/**
 * The second derivatives of `f` at `x`, as a list of rows. They are found as in {@link gradient}, to about 10 digits.
 *
 * @example
 * hessian(([a, b]) => Math.exp(a * b) + a ** 3, [1, 0]); // => [[6.00000000, 1.00000000], [1.00000000, 1.00000000]]
 */
export function hessian<const X extends readonly number[]>(
  f: (x: Point<X>) => number,
  x: X,
  options?: BoundsOptions,
): { -readonly [I in keyof X]: Point<X> };
export function hessian(f: (x: number) => number, x: number, options?: BoundsOptions): number;
export function hessian(f: (x: number[]) => number, x: Numbers, options?: BoundsOptions): number[][];
export function hessian(
  f: (x: never) => number,
  x: number | Numbers,
  options: BoundsOptions = {},
): number | number[][] {
  const site = siteOf(f, x, options, "hessian");
  const axes = axesOf(site, 2);
  const rows = symmetric(axes.length, (i, j) => {
    if (!axes[i] || !axes[j]) return NaN;
    const entry = i === j ? axes[i].second : mixedDerivative(site, i, j, axes);
    if (Number.isNaN(entry)) throw notSmooth(`derivative by x[${j}] and x[${i}]`, NaN);
    return entry;
  });
  return typeof x === "number" ? rows[0]![0]! : rows;
}
