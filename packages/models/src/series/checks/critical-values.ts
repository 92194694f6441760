import { interpolate } from "@ogive/numeric";

/** Linear interpolation in a table with rising `xs`, which keeps the value at an end beyond it. */
export function lookUp(xs: readonly number[], ys: readonly number[], x: number): number {
  return interpolate(xs, ys)(Math.max(xs[0]!, Math.min(xs.at(-1)!, x)));
}
