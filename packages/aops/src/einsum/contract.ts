import { checkedSize } from "../input/to-shape.ts";
import { spread } from "../loop/broadcast.ts";
import { forEachRun } from "../loop/strided-loop.ts";
import { pickAxes } from "../storage/restride.ts";
import { rowMajor } from "../storage/view.ts";

/** A row-major array with a label for each axis. */
export interface Tensor {
  /** The real parts, then the imaginary parts if there are any. */
  planes: Float64Array[];
  shape: readonly number[];
  labels: readonly string[];
}

function addProducts(
  out: Float64Array,
  x: Float64Array,
  y: Float64Array,
  sign: number,
  n: number,
  starts: readonly number[],
  steps: readonly number[],
): void {
  const dk = steps[0]!,
    di = steps[1]!,
    dj = steps[2]!;
  let k = starts[0]!,
    i = starts[1]!,
    j = starts[2]!;
  if (dk === 0) {
    let total = 0;
    for (; n > 0; n--, i += di, j += dj) total += x[i]! * y[j]!;
    out[k]! += sign * total;
  } else {
    for (; n > 0; n--, k += dk, i += di, j += dj) out[k]! += sign * x[i]! * y[j]!;
  }
}

/** The products of two tensors, summed over every label that is not `kept`. */
export function contract(a: Tensor, b: Tensor, kept: readonly string[], lengths: ReadonlyMap<string, number>): Tensor {
  const shape = kept.map((label) => lengths.get(label)!);
  const planes = (a.planes.length > b.planes.length ? a : b).planes.map(() => new Float64Array(checkedSize(shape)));
  const result = { planes, shape, labels: kept };
  const labels = [...new Set([...a.labels, ...b.labels])];
  const space = labels.map((label) => lengths.get(label)!);
  const layouts = [result, a, b].map((tensor) =>
    spread(
      rowMajor(tensor.planes[0]!, tensor.shape),
      tensor.labels.map((label) => labels.indexOf(label)),
      space,
    ),
  );
  // The axis with the shortest strides goes innermost, so that memory is read in order.
  const reach = (axis: number) => layouts.reduce((total, { stride }) => total + stride[axis]!, 0);
  const order = [...labels.keys()].sort((first, second) => reach(second) - reach(first));
  const ordered = layouts.map((layout) => pickAxes(layout, order));
  a.planes.forEach((x, p) => {
    b.planes.forEach((y, q) => {
      const out = planes[(p + q) % 2]!;
      const sign = p + q === 2 ? -1 : 1;
      forEachRun(ordered[0]!.shape, ordered, (n, starts, steps) => addProducts(out, x, y, sign, n, starts, steps));
    });
  });
  return result;
}
