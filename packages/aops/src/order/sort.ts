import { checkBoolean, checkOptions, orderOf } from "@ogive/numeric/internal";
import { toView } from "../input/to-view.ts";
import { contiguous } from "../loop/copy.ts";
import { type Lanes, lanesAlong, laneStart, transformLanes } from "../reduce/lanes.ts";
import { allocate, dtypeOf } from "../storage/dtype.ts";
import type { ElementOf, NdArray } from "../storage/types.ts";
import { readerOf, rowMajor, type View, writerOf } from "../storage/view.ts";
import { wrap } from "../storage/wrap.ts";
import { orderKeys } from "./keys.ts";

/** The options of `sort` and `argsort`. */
export interface SortOptions {
  /** The axis to sort along. By default all elements are sorted into one vector. */
  axis?: number;
  /** Put the largest first. Ties keep their order and missing values come last either way. Default false. */
  descending?: boolean;
}

function ordering(view: View, options: SortOptions, caller: string): { order: View<Float64Array>; lanes: Lanes } {
  checkOptions(options, ["axis", "descending"], caller);
  const descending = checkBoolean(options.descending ?? false, "descending");
  const { lanes, shape } = lanesAlong(view.shape, options.axis);
  const [keys] = orderKeys([view], caller) as [Float64Array];
  const order = transformLanes(keys, lanes, (lane, result) => result.set(orderOf(lane, descending)));
  return { order: rowMajor(order, shape), lanes };
}

/**
 * The positions that would sort the array, stably: row-major positions, or subscripts along `axis`.
 *
 * @example
 * aops.argsort([3, 1, 2, 1]); // => [1, 3, 2, 0]
 */
export function argsort(a: unknown, options: SortOptions = {}): NdArray {
  return wrap(ordering(toView(a), options, "argsort").order);
}

/**
 * A sorted copy of numbers, text (by code point) or dates. The sort is stable, and missing values come last.
 *
 * @example
 * aops.sort([[3, 1], [1, 4]]); // => [1, 1, 3, 4]
 * aops.sort([[3, 1], [1, 4]], { axis: 0 }); // => [[1, 1], [3, 4]]
 */
export function sort<A>(a: A, options: SortOptions = {}): NdArray<ElementOf<A>> {
  const view = contiguous(toView(a));
  const { order, lanes } = ordering(view, options, "sort");
  const sorted = allocate(dtypeOf(view.data), order.data.length);
  const read = readerOf(view.data);
  const write = writerOf(sorted);
  for (let lane = 0; lane < lanes.blocks * lanes.width; lane++) {
    const start = laneStart(lanes, lane);
    for (let i = 0, at = start; i < lanes.length; i++, at += lanes.width) {
      write(at, read(view.offset + start + order.data[at]! * lanes.width));
    }
  }
  return wrap(rowMajor(sorted, order.shape));
}
