import { difference, innerProduct } from "@ogive/fit/internal";
import { type Block, rowMajor, timesVector } from "@ogive/linalg/internal";
import { allFinite } from "@ogive/numeric/internal";
import { along, noiseOf, type Point, type Surface } from "./surface.ts";

/** The longest step in a chart's coordinate, which multiplies a large variance by 20. */
const REACH = 1.5;
const SUFFICIENT_FALL = 1e-4;
const MOST_IDLE_STEPS = 5;

export interface Descent extends Point {
  /** Twice the fall that the next step promises. */
  readonly decrement: number;
}

/**
 * BFGS (Nocedal and Wright 2006, algorithm 6.1), until the decrement is below `tolerance` or the steps cease to gain. It
 * never leaves the span of the first `inverse`, which is how a linear combination of the coordinates is held still.
 */
export function descend(
  surface: Surface,
  from: Point,
  inverse: Block,
  tolerance: number,
  onStep?: (value: number) => void,
): Descent {
  let here = from;
  for (let steps = 0, idle = 0; ; steps++) {
    const step = timesVector(inverse, here.gradient).map((value) => -value);
    const decrement = -innerProduct(step, here.gradient);
    const goesOn = decrement > tolerance && idle < MOST_IDLE_STEPS && steps < 200 + 20 * step.length;
    const next = goesOn ? backtrack(surface, here, step, decrement) : undefined;
    if (!next) return { ...here, decrement };
    idle = next.value < here.value - noiseOf(here.value) ? 0 : idle + 1;
    inverse = updated(inverse, difference(next.x, here.x), difference(next.gradient, here.gradient));
    here = next;
    onStep?.(here.value);
  }
}

function backtrack(surface: Surface, from: Point, step: Float64Array, decrement: number): Point | undefined {
  const reach = (k: number) => REACH * Math.max(1, Math.abs(from.x[k]!) / 10);
  let length = step
    .subarray(0, surface.charted)
    .reduce((least, move, k) => Math.min(least, reach(k) / Math.abs(move)), 1);
  for (let tries = 0; tries < 30; tries++) {
    const x = along(from.x, step, length);
    const found = surface.at(x);
    const rise = found ? found.value - from.value : Infinity;
    if (found && rise <= noiseOf(from.value) - SUFFICIENT_FALL * length * decrement) {
      const gradient = found.gradient();
      if (allFinite(gradient)) return { x, value: found.value, gradient };
    }
    // The lowest point of the parabola through what is known.
    length *= Math.min(0.5, Math.max(0.1, (length * decrement) / 2 / (rise + length * decrement)));
  }
  return undefined;
}

function updated(inverse: Block, step: Float64Array, change: Float64Array): Block {
  const size = step.length;
  const curvature = innerProduct(step, change);
  const image = timesVector(inverse, change);
  const stretch = 1 + innerProduct(change, image) / curvature;
  const data = inverse.data.map((value, k) => {
    // Where the surface curves down, there is nothing to learn but that longer steps are safe.
    if (!(curvature > 0)) return 2 * value;
    const [i, j] = [Math.floor(k / size), k % size];
    return value + (stretch * step[i]! * step[j]! - image[i]! * step[j]! - step[i]! * image[j]!) / curvature;
  });
  return rowMajor(size, size, data);
}
