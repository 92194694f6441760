import type { NdArray, NumericInput } from "../storage/types.ts";
import * as complex from "./complex-scalar.ts";
import { type NumberOf, unary, type UnaryLoop } from "./elementwise.ts";

const sinLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.sin(x[i]!);
};

/** The sine of each element, which is in radians. */
export function sin<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("sin", a, sinLoop, { toComplex: complex.sin });
}

const cosLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.cos(x[i]!);
};

/** The cosine of each element, which is in radians. */
export function cos<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("cos", a, cosLoop, { toComplex: complex.cos });
}

const tanLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.tan(x[i]!);
};

/** The tangent of each element, which is in radians. */
export function tan<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("tan", a, tanLoop, { toComplex: complex.tan });
}

const asinLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.asin(x[i]!);
};

/** The inverse sine of each element, in radians. */
export function asin<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("asin", a, asinLoop, { toComplex: complex.asin });
}

const acosLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.acos(x[i]!);
};

/** The inverse cosine of each element, in radians. */
export function acos<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("acos", a, acosLoop, { toComplex: complex.acos });
}

const atanLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.atan(x[i]!);
};

/** The inverse tangent of each element, in radians. */
export function atan<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("atan", a, atanLoop, { toComplex: complex.atan });
}

const sinhLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.sinh(x[i]!);
};

/** The hyperbolic sine of each element. */
export function sinh<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("sinh", a, sinhLoop, { toComplex: complex.sinh });
}

const coshLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.cosh(x[i]!);
};

/** The hyperbolic cosine of each element. */
export function cosh<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("cosh", a, coshLoop, { toComplex: complex.cosh });
}

const tanhLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.tanh(x[i]!);
};

/** The hyperbolic tangent of each element. */
export function tanh<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("tanh", a, tanhLoop, { toComplex: complex.tanh });
}

const asinhLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.asinh(x[i]!);
};

/** The inverse hyperbolic sine of each element. */
export function asinh<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("asinh", a, asinhLoop, { toComplex: complex.asinh });
}

const acoshLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.acosh(x[i]!);
};

/** The inverse hyperbolic cosine of each element. */
export function acosh<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("acosh", a, acoshLoop, { toComplex: complex.acosh });
}

const atanhLoop: UnaryLoop = (out, x) => {
  for (let i = 0; i < x.length; i++) out[i] = Math.atanh(x[i]!);
};

/** The inverse hyperbolic tangent of each element. */
export function atanh<A extends NumericInput>(a: A): NdArray<NumberOf<A>> {
  return unary("atanh", a, atanhLoop, { toComplex: complex.atanh });
}
