import { checkFunction } from "@ogive/numeric/internal";
import { toView } from "../input/to-view.ts";
import { spread, stretch } from "../loop/broadcast.ts";
import { Collector } from "../loop/collect.ts";
import { forEachRun } from "../loop/strided-loop.ts";
import type { ElementOf, NdArray, Stored } from "../storage/types.ts";
import { readerOf, sameShape, shapeText, type View } from "../storage/view.ts";
import { wrap } from "../storage/wrap.ts";

/** The element types of a list of inputs. */
export type ElementsOf<Arrays extends unknown[]> = { [K in keyof Arrays]: ElementOf<Arrays[K]> };

export type Callback = (...elements: never[]) => unknown;

/** Calls `f` on the corresponding elements of views of one shape, and hands each result to `results`. */
export function applyEach(f: Callback, views: readonly View[], results: { push(value: unknown): void }): void {
  const call = f as (...elements: unknown[]) => unknown;
  const readers = views.map(({ data }) => readerOf(data));
  const [first, second] = readers;
  forEachRun(views[0]!.shape, views, (length, starts, steps) => {
    for (let i = 0; i < length; i++) {
      const x = first!(starts[0]! + i * steps[0]!);
      if (readers.length === 1) results.push(call(x));
      else if (readers.length === 2) results.push(call(x, second!(starts[1]! + i * steps[1]!)));
      else results.push(call(...readers.map((read, k) => read(starts[k]! + i * steps[k]!))));
    }
  });
}

/** The results of `f` on the corresponding elements of views of one shape. */
export function mapViews(f: Callback, views: readonly View[]): View {
  const results = new Collector(views[0]!.shape);
  applyEach(f, views, results);
  return results.inferred();
}

function viewsOf(arrays: readonly unknown[]): View[] {
  if (arrays.length === 0) throw new TypeError("At least one array must follow the function.");
  return arrays.map((a, i) => toView(a, arrays.length === 1 ? "The array" : `Array ${i}`));
}

/** The inputs as views of their one shape, to which scalars stretch. */
export function alignedViews(arrays: readonly unknown[]): View[] {
  const views = viewsOf(arrays);
  const shape = views.find((view) => view.shape.length > 0)?.shape ?? [];
  return views.map((view) => {
    if (view.shape.length === 0 || sameShape(view.shape, shape)) return stretch(view, shape);
    throw new RangeError(
      `The arrays must have one shape, but they have ${shapeText(shape)} and ${shapeText(view.shape)}.`,
    );
  });
}

/**
 * The results of `f` on each element, in an array of the same shape. Numbers are stored as float64.
 *
 * @example
 * aops.map([[1, 4], [9, 16]], Math.sqrt); // => [[1, 2], [3, 4]]
 */
export function map<A, R>(a: A, f: (element: ElementOf<A>) => R): NdArray<Stored<R>> {
  checkFunction(f, "f");
  return wrap(mapViews(f, [toView(a)]));
}

/**
 * The results of `f` on the corresponding elements of arrays of one shape. A scalar stands for every element.
 *
 * @example
 * aops.each((x, y) => x * y, [1, 2, 3], [4, 5, 6]); // => [4, 10, 18]
 */
export function each<Arrays extends unknown[], R>(
  f: (...elements: NoInfer<ElementsOf<Arrays>>) => R,
  ...arrays: Arrays
): NdArray<Stored<R>> {
  checkFunction(f, "f");
  return wrap(mapViews(f as Callback, alignedViews(arrays)));
}

/**
 * The results of `f` on every combination of one element from each array. The shape is their shapes, joined.
 *
 * @example
 * aops.outer((x, y) => x * y, [2, 3], [1, 10]); // => [[2, 20], [3, 30]]
 */
export function outer<Arrays extends unknown[], R>(
  f: (...elements: NoInfer<ElementsOf<Arrays>>) => R,
  ...arrays: Arrays
): NdArray<Stored<R>> {
  checkFunction(f, "f");
  const views = viewsOf(arrays);
  const shape = views.flatMap((view) => view.shape);
  let nextAxis = 0;
  return wrap(
    mapViews(
      f as Callback,
      views.map((view) =>
        spread(
          view,
          view.shape.map(() => nextAxis++),
          shape,
        ),
      ),
    ),
  );
}
