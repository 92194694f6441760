import { checkLength } from "../input/to-shape.ts";
import { toView } from "../input/to-view.ts";
import { stretch } from "../loop/broadcast.ts";
import { assign, copyView } from "../loop/copy.ts";
import { dtypeOf } from "../storage/dtype.ts";
import type { DType, ElementOf, ElementOfDType, NdArray } from "../storage/types.ts";
import { shapeText, type View } from "../storage/view.ts";
import { wrap } from "../storage/wrap.ts";
import { type DTypeOptions, dtypeOption } from "./array.ts";
import { zeroView } from "./constant.ts";

function diagonalOf(matrix: View): View {
  return { ...matrix, shape: [Math.min(...matrix.shape)], stride: [matrix.stride[0]! + matrix.stride[1]!] };
}

/**
 * The identity matrix, with `n` rows and by default as many columns.
 *
 * @example
 * aops.eye(2, 3); // => [[1, 0, 0], [0, 1, 0]]
 */
export function eye<D extends DType = "float64">(
  n: number,
  m?: number,
  options?: DTypeOptions<D>,
): NdArray<ElementOfDType<D, unknown>>;
export function eye<D extends DType = "float64">(
  n: number,
  options: DTypeOptions<D>,
): NdArray<ElementOfDType<D, unknown>>;
export function eye(n: number, m: number | DTypeOptions = n, options: DTypeOptions = {}): NdArray<unknown> {
  if (typeof m === "object") return eye(n, n, m);
  const matrix = zeroView([checkLength(n, "n"), checkLength(m, "m")], dtypeOption(options, "eye"));
  const diagonal = diagonalOf(matrix);
  assign(diagonal, stretch(toView(1), diagonal.shape));
  return wrap(matrix);
}

/**
 * Of a vector, the square matrix with that diagonal. Of a matrix, a copy of its diagonal.
 *
 * @example
 * aops.diag([1, 2]); // => [[1, 0], [0, 2]]
 * aops.diag([[1, 2], [3, 4]]); // => [1, 4]
 */
export function diag<A, D extends DType | undefined = undefined>(
  a: A,
  options: DTypeOptions<D> = {},
): NdArray<ElementOfDType<D, ElementOf<A>>> {
  const dtype = dtypeOption(options, "diag");
  const view = toView(a);
  if (view.shape.length === 2) return wrap(copyView(diagonalOf(view), dtype));
  if (view.shape.length !== 1) {
    throw new TypeError(
      `diag takes a vector or a matrix, not shape ${shapeText(view.shape)}. eye makes an identity matrix.`,
    );
  }
  const matrix = zeroView([...view.shape, ...view.shape], dtype ?? dtypeOf(view.data));
  assign(diagonalOf(matrix), view);
  return wrap(matrix);
}
