import { checkOptions } from "@ogive/numeric/internal";
import { toRawView, toView } from "../input/to-view.ts";
import { copyView } from "../loop/copy.ts";
import { checkDType } from "../storage/dtype.ts";
import type { DType, ElementOf, ElementOfDType, NdArray } from "../storage/types.ts";
import { wrap } from "../storage/wrap.ts";

/** The option of every function that makes an array of a chosen type. */
export interface DTypeOptions<D extends DType | undefined = DType> {
  /** How the elements are stored. A value that the type can't hold is an error; it is never wrapped or truncated. */
  dtype?: D;
}

/** Checks options that may hold only `dtype`, and returns it. */
export function dtypeOption(options: DTypeOptions<DType | undefined>, caller: string): DType | undefined {
  checkOptions(options, ["dtype"], caller);
  return checkDType(options.dtype);
}

function copyAs<T>(values: unknown, dtype: DType | undefined): NdArray<T> {
  return wrap(copyView(dtype ? toRawView(values, "The array") : toView(values), dtype));
}

/**
 * A new row-major array of some values. By default numbers are stored as float64 with NaN for missing, `{ re, im }` as
 * complex128, and anything else as it is; a typed array or an ndarray keeps its type.
 *
 * @example
 * aops.array([[1, 2, 3], [4, 5, 6]]).get(1, 2); // => 6
 * aops.array([1, 2], { dtype: "int32" }).dtype; // => "int32"
 */
export function array<A, D extends DType | undefined = undefined>(
  values: A,
  options: DTypeOptions<D> = {},
): NdArray<ElementOfDType<D, ElementOf<A>>> {
  return copyAs(values, dtypeOption(options, "array"));
}

/** A contiguous copy on storage of its own, of the same type unless `dtype` says otherwise. */
export function copy<A, D extends DType | undefined = undefined>(
  a: A,
  options: DTypeOptions<D> = {},
): NdArray<ElementOfDType<D, ElementOf<A>>> {
  return copyAs(a, dtypeOption(options, "copy"));
}
