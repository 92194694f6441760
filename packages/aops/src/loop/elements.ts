import { readerOf, sizeOf, type View } from "../storage/view.ts";
import { forEachRun } from "./strided-loop.ts";

/** Visits the elements of a view in row-major order. */
export function forEachElement(view: View, visit: (value: unknown, position: number) => void): void {
  const read = readerOf(view.data);
  let position = 0;
  forEachRun(view.shape, [view], (length, starts, steps) => {
    const step = steps[0]!;
    for (let i = 0, at = starts[0]!; i < length; i++, at += step) visit(read(at), position++);
  });
}

/** The elements of a view in row-major order, in a new list. */
export function elementsOf(view: View): unknown[] {
  const elements = new Array<unknown>(sizeOf(view.shape));
  forEachElement(view, (value, position) => {
    elements[position] = value;
  });
  return elements;
}
