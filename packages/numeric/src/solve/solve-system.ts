import { checkInteger, checkNumber, checkOptions } from "../arguments/checks.ts";
import { toFloat64, type Numbers } from "../arguments/numbers.ts";
import { checkBox, checkPoint, vectorField, type Point } from "../arguments/point.ts";
import { warn, type WarningOptions } from "../arguments/warning.ts";
import { alongAxis, differenceStep } from "../calculus/partial-derivatives.ts";
import { along, diagonal } from "../dense/vectors.ts";
import { improve, type Guess, type ScaledSystem } from "./newton-system.ts";

/** Options of {@link solveSystem}. */
export interface SolveSystemOptions extends WarningOptions {
  /** `x` is a solution if changing it by this share could account for what is left of each equation. Default 1e-10. */
  tolerance?: number;
  /** Default 500. */
  maxIterations?: number;
}

/** Where {@link solveSystem} ended. */
export interface SystemSolution<X = number[]> {
  x: X;
  /** The values of `f` at `x`. */
  residuals: X;
  /** False if `x` is not a solution. A warning then gives the reason. */
  converged: boolean;
}

/** The scales are measured again after this many iterations. */
const ROUND = 25;

function measure(f: (x: number[]) => number[], { x, values }: Guess): ScaledSystem {
  const box = checkBox({}, x, "x");
  const sizes = values.map(() => 0);
  const finest = x.map((xj, j) => {
    const known = new Map<number, number[]>();
    const shared = (point: number[]): number[] =>
      known.get(point[j]!) ?? known.set(point[j]!, f(point)).get(point[j]!)!;
    const axes = values.map((value, i) => alongAxis({ f: (point) => shared(point)[i]!, x, value, box }, j));
    const felt = axes.filter((axis) => axis !== undefined).filter(({ variation }) => variation > 0);
    if (felt.length === 0) return { length: Math.abs(xj) || 1, step: 1e-6 * (Math.abs(xj) || 1) };
    const length = Math.min(...felt.map(({ step }) => step));
    for (const [i, axis] of axes.entries()) if (axis) sizes[i]! += (axis.variation * length) / axis.step;
    return { length, step: Math.min(...felt.map(differenceStep)) };
  });
  return {
    f,
    lengths: finest.map(({ length }) => length),
    steps: finest.map(({ step }) => step),
    sizes: sizes.map((size, i) => size || Math.abs(values[i]!) || 1),
  };
}

/**
 * Whether each residual is within what a change of `x` by the tolerance makes, and far below what a larger one makes.
 * The second is not so at a jump, at a pole, or where `f` has merely faded to 0.
 */
function isSolution({ f, lengths }: ScaledSystem, { x, values }: Guess, tolerance: number): boolean {
  const units = x.map((xj, j) => Math.max(Math.abs(xj), lengths[j]!));
  const changes = (share: number): number[] => {
    const nearby = [units, ...diagonal(units)].flatMap((way) => [f(along(x, way, share)), f(along(x, way, -share))]);
    return values.map((value, i) => Math.max(...nearby.map((other) => Math.abs(other[i]! - value) || 0)));
  };
  const [near, far] = [changes(tolerance), changes(Math.max(1e-2, 100 * tolerance))];
  return values.every((value, i) => Math.abs(value) <= near[i]! && Math.abs(value) < 0.02 * far[i]!);
}

function search(f: (x: number[]) => number[], start: Guess, tolerance: number, allowed: number): [Guess, string?] {
  for (let best = start, iterations = 0; ;) {
    const [from, system] = [best, measure(f, best)];
    for (let left = ROUND, fineness = 1; left > 0 && iterations < allowed; left--, iterations++) {
      const next = improve(system, best, fineness);
      if (next === undefined) break;
      // At a multiple root, differences must be finer than the distance that is left.
      fineness = Math.min(
        1,
        Math.max(...along(next.x, best.x, -1).map((move, j) => Math.abs(move) / system.steps[j]!)),
      );
      best = next;
    }
    if (isSolution(best === from ? system : measure(f, best), best, tolerance)) return [best];
    if (iterations >= allowed) return [best, "f may have no root, or maxIterations is too low"];
    if (best !== from) continue;
    // A round start such as 0 is often a point of symmetry, where no slope shows the way.
    const x = best.x.map((xj, j) => xj + system.lengths[j]! / (j + 2));
    const values = best === start ? f(x) : [NaN];
    if (values.every(Number.isFinite)) best = { x, values };
    else return [best, "no step brings f closer to a root. There may be none, or try another start"];
  }
}

/**
 * A point where all the values of `f` are 0, searched from `start` by a damped Newton's method. `f` gives as many values
 * as it takes, and NaN where it is not defined. Failure is reported by `converged` and by a warning.
 *
 * @example
 * solveSystem(([a, b]) => [a * a + b * b - 25, a - b - 1], [5, 1]).x; // => [4.000000000000, 3.000000000000]
 */
export function solveSystem<const Start extends readonly number[]>(
  f: (x: Point<Start>) => Numbers,
  start: Start,
  options?: SolveSystemOptions,
): SystemSolution<Point<Start>>;
export function solveSystem(f: (x: number[]) => Numbers, start: Numbers, options?: SolveSystemOptions): SystemSolution;
export function solveSystem(
  f: (x: never) => Numbers,
  start: Numbers,
  options: SolveSystemOptions = {},
): SystemSolution {
  checkOptions(options, ["tolerance", "maxIterations", "onWarning"], "solveSystem");
  const tolerance = checkNumber(options.tolerance ?? 1e-10, "tolerance", { above: 0 });
  const allowed = checkInteger(options.maxIterations ?? 500, "maxIterations", { min: 1 });
  const x = checkPoint(toFloat64(start, "start"), "start");
  const field = vectorField(f, x, "f");
  const values = field(x);
  if (!values.every(Number.isFinite)) throw new RangeError(`f must be finite at start, [${x.join(", ")}].`);
  const [found, failure] = search(field, { x, values }, tolerance, allowed);
  if (failure) warn(options, "not-converged", `solveSystem did not converge: ${failure}.`);
  return { x: found.x, residuals: found.values, converged: !failure };
}
