import { plainDifferences } from "../calculus/partial-derivatives.ts";
import { solveDense } from "../dense/solve-dense.ts";
import { along, dot } from "../dense/vectors.ts";

/** A point and what is left of each equation there. */
export interface Guess {
  x: number[];
  values: number[];
}

/** Equations, with the scales that they have near some point. */
export interface ScaledSystem {
  f: (x: number[]) => number[];
  /** For each variable, a distance over which the equations are smooth, and a step for plain differences. */
  lengths: number[];
  steps: number[];
  /** For each equation, how much it changes over those distances. */
  sizes: number[];
}

/** No step is longer than this many times the variable's size, since a nearly singular Jacobian points anywhere. */
const LONGEST_STEP = 100;

/** Newton's step and shares of it, and then Levenberg and Marquardt's ever more cautious ones. */
function* candidates(columns: number[][], residuals: number[]): Generator<number[] | undefined> {
  const rows = residuals.map((_, i) => columns.map((column) => column[i]!));
  const newton = solveDense(rows, residuals);
  const longest = newton ? Math.min(1, LONGEST_STEP / Math.max(...newton.map(Math.abs))) : 0;
  for (let share = longest; share > 1e-3 * longest; share /= 2) yield newton!.map((move) => share * move);
  const normal = columns.map((column) => columns.map((other) => dot(column, other)));
  const pull = columns.map((column) => dot(column, residuals));
  const largest = Math.max(...normal.map((row, i) => row[i]!));
  for (let damping = 1e-10; damping < 1e12; damping *= 10) {
    const damped = normal.map((row, i) => row.with(i, row[i]! + damping * largest));
    yield solveDense(damped, pull);
  }
}

/** A point with smaller residuals, if one can be found. `fineness` shortens the steps of the differences. */
export function improve({ f, lengths, steps, sizes }: ScaledSystem, from: Guess, fineness: number): Guess | undefined {
  const scaled = (values: number[]): number[] => values.map((value, i) => value / sizes[i]!);
  const units = from.x.map((xj, j) => Math.max(Math.abs(xj), lengths[j]!));
  const columns = from.x.map((xj, j) => {
    const step = Math.max(fineness * steps[j]!, 1e3 * Number.EPSILON * Math.abs(xj));
    return scaled(plainDifferences(f, from.x, from.values, j, step)).map((slope) => slope * units[j]!);
  });
  const residuals = scaled(from.values);
  for (const move of candidates(columns, residuals)) {
    if (move === undefined) continue;
    const x = along(
      from.x,
      move.map((share, j) => share * units[j]!),
      -1,
    );
    if (x.every((xj, j) => xj === from.x[j])) break;
    const values = f(x);
    if (Math.hypot(...scaled(values)) < (1 - 1e-8) * Math.hypot(...residuals)) return { x, values };
  }
  return undefined;
}
