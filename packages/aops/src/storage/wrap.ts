import { construct } from "#construct";
import { ComplexStorage } from "./complex-storage.ts";
import type { ComplexArray, NdArray, NumberArray } from "./types.ts";
import { readerOf, rowMajor, shapeText, sizeOf, type View } from "./view.ts";

/** The ndarray for a view, on the same storage. */
export function wrap<T = number>({ data, shape, stride, offset }: View): NdArray<T> {
  return construct(data, [...shape], [...stride], offset) as NdArray<T>;
}

/** The ndarray for a view, or its one element if it has no axes. */
export function wrapOrElement(view: View): unknown {
  return view.shape.length === 0 ? readerOf(view.data)(view.offset) : wrap(view);
}

function wrapWhole<T>(data: NumberArray | ComplexStorage, shape: readonly number[]): NdArray<T> {
  if (data.length !== sizeOf(shape)) {
    throw new RangeError(`Shape ${shapeText(shape)} needs ${sizeOf(shape)} elements, but there are ${data.length}.`);
  }
  return wrap(rowMajor(data, shape));
}

/** Row-major numbers as an ndarray, without a copy. */
export function wrapReal(data: NumberArray, shape: readonly number[] = [data.length]): NdArray {
  return wrapWhole(data, shape);
}

/** Row-major pairs (re, im, re, im, …) as a `complex128` ndarray, without a copy. */
export function wrapComplex(
  interleaved: Float64Array,
  shape: readonly number[] = [interleaved.length / 2],
): ComplexArray {
  return wrapWhole(new ComplexStorage(interleaved), shape);
}
