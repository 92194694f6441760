import { along, type Objective, type Trial } from "./objective.ts";

/** Whether the simplex has shrunk to a point, or its values differ by rounding only. */
function hasSettled(simplex: Trial[], steps: number[], tolerance: number): boolean {
  const best = simplex[0]!;
  if (simplex.at(-1)!.value - best.value <= 4 * Number.EPSILON * Math.abs(best.value)) return true;
  return simplex.every(({ x }) =>
    x.every((xi, i) => Math.abs(xi - best.x[i]!) <= tolerance * Math.max(Math.abs(xi), steps[i]!)),
  );
}

/** One run of the simplex search of Nelder and Mead, with the coefficients of Gao and Han (2012). */
export function nelderMead(objective: Objective, start: Trial, steps: number[], tolerance: number): Trial {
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
