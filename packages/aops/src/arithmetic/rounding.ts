import { checkInteger, checkOptions } from "@ogive/numeric/internal";
import type { NdArray, NumericInput, RealInput } from "../storage/types.ts";
import { type NumberOf, unary, type UnaryLoop } from "./elementwise.ts";
import { roundHalfEven, roundingTo } from "./scalar.ts";

const floorLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.floor(x[i]!);
};

/** Each element rounded down. */
export function floor(a: RealInput): NdArray {
  return unary("floor", a, floorLoop);
}

const ceilLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.ceil(x[i]!);
};

/** Each element rounded up. */
export function ceil(a: RealInput): NdArray {
  return unary("ceil", a, ceilLoop);
}

const truncLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.trunc(x[i]!);
};

/** Each element rounded towards zero. */
export function trunc(a: RealInput): NdArray {
  return unary("trunc", a, truncLoop);
}

const roundLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = roundHalfEven(x[i]!);
};

/**
 * Each element rounded to `digits` decimal places (default 0; negative for tens, hundreds and so on). Halves go to the
 * even neighbour, as in R and NumPy and unlike `Math.round`.
 *
 * @example
 * aops.round([0.5, 1.5, 2.5]); // => [0, 2, 2]
 * aops.round([3.14159], 2); // => [3.14]
 */
export function round<A extends NumericInput>(a: A, digits: number | { digits?: number } = 0): NdArray<NumberOf<A>> {
  if (typeof digits === "object") {
    checkOptions(digits, ["digits"], "round");
    return round(a, digits.digits);
  }
  const nearest = checkInteger(digits, "digits") === 0 ? roundHalfEven : roundingTo(digits);
  const loop: UnaryLoop =
    digits === 0
      ? roundLoop
      : (out, x) => {
          for (let i = 0; i < x.length; i++) out[i] = nearest(x[i]!);
        };
  return unary("round", a, loop, { toComplex: (z) => ({ re: nearest(z.re), im: nearest(z.im) }) });
}
