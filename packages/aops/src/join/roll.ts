import { checkInteger } from "@ogive/numeric/internal";
import { toAxis } from "../input/positions.ts";
import { toView } from "../input/to-view.ts";
import { assign } from "../loop/copy.ts";
import { allocate, dtypeOf } from "../storage/dtype.ts";
import { sliceAxis } from "../storage/restride.ts";
import type { ElementOf, NdArray } from "../storage/types.ts";
import { rowMajor, sizeOf } from "../storage/view.ts";
import { wrap } from "../storage/wrap.ts";
import { displaceView } from "../views/reshape.ts";

/**
 * A copy with the elements moved `shift` places along an axis; those that fall off one end come in at the other.
 * Without an axis they move in row-major order.
 *
 * @example
 * aops.roll([1, 2, 3, 4], 1, 0); // => [4, 1, 2, 3]
 */
export function roll<A>(a: A, shift: number, axis?: number): NdArray<ElementOf<A>> {
  const view = toView(a);
  const size = sizeOf(view.shape);
  const source = axis === undefined ? displaceView(view, [size]) : view;
  const along = toAxis(axis ?? 0, source.shape);
  const length = source.shape[along]!;
  const moved = ((checkInteger(shift, "shift") % length) + length) % length || 0;
  const rolled = rowMajor(allocate(dtypeOf(view.data), size), source.shape);
  assign(sliceAxis(rolled, along, moved, length), sliceAxis(source, along, 0, length - moved));
  assign(sliceAxis(rolled, along, 0, moved), sliceAxis(source, along, length - moved, length));
  return wrap(rowMajor(rolled.data, view.shape));
}
