// The lowest deviance with one quantity away from its estimate.
import { innerProduct } from "@ogive/fit/internal";
import { type Block, rowMajor, timesVector } from "@ogive/linalg/internal";
import { descend } from "../search/descend.ts";
import { along, pointAt, type Surface } from "../search/surface.ts";

/** A surface at its minimum. */
export interface Valley {
  readonly surface: Surface;
  readonly x: Float64Array;
  readonly value: number;
  readonly inverse: Block;
  /** The coordinates whose slope is always 0 at 0, where a descent would be stuck. */
  readonly symmetric: readonly number[];
}

/** The rise in deviance at a distance from the estimate (NaN if it cannot be found), and the point that gives it. */
export type Path = (distance: number) => { rise: number; x: Float64Array };

interface Stage {
  readonly distance: number;
  readonly x: Float64Array;
}

const [DONE, ACCEPTABLE] = [1e-10, 1e-4];

/** Holds a weighted sum of the coordinates. */
export function linearPath(valley: Valley, weights: Float64Array): Path {
  const image = timesVector(valley.inverse, weights);
  const tangent = image.map((move) => move / innerProduct(weights, image));
  const inverse = stiffened(valley.inverse, weights, Infinity);
  const stages: Stage[] = [{ distance: 0, x: valley.x }];
  const path = (distance: number, retries: number): ReturnType<Path> => {
    const from = nearest(stages, distance);
    // The roots are left where they were, since the tangent says little of them far away.
    const moves = tangent.map((move, k) => (k < valley.surface.charted ? 0 : move));
    const x = offZero(valley, from.x);
    const start = along(x, moves, distance - innerProduct(weights, along(x, valley.x, -1)));
    const end = lowest(valley.surface, start, inverse);
    if (end) stages.push({ x: end.x, distance });
    else if (retries > 0 && path((from.distance + distance) / 2, retries - 1).rise >= 0)
      return path(distance, retries - 1);
    return { rise: end ? Math.max(0, end.value - valley.value) : NaN, x: end?.x ?? start };
  };
  return (distance) => path(distance, 2);
}

/**
 * Pulls a quantity towards a target by a quadratic penalty. Wherever it comes to rest is exactly on its profile, so
 * no variance or correlation needs coordinates of its own. `spread` is about its standard error.
 */
export function pulledPath(valley: Valley, quantity: (x: Float64Array) => number, spread: number): Path {
  const { surface } = valley;
  const stiffness = 10 / spread ** 2;
  const origin = quantity(valley.x);
  const slopesAt = (x: Float64Array) =>
    x.map((value, k) =>
      k > surface.charted ? 0 : (quantity(x.with(k, value + 1e-6)) - quantity(x.with(k, value - 1e-6))) / 2e-6,
    );
  const stages: Stage[] = [{ distance: 0, x: valley.x }];
  return (distance) => {
    const gapAt = (x: Float64Array) => quantity(x) - origin - distance;
    const pulled: Surface = {
      ...surface,
      at(x) {
        const [found, gap] = [surface.at(x), gapAt(x)];
        if (!found || !Number.isFinite(gap)) return undefined;
        const gradient = () => along(found.gradient(), slopesAt(x), 2 * stiffness * gap);
        return { value: found.value + stiffness * gap ** 2, gradient };
      },
    };
    const start = offZero(valley, nearest(stages, distance).x);
    const end = lowest(pulled, start, stiffened(valley.inverse, slopesAt(start), 2 * stiffness));
    if (!end) return { rise: NaN, x: start };
    stages.push({ x: end.x, distance });
    return { rise: Math.max(0, end.value - stiffness * gapAt(end.x) ** 2 - valley.value), x: end.x };
  };
}

function nearest(stages: readonly Stage[], distance: number): Stage {
  return stages.reduce((a, b) => (Math.abs(b.distance - distance) < Math.abs(a.distance - distance) ? b : a));
}

function offZero({ symmetric, surface: { units } }: Valley, from: Float64Array): Float64Array {
  const x = from.slice();
  for (const k of symmetric) if (Math.abs(x[k]!) < 0.2 * units[k]!) x[k] = 0.5 * units[k]!;
  return x;
}

/** A descent that has stalled gets a fresh start. */
function lowest(surface: Surface, start: Float64Array, inverse: Block) {
  let point = pointAt(surface, start);
  for (let tries = 0; point && tries < 3; tries++) {
    const end = descend(surface, point, inverse, DONE);
    if (Math.abs(end.decrement) < (tries === 0 ? DONE : ACCEPTABLE)) return end;
    point = end;
  }
  return undefined;
}

/** The inverse of the Hessian once `stiffness` times the outer product of `weights` is added to it. */
function stiffened(inverse: Block, weights: Float64Array, stiffness: number): Block {
  const { rows: size, data } = inverse;
  const image = timesVector(inverse, weights);
  const divisor = 1 / stiffness + innerProduct(weights, image);
  return rowMajor(
    size,
    size,
    data.map((value, k) => value - (image[Math.floor(k / size)]! * image[k % size]!) / divisor),
  );
}
