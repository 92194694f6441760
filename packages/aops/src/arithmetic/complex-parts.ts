import type { NdArray, NumericInput } from "../storage/types.ts";
import { type NumberOf, unary, type UnaryLoop } from "./elementwise.ts";

const copyLoop: UnaryLoop = (out, x) => out.set(x);

/**
 * The real part of each element, in a new array.
 *
 * @example
 * aops.real([{ re: 1, im: 2 }]); // => [1]
 */
export function real(a: NumericInput): NdArray {
  return unary("real", a, copyLoop, { toReal: (z) => z.re });
}

/** The imaginary part of each element, in a new array. That of a real number is 0. */
export function imag(a: NumericInput): NdArray {
  return unary("imag", a, (out) => out.fill(0), { toReal: (z) => z.im });
}

/** The complex conjugate of each element. */
export function conj<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("conj", a, copyLoop, { toComplex: (z) => ({ re: z.re, im: 0 - z.im }) });
}

/** The argument of each element, from -π to π. */
export function angle(a: NumericInput): NdArray {
  return unary("angle", a, (out, x) => out.set(x.map((re) => Math.atan2(0, re))), {
    toReal: (z) => Math.atan2(z.im, z.re),
  });
}
