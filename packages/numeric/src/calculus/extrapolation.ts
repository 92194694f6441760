import { refine, type Estimate } from "./adaptive.ts";
import { gaussKronrod } from "./gauss-kronrod.ts";

const HALVINGS = 14;

/** The limit of partial sums by Wynn's epsilon algorithm (1956), from the column that has settled best. */
function limitOf(partialSums: number[]): { value: number; error: number } {
  let best = { value: NaN, error: Infinity };
  let before: number[] = partialSums.map(() => 0);
  for (let column = partialSums, order = 0; column.length >= 3; order++) {
    const [a, b, c] = column.slice(-3) as [number, number, number];
    const error = Math.abs(c - b) + Math.abs(c - a);
    if (order % 2 === 0 && error < best.error) best = { value: c, error };
    const [current, earlier] = [column, before];
    [before, column] = [current, current.slice(1).map((entry, i) => earlier[i + 1]! + 1 / (entry - current[i]!))];
  }
  return best;
}

/**
 * The integral of `f` over (0, 1] when its mass near 0 lies closer than doubles can reach: the integrals over
 * ever smaller stretches are summed, and the rest is extrapolated. It fails unless they shrink steadily.
 */
export function integrateToSingularity(f: (u: number) => number, tolerance: number, subdivisions: number): Estimate {
  const terms = Array.from({ length: HALVINGS }, (_, k) =>
    refine([gaussKronrod(f, 2 ** (-(k + 1) / 2), 2 ** (-k / 2))], tolerance, subdivisions),
  );
  let total = 0;
  const { value, error } = limitOf(terms.map((term) => (total += term.value)));
  const shrinking = terms.every(
    (term, k) => k < HALVINGS - 4 || Math.abs(term.value) <= 0.999 * Math.abs(terms[k - 1]!.value),
  );
  const converged = shrinking && terms.every((term) => term.converged);
  return { value, error: terms.reduce((sum, term) => sum + term.error, error), converged };
}
