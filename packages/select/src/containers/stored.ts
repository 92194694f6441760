import {
  allocate,
  dtypeOf,
  readerOf,
  replacementFor,
  rowMajor,
  sizeOf,
  type View,
  writerOf,
} from "@ogive/aops/internal";
import type { Selectable, Selection } from "../protocol/selectable.ts";

/** The shape of what some selections pick. */
function selectedShape(selections: readonly Selection[]): number[] {
  return selections.filter(({ drop }) => !drop).map(({ indices }) => indices.length);
}

/** Visits the place in storage of each selected element, in row-major order. */
function forEachPlace(view: View, selections: readonly Selection[], visit: (place: number) => void): void {
  function walk(axis: number, start: number): void {
    const { indices } = selections[axis]!;
    const step = view.stride[axis]!;
    if (axis + 1 === selections.length) for (let i = 0; i < indices.length; i++) visit(start + indices[i]! * step);
    else for (const index of indices) walk(axis + 1, start + index * step);
  }
  if (selections.length === 0) visit(view.offset);
  else walk(0, view.offset);
}

/** A function that gives, call by call, the elements to write over a selection. All are checked before it returns. */
export function replacements(target: View, selections: readonly Selection[], value: unknown): () => unknown {
  const { data } = replacementFor(target, selectedShape(selections), value);
  const read = readerOf(data);
  let position = 0;
  return data.length === 1 ? () => read(0) : () => read(position++);
}

/** Selection from a typed array or an ndarray. `rebuild` makes one of the same kind from a row-major view. */
export function storedContainer(view: View, rebuild: (copy: View) => unknown): Selectable {
  const nouns = view.shape.length === 2 ? ["row", "column"] : [];
  return {
    selectionAxes: () => view.shape.map((length, axis) => ({ length, noun: nouns[axis] })),
    takeSelection(selections) {
      const shape = selectedShape(selections);
      const data = allocate(dtypeOf(view.data), sizeOf(shape));
      const read = readerOf(view.data);
      const write = writerOf(data);
      let position = 0;
      forEachPlace(view, selections, (place) => write(position++, read(place)));
      return shape.length === 0 && selections.length > 0 ? readerOf(data)(0) : rebuild(rowMajor(data, shape));
    },
    putSelection(selections, value) {
      const next = replacements(view, selections, value);
      const write = writerOf(view.data);
      forEachPlace(view, selections, (place) => write(place, next()));
    },
  };
}
