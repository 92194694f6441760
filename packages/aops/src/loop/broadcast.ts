import { type Data, shapeText, type View } from "../storage/view.ts";

/** NumPy's rule: shapes line up at their last axes, and a length of 1 stretches to meet any other. */
export function broadcastShape(shapes: readonly (readonly number[])[]): number[] {
  const rank = Math.max(0, ...shapes.map((shape) => shape.length));
  const result = new Array<number>(rank).fill(1);
  for (const shape of shapes) {
    shape.forEach((length, own) => {
      const axis = rank - shape.length + own;
      if (length === 1 || length === result[axis]) return;
      if (result[axis] !== 1) {
        throw new RangeError(
          `Shapes ${shapes.map(shapeText).join(" and ")} do not broadcast: lengths ${result[axis]} and ${length} meet. ` +
            "Counting from the last axis, lengths must be equal or 1.",
        );
      }
      result[axis] = length;
    });
  }
  return result;
}

/** A view of a larger shape, in which axis k of `view` is axis `axes[k]` and every other axis repeats it. */
export function spread<D extends Data>(view: View<D>, axes: readonly number[], shape: readonly number[]): View<D> {
  const stride = shape.map(() => 0);
  axes.forEach((axis, own) => {
    if (view.shape[own] !== 1) stride[axis]! += view.stride[own]!;
  });
  return { data: view.data, shape, stride, offset: view.offset };
}

/** A view stretched to a shape that it broadcasts to. */
export function stretch<D extends Data>(view: View<D>, shape: readonly number[]): View<D> {
  const added = shape.length - view.shape.length;
  return spread(
    view,
    view.shape.map((_, axis) => added + axis),
    shape,
  );
}
