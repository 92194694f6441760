import { toRawView, toView } from "../input/to-view.ts";
import { dtypeOf } from "../storage/dtype.ts";
import type { DType } from "../storage/types.ts";
import { shapeText, sizeOf } from "../storage/view.ts";

/**
 * The length of each axis. A lone value has no axes.
 *
 * @example
 * aops.dims([[1, 2, 3], [4, 5, 6]]); // => [2, 3]
 */
export function dims(a: unknown): number[] {
  const { nrow, ncol } = (a ?? {}) as { nrow?: unknown; ncol?: unknown };
  // A frame has a shape even when its columns would not make a matrix.
  if (typeof nrow === "number" && typeof ncol === "number") return [nrow, ncol];
  return [...toRawView(a, "The array").shape];
}

/** The number of elements. */
export function size(a: unknown): number {
  return sizeOf(dims(a));
}

/** The number of axes. The rank of a matrix in linear algebra is `linalg.rank`. */
export function rank(a: unknown): number {
  return dims(a).length;
}

function matrixShape(a: unknown, caller: string): number[] {
  const shape = dims(a);
  if (shape.length === 2) return shape;
  throw new TypeError(`${caller} takes a matrix, but the array has shape ${shapeText(shape)}. Use dims.`);
}

/** The number of rows of a matrix. */
export function nrow(a: unknown): number {
  return matrixShape(a, "nrow")[0]!;
}

/** The number of columns of a matrix. */
export function ncol(a: unknown): number {
  return matrixShape(a, "ncol")[1]!;
}

/**
 * How the elements are stored. It differs from ndarray's own `a.dtype` for complex arrays, which that calls `"generic"`.
 *
 * @example
 * aops.dtype([{ re: 1, im: 2 }]); // => "complex128"
 */
export function dtype(a: unknown): DType {
  return dtypeOf(toView(a).data);
}
