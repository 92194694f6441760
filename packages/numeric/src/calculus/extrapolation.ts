import { refine, type Estimate } from "./adaptive.ts";
import { gaussKronrod } from "./gauss-kronrod.ts";

const FEWEST_TERMS = 12;
const MOST_TERMS = 28;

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
  const partialSums: number[] = [];
  let best: Estimate = { value: NaN, error: Infinity, converged: false };
  let [previous, shrinkingFor, termErrors] = [Infinity, 0, 0];
  for (let k = 0; k < MOST_TERMS; k++) {
    const term = refine([gaussKronrod(f, 2 ** (-(k + 1) / 2), 2 ** (-k / 2))], tolerance, subdivisions);
    if (!term.converged) break;
    partialSums.push((partialSums.at(-1) ?? 0) + term.value);
    shrinkingFor = Math.abs(term.value) <= 0.999 * previous ? shrinkingFor + 1 : 0;
    previous = Math.abs(term.value);
    termErrors += term.error;
    if (k < FEWEST_TERMS) continue;
    const { value, error } = limitOf(partialSums);
    if (error + termErrors < best.error) best = { value, error: error + termErrors, converged: false };
    best.converged = shrinkingFor >= 4;
  }
  return best;
}
