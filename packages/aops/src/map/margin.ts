import { checkFunction } from "@ogive/numeric/internal";
import { otherAxes, toAxes } from "../input/positions.ts";
import { toView } from "../input/to-view.ts";
import { subtract } from "../arithmetic/binary.ts";
import { spread } from "../loop/broadcast.ts";
import { Collector } from "../loop/collect.ts";
import { forEachSubscripts } from "../loop/subscripts.ts";
import { fixLeading, pickAxes } from "../storage/restride.ts";
import type { ElementOf, NdArray, Stored } from "../storage/types.ts";
import { sameShape, shapeText } from "../storage/view.ts";
import { wrap } from "../storage/wrap.ts";
import { mapViews } from "./each.ts";

/**
 * The results of `f` on each part of `a` that spans `innerAxes`, in an array over the other axes. The named axes are
 * the ones that `f` sees, which is the opposite of R's `apply`: axis 0 of a matrix hands it columns.
 *
 * @example
 * aops.margin([[0, 1], [2, 3], [5, 7]], (column) => aops.sum(column), 0); // => [7, 11]
 */
export function margin<A, R>(
  a: A,
  f: (part: NdArray<ElementOf<A>>) => R,
  innerAxes: number | readonly number[],
): NdArray<Stored<R>> {
  checkFunction(f, "f");
  const view = toView(a);
  const inner = toAxes(innerAxes, view.shape, "innerAxes");
  const outer = otherAxes(inner, view.shape);
  const arranged = pickAxes(view, [...outer, ...inner]);
  const shape = arranged.shape.slice(0, outer.length);
  const results = new Collector(shape);
  forEachSubscripts(shape, (subscripts) => results.push(f(wrap(fixLeading(arranged, subscripts)))));
  return wrap(results.inferred());
}

/**
 * Pairs each element of `a` with the entry of `values` for its position along `axis`, as R's `sweep` does: for a
 * matrix, axis 0 takes a value for each row and axis 1 one for each column. `f` subtracts by default.
 *
 * @example
 * aops.sweep([[2, 30], [4, 50]], 1, [2, 10], (x, scale) => x / scale); // => [[1, 3], [2, 5]]
 */
export function sweep<A, V, R = ElementOf<A>>(
  a: A,
  axis: number | readonly number[],
  values: V,
  f?: (element: ElementOf<A>, value: ElementOf<V>) => R,
): NdArray<Stored<R>> {
  const view = toView(a);
  const axes = toAxes(axis, view.shape);
  const swept = toView(values, "values");
  const { shape } = pickAxes(view, axes);
  if (!sameShape(swept.shape, shape)) {
    throw new RangeError(
      `values has shape ${shapeText(swept.shape)}, but along axis ${axes.join(", ")} the array has ${shapeText(shape)}.`,
    );
  }
  const stretched = spread(swept, axes, view.shape);
  if (f === undefined) return subtract(wrap(view), wrap(stretched)) as NdArray<never>;
  checkFunction(f, "f");
  return wrap(mapViews(f, [view, stretched]));
}
