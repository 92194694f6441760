import { sizeOf } from "../storage/view.ts";

/** Visits every list of subscripts of a shape in row-major order. The list is reused between visits. */
export function forEachSubscripts(
  shape: readonly number[],
  visit: (subscripts: readonly number[], position: number) => void,
): void {
  const subscripts = shape.map(() => 0);
  for (let position = 0, size = sizeOf(shape); position < size; position++) {
    visit(subscripts, position);
    for (let axis = shape.length - 1; axis >= 0 && ++subscripts[axis]! === shape[axis]; axis--) subscripts[axis] = 0;
  }
}
