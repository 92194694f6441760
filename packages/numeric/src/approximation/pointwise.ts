import { toFloat64, type Numbers } from "../arguments/numbers.ts";

/** A function of one number that also takes a sample, and then gives a value for each point. */
export interface Curve {
  (xs: Numbers): Float64Array;
  (x: number): number;
}

/** Lets a function of one number take a sample too. A missing point gives NaN. */
export function pointwise(f: (x: number) => number): Curve {
  const at = (x: number): number => (Number.isNaN(x) ? NaN : f(x));
  return ((x: number | Numbers) =>
    typeof x === "number" || x == null ? at(x ?? NaN) : toFloat64(x, "x").map(at)) as Curve;
}
