import { checkOptions } from "@ogive/numeric/internal";
import { checkedSize, toShape } from "../input/to-shape.ts";
import { toView } from "../input/to-view.ts";
import { spread } from "../loop/broadcast.ts";
import { copyView } from "../loop/copy.ts";
import type { ElementOf, NdArray, Shape } from "../storage/types.ts";
import { wrap } from "../storage/wrap.ts";

/** The options of `recycle`. */
export interface RecycleOptions {
  /** Axes to add after the array's own, along which each element repeats. */
  inner?: Shape;
  /** Axes to add before the array's own, along which the whole array repeats. */
  outer?: Shape;
}

/**
 * A new array that repeats `a` along added axes. Its shape is `outer`, then the shape of `a`, then `inner`.
 *
 * @example
 * aops.recycle([1, 2], { outer: 2 }); // => [[1, 2], [1, 2]]
 * aops.recycle([1, 2], { inner: 2 }); // => [[1, 1], [2, 2]]
 */
export function recycle<A>(a: A, options: RecycleOptions = {}): NdArray<ElementOf<A>> {
  checkOptions(options, ["inner", "outer"], "recycle");
  const view = toView(a);
  const outer = toShape(options.outer ?? [], "outer");
  const shape = [...outer, ...view.shape, ...toShape(options.inner ?? [], "inner")];
  checkedSize(shape);
  return wrap(
    copyView(
      spread(
        view,
        view.shape.map((_, axis) => outer.length + axis),
        shape,
      ),
    ),
  );
}
