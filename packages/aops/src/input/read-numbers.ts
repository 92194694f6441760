import { elementsOf, forEachElement } from "../loop/elements.ts";
import { forEachRun } from "../loop/strided-loop.ts";
import { ComplexStorage, isComplexValue } from "../storage/complex-storage.ts";
import { toComplex, toReal } from "../storage/element.ts";
import { separate } from "../storage/planes.ts";
import type { NumberArray } from "../storage/types.ts";
import { type Data, isContiguous, isTypedArray, rowMajor, shapeText, sizeOf, type View } from "../storage/view.ts";
import { toView } from "./to-view.ts";

/** Contiguous row-major doubles. `data` may be the caller's own storage: never write to it. */
export interface Dense {
  readonly data: Float64Array;
  readonly shape: readonly number[];
}

export interface DenseMatrix {
  /** Row-major. It may be the caller's own storage: never write to it. */
  readonly data: Float64Array;
  readonly rows: number;
  readonly columns: number;
}

export function isNumberArray(data: Data): data is NumberArray {
  return isTypedArray(data) && !(data instanceof BigInt64Array || data instanceof BigUint64Array);
}

function gatherRun(from: Float64Array, at: number, step: number, to: Float64Array, start: number, n: number): void {
  for (let i = start, end = start + n; i < end; i++, at += step) to[i] = from[at]!;
}

/** The elements of a view as contiguous doubles, copied only if they must be. */
export function realsOf(view: View, name: string): Float64Array {
  const { data, shape, offset } = view;
  const size = sizeOf(shape);
  if (isNumberArray(data) && isContiguous(view)) {
    const part = size === data.length ? data : data.subarray(offset, offset + size);
    return part instanceof Float64Array ? part : new Float64Array(part);
  }
  const reals = new Float64Array(size);
  if (data instanceof Float64Array) {
    forEachRun(shape, [view, rowMajor(reals, shape)], (length, starts, steps) => {
      gatherRun(data, starts[0]!, steps[0]!, reals, starts[1]!, length);
    });
  } else {
    forEachElement(view, (value, position) => {
      reals[position] = toReal(value, name);
    });
  }
  return reals;
}

/** The elements of a view as contiguous (re, im) pairs, copied only if they must be. */
export function pairsOf(view: View, name: string): Float64Array {
  const { data, shape, offset } = view;
  const size = sizeOf(shape);
  if (data instanceof ComplexStorage && isContiguous(view)) {
    return data.interleaved.subarray(2 * offset, 2 * (offset + size));
  }
  const pairs = new ComplexStorage(new Float64Array(2 * size));
  forEachElement(view, (value, position) => pairs.set(position, toComplex(value, name)));
  return pairs.interleaved;
}

export function holdsComplex(view: View): boolean {
  if (view.data instanceof ComplexStorage) return true;
  return !isTypedArray(view.data) && elementsOf(view).some(isComplexValue);
}

/** Whether an input holds complex numbers. Pass it the result of `toView` to avoid reading nested arrays twice. */
export function isComplex(input: unknown, name = "The array"): boolean {
  return holdsComplex(toView(input, name));
}

/** Any input as doubles. Missing values become NaN and booleans 0 or 1; text, dates and complex numbers are errors. */
export function readReal(input: unknown, name = "The array"): Dense {
  const view = toView(input, name);
  return { data: realsOf(view, name), shape: view.shape };
}

/** Any real or complex input as (re, im) pairs, so that `data` has two entries for each element. */
export function readComplex(input: unknown, name = "The array"): Dense {
  const view = toView(input, name);
  return { data: pairsOf(view, name), shape: view.shape };
}

function wrongRank(name: string, wanted: string, shape: readonly number[]): TypeError {
  const found = shape.length === 0 ? "is a single value" : `has shape ${shapeText(shape)}`;
  return new TypeError(`${name} must be a ${wanted}, but it ${found}.`);
}

/** `readReal` for an input that must have one axis. The result may be the caller's storage: never write to it. */
export function readVector(input: unknown, name = "The vector"): Float64Array {
  const view = toView(input, name);
  if (view.shape.length !== 1) throw wrongRank(name, "vector", view.shape);
  return realsOf(view, name);
}

/** `readReal` for an input that must have two axes. */
export function readMatrix(input: unknown, name = "The matrix"): DenseMatrix {
  const view = toView(input, name);
  if (view.shape.length !== 2) throw wrongRank(name, "matrix", view.shape);
  return { data: realsOf(view, name), rows: view.shape[0]!, columns: view.shape[1]! };
}

/** The contiguous real parts of a view, followed by the imaginary parts if it is complex. Never write to the former. */
export function planesOf(view: View, name: string): Float64Array[] {
  return holdsComplex(view) ? separate(pairsOf(view, name)) : [realsOf(view, name)];
}
