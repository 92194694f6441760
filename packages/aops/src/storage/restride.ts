import type { Data, View } from "./view.ts";

/** The view whose axis k is axis `axes[k]` of this one. Axes left out are held at subscript 0. */
export function pickAxes<D extends Data>({ data, shape, stride, offset }: View<D>, axes: readonly number[]): View<D> {
  return { data, shape: axes.map((axis) => shape[axis]!), stride: axes.map((axis) => stride[axis]!), offset };
}

export function sliceAxis<D extends Data>(view: View<D>, axis: number, start: number, end: number): View<D> {
  const offset = end > start ? view.offset + start * view.stride[axis]! : view.offset;
  return { ...view, shape: view.shape.with(axis, end - start), offset };
}

export function reverseAxis<D extends Data>(view: View<D>, axis: number): View<D> {
  const length = view.shape[axis]!;
  const step = view.stride[axis]!;
  if (length < 2) return view;
  return { ...view, stride: view.stride.with(axis, 0 - step), offset: view.offset + (length - 1) * step };
}

/** The elements whose subscripts begin with these, which must be within bounds. */
export function fixLeading<D extends Data>(view: View<D>, subscripts: readonly number[]): View<D> {
  return {
    data: view.data,
    shape: view.shape.slice(subscripts.length),
    stride: view.stride.slice(subscripts.length),
    offset: subscripts.reduce((offset, subscript, axis) => offset + subscript * view.stride[axis]!, view.offset),
  };
}
