import { toAxis } from "../input/positions.ts";
import { checkedSize } from "../input/to-shape.ts";
import { toRawView, toView } from "../input/to-view.ts";
import { spread, stretch } from "../loop/broadcast.ts";
import { assign, copyView } from "../loop/copy.ts";
import { elementsOf } from "../loop/elements.ts";
import { allocate, commonDType, dtypeOf } from "../storage/dtype.ts";
import { sliceAxis } from "../storage/restride.ts";
import type { ElementOf, Leaf, NdArray, Stored, Strided } from "../storage/types.ts";
import { isNdArray, rowMajor, sameShape, shapeText, type View } from "../storage/view.ts";
import { wrap } from "../storage/wrap.ts";

/** The parts as views. If any holds text or objects, the nulls of the others stay null instead of becoming NaN. */
function viewsOf(parts: readonly unknown[]): View[] {
  const views = parts.map((part, i) => toView(part ?? null, `Part ${i}`));
  const holdsAnything = views.some(({ data }) => dtypeOf(data) === "array");
  return holdsAnything ? parts.map((part, i) => toRawView(part, `Part ${i}`)) : views;
}

function partsOf(arrays: unknown): View[] {
  if (Array.isArray(arrays)) return viewsOf([...(arrays as unknown[])]);
  if (isNdArray(arrays) && Array.isArray(arrays.data)) return viewsOf(elementsOf(toView(arrays)));
  throw new TypeError("arrays must be a list of arrays, as in stack([a, b], axis).");
}

/** Joins views that agree on every other axis. */
function concatenate(views: readonly View[], axis: number): View {
  const shape = views[0]!.shape.with(
    axis,
    views.reduce((total, view) => total + view.shape[axis]!, 0),
  );
  const dtype = commonDType(views.map(({ data }) => dtypeOf(data)));
  const joined = rowMajor(allocate(dtype, checkedSize(shape)), shape);
  let start = 0;
  for (const view of views) {
    const end = start + view.shape[axis]!;
    assign(sliceAxis(joined, axis, start, end), view);
    start = end;
  }
  return joined;
}

function mismatch(views: readonly View[], model: number, misfit: number, rule: string): RangeError {
  const describe = (part: number) => `${part} has shape ${shapeText(views[part]!.shape)}`;
  return new RangeError(`Part ${describe(model)}, but part ${describe(misfit)}. ${rule}`);
}

/**
 * Joins arrays end to end along an axis that they already have. To add an axis, use `combine`.
 *
 * @example
 * aops.stack([[[1], [2]], [[3, 4], [5, 6]]], 1); // => [[1, 3, 4], [2, 5, 6]]
 */
export function stack<A>(arrays: readonly A[] | Strided<A>, axis?: number): NdArray<ElementOf<A>>;
export function stack<A extends readonly unknown[]>(arrays: A, axis?: number): NdArray<ElementOf<A>>;
export function stack(arrays: unknown, axis = 0): NdArray<unknown> {
  const views = partsOf(arrays);
  if (views.length === 0) throw new RangeError("stack needs at least one array.");
  const first = views[0]!.shape;
  const along = toAxis(axis, first);
  const misfit = views.findIndex(
    ({ shape }) => shape.length !== first.length || !sameShape(shape.with(along, 0), first.with(along, 0)),
  );
  if (misfit >= 0) throw mismatch(views, 0, misfit, `They may differ only along axis ${along}.`);
  return wrap(concatenate(views, along));
}

/**
 * Makes one array of an array of equally shaped arrays: the outer axes come first. It is the inverse of `split`.
 *
 * @example
 * aops.combine([aops.ones(2), aops.zeros(2)]); // => [[1, 1], [0, 0]]
 */
export function combine<A>(arrays: A): NdArray<Stored<Leaf<Leaf<A>>>> {
  const outer = Array.isArray(arrays) ? rowMajor([...(arrays as unknown[])], [arrays.length]) : toView(arrays);
  const views = Array.isArray(outer.data) ? viewsOf(elementsOf(outer)) : [];
  if (views.length === 0) return wrap(copyView(toView(arrays)));
  const inner = views[0]!.shape;
  const misfit = views.findIndex(({ shape }) => !sameShape(shape, inner));
  if (misfit >= 0) throw mismatch(views, 0, misfit, "combine needs equal shapes.");
  const { data } = concatenate(
    views.map((view) => stretch(view, [1, ...inner])),
    0,
  );
  return wrap(rowMajor(data, [...outer.shape, ...inner]));
}

/** Stacks scalars, vectors and matrices along one axis of a matrix. */
function stackBlocks(parts: readonly unknown[], along: 0 | 1): View {
  if (parts.length === 0) return rowMajor(new Float64Array(), [0, 0]);
  const views = viewsOf(parts);
  const across = 1 - along;
  const widths = views.map(({ shape }, part) => {
    if (shape.length <= 2) return shape.length === 2 ? shape[across] : shape[0];
    throw new RangeError(
      `Part ${part} has shape ${shapeText(shape)}, but only scalars, vectors and matrices stack so.`,
    );
  });
  const model = widths.findIndex((width) => width !== undefined);
  const width = widths[model] ?? 1;
  const misfit = widths.findIndex((other) => other !== undefined && other !== width);
  if (misfit >= 0) throw mismatch(views, model, misfit, `They need as many ${along === 0 ? "columns" : "rows"}.`);
  const line = [1, 1].with(across, width);
  const blocks = views.map((view) =>
    view.shape.length === 2
      ? view
      : spread(
          view,
          view.shape.map(() => across),
          line,
        ),
  );
  return concatenate(blocks, along);
}

/**
 * A matrix of the parts, one under another. A vector is a row, and a scalar stretches to fill one.
 *
 * @example
 * aops.stackRows([1, 2], 0, [[3, 4]]); // => [[1, 2], [0, 0], [3, 4]]
 */
export function stackRows<Parts extends unknown[]>(...parts: Parts): NdArray<ElementOf<Parts>> {
  return wrap(stackBlocks(parts, 0));
}

/**
 * A matrix of the parts, side by side. A vector is a column, and a scalar stretches to fill one.
 *
 * @example
 * aops.stackCols(1, [5, 6]); // => [[1, 5], [1, 6]]
 */
export function stackCols<Parts extends unknown[]>(...parts: Parts): NdArray<ElementOf<Parts>> {
  return wrap(stackBlocks(parts, 1));
}
