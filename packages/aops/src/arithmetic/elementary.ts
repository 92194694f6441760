import { checkNumber } from "@ogive/numeric/internal";
import type { NdArray, NumericInput, RealInput } from "../storage/types.ts";
import * as complex from "./complex-scalar.ts";
import { type NumberOf, unary, type UnaryLoop } from "./elementwise.ts";

const negateLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = 0 - x[i]!;
};

/** Each element with its sign changed. */
export function negate<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("negate", a, negateLoop, { toComplex: complex.negate });
}

const absLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.abs(x[i]!);
};

/**
 * The absolute value of each element; of a complex one, the modulus.
 *
 * @example
 * aops.abs([-2, { re: 3, im: 4 }]); // => [2, 5]
 */
export function abs(a: NumericInput): NdArray {
  return unary("abs", a, absLoop, { toReal: (z) => Math.hypot(z.re, z.im) });
}

const signLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.sign(x[i]!);
};

/** -1, 0 or 1 for each element. */
export function sign(a: RealInput): NdArray {
  return unary("sign", a, signLoop);
}

const sqrtLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.sqrt(x[i]!);
};

/**
 * The square root of each element. That of a negative number is NaN, unless the array is complex.
 *
 * @example
 * aops.sqrt([4, 9]); // => [2, 3]
 */
export function sqrt<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("sqrt", a, sqrtLoop, { toComplex: complex.sqrt });
}

const expLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.exp(x[i]!);
};

/** e to the power of each element. */
export function exp<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("exp", a, expLoop, { toComplex: complex.exp });
}

const expm1Loop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.expm1(x[i]!);
};

/** `exp(a) - 1`, accurate near 0. */
export function expm1(a: RealInput): NdArray {
  return unary("expm1", a, expm1Loop);
}

const logLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.log(x[i]!);
};

/**
 * The logarithm of each element, natural unless a `base` is given; of a complex one, the principal value.
 *
 * @example
 * aops.log([1, Math.E]); // => [0, 1]
 */
export function log<A extends NumericInput>(a: A, base?: number): NdArray<NumberOf<A>> {
  if (base === undefined) return unary("log", a, logLoop, { toComplex: complex.log });
  const divisor = Math.log(checkNumber(base, "base", { above: 0 }));
  const anyBaseLoop: UnaryLoop = (out, x) => out.set(x.map((value) => Math.log(value) / divisor));
  return unary("log", a, base === 2 ? log2Loop : base === 10 ? log10Loop : anyBaseLoop, {
    toComplex: (z) => complex.divide(complex.log(z), { re: divisor, im: 0 }),
  });
}

const log1pLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.log1p(x[i]!);
};

/** `log(1 + a)`, accurate near 0. */
export function log1p(a: RealInput): NdArray {
  return unary("log1p", a, log1pLoop);
}

const log2Loop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.log2(x[i]!);
};

/** The logarithm to base 2 of each element. */
export function log2(a: RealInput): NdArray {
  return unary("log2", a, log2Loop);
}

const log10Loop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.log10(x[i]!);
};

/** The logarithm to base 10 of each element. */
export function log10(a: RealInput): NdArray {
  return unary("log10", a, log10Loop);
}
