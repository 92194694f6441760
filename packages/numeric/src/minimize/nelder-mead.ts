import { clamp, type Box } from "../arguments/point.ts";
import { along } from "../dense/vectors.ts";
import type { Objective, Trial } from "./objective.ts";

/** Whether the simplex has shrunk to a point, or its values differ by rounding only. */
function hasSettled(simplex: Trial[], steps: number[], tolerance: number): boolean {
  const best = simplex[0]!;
  if (simplex.at(-1)!.value - best.value <= 4 * Number.EPSILON * Math.abs(best.value)) return true;
  return simplex.every(({ x }) =>
    x.every((xi, i) => Math.abs(xi - best.x[i]!) <= tolerance * Math.max(Math.abs(xi), steps[i]!)),
  );
}

/** One run of the simplex search of Nelder and Mead, with the coefficients of Gao and Han (2012). */
function simplexSearch(objective: Objective, start: Trial, steps: number[], tolerance: number): Trial {
  const n = start.x.length;
  const share = 1 / Math.max(2, n);
  const trial = (x: number[]): Trial => ({ x, value: objective.at(x) });
  let simplex = [start, ...steps.map((step, i) => trial(start.x.with(i, start.x[i]! + step)))];
  for (;;) {
    simplex.sort((a, b) => a.value - b.value || 0);
    const [best, nextWorst, worst] = [simplex[0]!, simplex[n - 1]!, simplex[n]!];
    if (objective.spent() || best.value === -Infinity || hasSettled(simplex, steps, tolerance)) return best;
    const centre = simplex.slice(0, n).reduce((sum, { x }) => along(sum, x, 1 / n), new Array<number>(n).fill(0));
    const away = along(centre, worst.x, -1);
    const reflected = trial(along(centre, away, 1));
    if (reflected.value < nextWorst.value) {
      const expanded = reflected.value < best.value ? trial(along(centre, away, 1 + 2 * share)) : reflected;
      simplex[n] = expanded.value < reflected.value ? expanded : reflected;
      continue;
    }
    const contracted = trial(along(centre, away, (reflected.value < worst.value ? 1 : -1) * (0.75 - share / 2)));
    if (contracted.value < Math.min(reflected.value, worst.value)) simplex[n] = contracted;
    else
      simplex = simplex.map((vertex) =>
        vertex === best ? best : trial(along(best.x, along(vertex.x, best.x, -1), 1 - share)),
      );
  }
}

/** `x`, mirrored in any bound that it has passed. */
function mirror(box: Box, x: number[]): number[] {
  const nearest = clamp(box, x);
  return clamp(box, along(nearest, along(x, nearest, -1), -1));
}

/**
 * The simplex search within the box. The simplex itself may leave the box, so that it never flattens against a bound.
 * Its points are mirrored back, which finds a minimum near a bound, and then clamped, which finds one on a bound.
 */
export function nelderMead(objective: Objective, start: Trial, scales: number[], tolerance: number): Trial {
  const { box } = objective;
  const steps = scales.map((scale, i) => Math.min(scale, (box.upper[i]! - box.lower[i]!) / 4));
  const isBounded = [...box.lower, ...box.upper].some(Number.isFinite);
  if (!isBounded) return simplexSearch(objective, start, steps, tolerance);
  return [mirror, clamp].reduce((from, bringBack) => {
    const at = (x: number[]): number => objective.at(bringBack(box, x));
    const { x, value } = simplexSearch({ ...objective, at }, from, steps, tolerance);
    return { x: bringBack(box, x), value };
  }, start);
}
