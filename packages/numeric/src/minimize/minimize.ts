import { checkChoice, checkInteger, checkNumber, checkOptions } from "../arguments/checks.ts";
import type { Numbers } from "../arguments/numbers.ts";
import {
  checkBox,
  checkPoint,
  isInside,
  scalarField,
  vectorField,
  type BoundsOptions,
  type Point,
} from "../arguments/point.ts";
import { warn, type WarningOptions } from "../arguments/warning.ts";
import { nelderMead } from "./nelder-mead.ts";
import type { Objective, Outcome, Trial } from "./objective.ts";
import { freshBfgs, restartedSearch } from "./restarted-search.ts";
import { verifiedSearch } from "./verified-search.ts";

/** Options of {@link minimize}. */
export interface MinimizeOptions<X = number[]> extends BoundsOptions, WarningOptions {
  /** The derivatives of `f` by each variable. They are checked against `f`, and wrong ones are an error. */
  gradient?: (x: X) => X extends number ? number : Numbers;
  /** `"bfgs"` suits a smooth `f` and `"nelder-mead"` a rough one. By default the first runs, and then the second. */
  method?: "nelder-mead" | "bfgs";
  /** The relative change below which the search ends. Default 1e-10. */
  tolerance?: number;
  /** About how often `f` may be called. Default 20,000 for each variable. */
  maxEvaluations?: number;
}

/** The lowest point that {@link minimize} found. */
export interface Minimum<X = number[]> {
  x: X;
  value: number;
  /** False if `x` is not known to be a minimum. A warning then gives the reason. */
  converged: boolean;
  /** How often `f` was called. */
  evaluations: number;
}

const OPTIONS = ["gradient", "lower", "upper", "method", "tolerance", "maxEvaluations", "onWarning"];

function search(objective: Objective, start: Trial, options: MinimizeOptions<never>): Outcome {
  const tolerance = checkNumber(options.tolerance ?? 1e-10, "tolerance", { above: 0 });
  const { method, gradient, lower, upper } = options;
  if (method !== undefined) checkChoice(method, ["nelder-mead", "bfgs"], "method");
  if (method === "nelder-mead" && gradient) throw new TypeError('The method "nelder-mead" takes no gradient.');
  if (start.x.length === 0) return start;
  if (method === "nelder-mead") return restartedSearch(objective, start, [nelderMead], tolerance);
  const rough = method === "bfgs" ? [] : [nelderMead];
  return (gradient ?? lower ?? upper) === undefined
    ? restartedSearch(objective, start, [freshBfgs, ...rough], tolerance)
    : verifiedSearch(objective, start, rough, tolerance);
}

/**
 * A local minimum of `f`, searched from `start`, within `lower` and `upper` if they are given. A variable whose bounds
 * are equal is fixed. To keep the search out of any other region, return `Infinity` or NaN there. Failure to converge is
 * reported by `converged` and by a warning.
 *
 * @example
 * minimize(([a, b]) => (1 - a) ** 2 + 100 * (b - a * a) ** 2, [-1.2, 1]).x; // => [1.00000, 1.00000]
 * minimize(([a, b]) => (a - 3) ** 2 + (b + a) ** 2, [0, 0], { lower: -1 }).x; // => [2.00000000, -1]
 */
export function minimize<const Start extends readonly number[]>(
  f: (x: Point<Start>) => number,
  start: Start,
  options?: MinimizeOptions<Point<Start>>,
): Minimum<Point<Start>>;
export function minimize(f: (x: number) => number, start: number, options?: MinimizeOptions<number>): Minimum<number>;
export function minimize(f: (x: number[]) => number, start: Numbers, options?: MinimizeOptions): Minimum;
export function minimize(
  f: (x: never) => number,
  start: number | Numbers,
  options: MinimizeOptions<never> = {},
): Minimum<unknown> {
  checkOptions(options, OPTIONS, "minimize");
  const field = scalarField(f, start);
  const slopes = options.gradient === undefined ? undefined : vectorField(options.gradient, start, "gradient");
  const origin = checkPoint(start, "start");
  const { lower, upper } = checkBox(options, origin, "start");
  const allowed = checkInteger(options.maxEvaluations ?? 20_000 * origin.length, "maxEvaluations", { min: 1 });

  const places = origin.flatMap((_, i) => (lower[i]! < upper[i]! ? [i] : []));
  const unfixed = (all: number[]): number[] => places.map((i) => all[i]!);
  const withFixed = (x: number[]): number[] => {
    if (x.length === origin.length) return x;
    const all = [...origin];
    places.forEach((place, i) => (all[place] = x[i]!));
    return all;
  };
  const box = { lower: unfixed(lower), upper: unfixed(upper) };
  // Points that f never sees count too, or a simplex that has overflowed to NaN would never end.
  let [attempts, evaluations] = [0, 0];
  const objective: Objective = {
    box,
    places,
    spent: () => attempts >= allowed,
    gradient: slopes && ((x) => (isInside(box, x) ? unfixed(slopes(withFixed(x))) : x.map(() => NaN))),
    at(x) {
      attempts++;
      if (!isInside(box, x)) return Infinity;
      evaluations++;
      const value = field(withFixed(x));
      return Number.isNaN(value) ? Infinity : value;
    },
  };

  const first = { x: unfixed(origin), value: objective.at(unfixed(origin)) };
  if (!Number.isFinite(first.value)) throw new RangeError(`f must be finite at start, [${origin.join(", ")}].`);
  const { x, value, failure } = search(objective, first, options);
  if (failure) warn(options, "not-converged", `minimize did not converge in ${evaluations} evaluations: ${failure}.`);
  const found = withFixed(x);
  return { x: typeof start === "number" ? found[0] : found, value, converged: !failure, evaluations };
}
