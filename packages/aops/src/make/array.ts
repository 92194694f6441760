import { toRawView, toView } from "../input/to-view.ts";
import { copyView } from "../loop/copy.ts";
import { checkDType } from "../storage/dtype.ts";
import type { DType, ElementOf, ElementOfDType, NdArray } from "../storage/types.ts";
import { wrap } from "../storage/wrap.ts";

/** The option of every function that makes an array of a chosen type. */
export interface DTypeOptions<D extends DType | undefined = DType> {
  /** How the elements are stored. */
  dtype?: D;
}

/** A new array. */
export function array<A, D extends DType | undefined = undefined>(
  values: A,
  options: DTypeOptions<D> = {},
): NdArray<ElementOfDType<D, ElementOf<A>>> {
  const dtype = checkDType(options.dtype);
  return wrap(copyView(dtype ? toRawView(values, "The array") : toView(values), dtype));
}
