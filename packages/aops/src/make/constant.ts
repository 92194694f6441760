import { checkedSize, toShape } from "../input/to-shape.ts";
import { toRawView, toView } from "../input/to-view.ts";
import { stretch } from "../loop/broadcast.ts";
import { assign, copyView } from "../loop/copy.ts";
import { allocate, dtypeOf } from "../storage/dtype.ts";
import type { DType, ElementOf, ElementOfDType, NdArray, Shape } from "../storage/types.ts";
import { rowMajor, shapeText, type View } from "../storage/view.ts";
import { wrap } from "../storage/wrap.ts";
import { type DTypeOptions, dtypeOption } from "./array.ts";

export function zeroView(shape: readonly number[], dtype: DType = "float64"): View {
  return rowMajor(allocate(dtype, checkedSize(shape)), shape);
}

function filledView(shape: Shape, value: unknown, dtype: DType | undefined): View {
  const element = dtype ? toRawView(value, "value") : toView(value ?? null, "value");
  if (element.shape.length > 0) {
    throw new TypeError(
      `value must be one value, but has shape ${shapeText(element.shape)}. recycle repeats an array.`,
    );
  }
  const filled = zeroView(toShape(shape), dtype ?? dtypeOf(element.data));
  assign(filled, stretch(copyView(element, dtype, "value"), filled.shape));
  return filled;
}

/**
 * An array of zeros.
 *
 * @example
 * aops.zeros([2, 3]); // => [[0, 0, 0], [0, 0, 0]]
 */
export function zeros<D extends DType = "float64">(
  shape: Shape,
  options: DTypeOptions<D> = {},
): NdArray<ElementOfDType<D, unknown>> {
  return wrap(zeroView(toShape(shape), dtypeOption(options, "zeros")));
}

/** An array of ones. */
export function ones<D extends DType = "float64">(
  shape: Shape,
  options: DTypeOptions<D> = {},
): NdArray<ElementOfDType<D, unknown>> {
  return wrap(filledView(shape, 1, dtypeOption(options, "ones")));
}

/** An array to be filled in later. Don't rely on what it holds. */
export function empty<D extends DType = "float64">(
  shape: Shape,
  options: DTypeOptions<D> = {},
): NdArray<ElementOfDType<D, unknown>> {
  return wrap(zeroView(toShape(shape), dtypeOption(options, "empty")));
}

/**
 * An array with one value throughout, stored as `array` would store it.
 *
 * @example
 * aops.full(3, "x"); // => ["x", "x", "x"]
 */
export function full<T, D extends DType | undefined = undefined>(
  shape: Shape,
  value: T,
  options: DTypeOptions<D> = {},
): NdArray<ElementOfDType<D, ElementOf<T>>> {
  return wrap(filledView(shape, value, dtypeOption(options, "full")));
}
