import { fromMatrix } from "@ogive/data-frame";
import { evenlySpaced } from "@ogive/numeric/internal";
import { density } from "@ogive/stats";
import { spanOf } from "../../parts/plane.ts";
import type { Matrix } from "../heatmap.ts";

/** Heights over a grid: `z[row * x.length + column]` is at `x[column]` and `y[row]`. NaN is missing. */
export interface Surface {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
}

const GRID_POINTS = 61;

export function sampledSurface(
  f: (x: number, y: number) => number,
  xSpan: [number, number],
  ySpan: [number, number],
  nodes: number = GRID_POINTS,
): Surface {
  const [x, y] = [evenlySpaced(...xSpan, nodes), evenlySpaced(...ySpan, nodes)];
  const z = Float64Array.from({ length: x.length * y.length }, (_, i) =>
    f(x[i % x.length]!, y[Math.floor(i / x.length)]!),
  );
  return { x, y, z: z.map((height) => (Number.isFinite(height) ? height : NaN)) };
}

/** The surface of a matrix, over the indices of its columns and rows. */
export function matrixSurface(matrix: Matrix): Surface {
  const cells = fromMatrix(matrix);
  const [x, y] = [cells.ncol, cells.nrow].map((length) => Float64Array.from({ length }, (_, i) => i));
  const z = Float64Array.from(
    cells.toRows().flatMap((row) => cells.names.map((name) => row[name] as number | null)),
    (value) => value ?? NaN,
  );
  if (z.some((height) => Math.abs(height) === Infinity))
    throw new RangeError("The matrix has infinite heights, which cannot be drawn. Make them missing.");
  return { x: x!, y: y!, z };
}

/** The surface through rows that each give the height at one node of a grid. */
export function griddedSurface(xs: Float64Array, ys: Float64Array, heights: Float64Array, caller: string): Surface {
  const nodes = (values: Float64Array): Float64Array =>
    Float64Array.from(new Set(values)).filter(Number.isFinite).sort();
  const [x, y] = [nodes(xs), nodes(ys)];
  if (x.length < 2 || y.length < 2 || x.length * y.length > 4 * xs.length)
    throw new RangeError(
      `With z, ${caller} needs x and y to form a grid. For scattered points use heatmap, or scatter with color.`,
    );
  const [column, row] = [x, y].map((axis) => new Map(Array.from(axis, (value, i) => [value, i])));
  const z = new Float64Array(x.length * y.length).fill(NaN);
  heights.forEach((height, i) => {
    const node = row!.get(ys[i]!)! * x.length + column!.get(xs[i]!)!;
    if (z[node]! > -Infinity) throw new RangeError(`${caller} has two heights at x = ${xs[i]}, y = ${ys[i]}.`);
    if (node >= 0) z[node] = height;
  });
  return { x, y, z };
}

/** A Gaussian kernel density with each axis's own bandwidth, from counts binned linearly (Wand 1994). */
export function densitySurface(xs: Float64Array, ys: Float64Array, adjust: number | undefined): Surface {
  const size = GRID_POINTS;
  const [across, up] = [xs, ys].map((values) => {
    // The rule is for one dimension, where the best bandwidth shrinks as n^(-1/5). In two it shrinks as n^(-1/6).
    const bandwidth = density(values, { adjust, points: 2 }).bandwidth * values.length ** (1 / 5 - 1 / 6);
    const [low, high] = spanOf(values);
    const nodes = evenlySpaced(low - 2.5 * bandwidth, high + 2.5 * bandwidth, size);
    const step = nodes[1]! - nodes[0]!;
    const kernel = nodes.map((_, lag) => Math.exp(-0.5 * ((lag * step) / bandwidth) ** 2));
    const area = step * (2 * kernel.reduce((a, b) => a + b) - 1);
    return { nodes, step, kernel: kernel.map((weight) => weight / area) };
  });
  const masses = new Float64Array(size * size);
  for (let i = 0; i < xs.length; i++) {
    const u = (xs[i]! - across!.nodes[0]!) / across!.step;
    const v = (ys[i]! - up!.nodes[0]!) / up!.step;
    const [node, right, above] = [(v | 0) * size + (u | 0), u % 1, v % 1];
    masses[node]! += (1 - right) * (1 - above);
    masses[node + 1]! += right * (1 - above);
    masses[node + size]! += (1 - right) * above;
    masses[node + size + 1]! += right * above;
  }
  const smoothed = (values: Float64Array, kernel: Float64Array, stride: number): Float64Array =>
    values.map((_, node) => {
      const at = Math.floor(node / stride) % size;
      return kernel.reduce(
        (total, _weight, k) => total + kernel[Math.abs(k - at)]! * values[node + (k - at) * stride]!,
        0,
      );
    });
  const z = smoothed(smoothed(masses, across!.kernel, 1), up!.kernel, size).map((mass) => mass / xs.length);
  return { x: across!.nodes, y: up!.nodes, z };
}
