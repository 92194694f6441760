import type { NdArray, NumericInput, RealInput } from "../storage/types.ts";
import * as complex from "./complex-scalar.ts";
import { binary, type BinaryLoop, type NumberOf } from "./elementwise.ts";
import { floorMod, realPower } from "./scalar.ts";

const addLoop: BinaryLoop = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = x[i]! + y[j]!;
};

/**
 * `a + b`, element by element, with NumPy's broadcasting. Like all arithmetic it gives float64 or complex128, so
 * integers never wrap around.
 *
 * @example
 * aops.add([[1, 2], [3, 4]], [10, 20]); // => [[11, 22], [13, 24]]
 */
export function add<A extends NumericInput, B extends NumericInput>(a: A, b: B): NdArray<NumberOf<A | B>> {
  return binary("add", a, b, addLoop, complex.add);
}

const subtractLoop: BinaryLoop = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = x[i]! - y[j]!;
};

/**
 * `a - b`, element by element, with broadcasting.
 *
 * @example
 * aops.subtract([5, 7], 1); // => [4, 6]
 */
export function subtract<A extends NumericInput, B extends NumericInput>(a: A, b: B): NdArray<NumberOf<A | B>> {
  return binary("subtract", a, b, subtractLoop, complex.subtract);
}

const multiplyLoop: BinaryLoop = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = x[i]! * y[j]!;
};

/**
 * `a * b`, element by element, with broadcasting. The matrix product is `linalg.matmul`.
 *
 * @example
 * aops.multiply([[1], [2]], [3, 4]); // => [[3, 4], [6, 8]]
 */
export function multiply<A extends NumericInput, B extends NumericInput>(a: A, b: B): NdArray<NumberOf<A | B>> {
  return binary("multiply", a, b, multiplyLoop, complex.multiply);
}

const divideLoop: BinaryLoop = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = x[i]! / y[j]!;
};

/**
 * `a / b`, element by element, with broadcasting.
 *
 * @example
 * aops.divide(1, [2, 4]); // => [0.5, 0.25]
 */
export function divide<A extends NumericInput, B extends NumericInput>(a: A, b: B): NdArray<NumberOf<A | B>> {
  return binary("divide", a, b, divideLoop, complex.divide);
}

const powerLoop: BinaryLoop = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = realPower(x[i]!, y[j]!);
};

/**
 * `a` to the power `b`, element by element, with broadcasting.
 *
 * @example
 * aops.power([2, 3], 2); // => [4, 9]
 */
export function power<A extends NumericInput, B extends NumericInput>(a: A, b: B): NdArray<NumberOf<A | B>> {
  return binary("power", a, b, powerLoop, complex.power);
}

const modLoop: BinaryLoop = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = floorMod(x[i]!, y[j]!);
};

/**
 * The remainder of `a / b` with the sign of `b`, as R's `%%` and unlike JavaScript's `%`.
 *
 * @example
 * aops.mod([-1, 7], 3); // => [2, 1]
 */
export function mod(a: RealInput, b: RealInput): NdArray {
  return binary("mod", a, b, modLoop);
}

const minimumLoop: BinaryLoop = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = Math.min(x[i]!, y[j]!);
};

/** The smaller of `a` and `b`, element by element, with broadcasting. Missing propagates. */
export function minimum(a: RealInput, b: RealInput): NdArray {
  return binary("minimum", a, b, minimumLoop);
}

const maximumLoop: BinaryLoop = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = Math.max(x[i]!, y[j]!);
};

/** The larger of `a` and `b`, element by element, with broadcasting. Missing propagates. */
export function maximum(a: RealInput, b: RealInput): NdArray {
  return binary("maximum", a, b, maximumLoop);
}

const atan2Loop: BinaryLoop = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = Math.atan2(x[i]!, y[j]!);
};

/** The angle, from -π to π, of the point whose ordinate is `a` and whose abscissa is `b`. */
export function atan2(a: RealInput, b: RealInput): NdArray {
  return binary("atan2", a, b, atan2Loop);
}
