import { checkChoice, checkFunction, checkInteger, checkNumber, checkOptions } from "../arguments/checks.ts";
import { toFloat64, type Numbers } from "../arguments/numbers.ts";
import { showValue } from "../arguments/show-value.ts";
import { warn, type WarningOptions } from "../arguments/warning.ts";
import { bfgs } from "./bfgs.ts";
import { nelderMead } from "./nelder-mead.ts";
import type { Objective, Trial } from "./objective.ts";

/** Options of {@link minimize}. */
export interface MinimizeOptions extends WarningOptions {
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
  /** False if the evaluations ran out or `f` fell without bound. */
  converged: boolean;
  /** How often `f` was called. */
  evaluations: number;
}

const RUNAWAY = 1e150;

function search(f: (x: number[]) => number, start: number[], options: MinimizeOptions): Minimum {
  const tolerance = checkNumber(options.tolerance ?? 1e-10, "tolerance", { above: 0 });
  const allowed = checkInteger(options.maxEvaluations ?? 20_000 * start.length, "maxEvaluations", { min: 1 });
  const method =
    options.method === undefined ? undefined : checkChoice(options.method, ["nelder-mead", "bfgs"], "method");
  const stages = method === undefined ? [bfgs, nelderMead] : [method === "bfgs" ? bfgs : nelderMead];
  let evaluations = 0;
  const objective: Objective = {
    spent: () => evaluations >= allowed,
    at(x) {
      evaluations++;
      const value: unknown = f([...x]);
      if (typeof value !== "number") throw new TypeError(`f must return a number, not ${showValue(value)}.`);
      return Number.isNaN(value) ? Infinity : value;
    },
  };
  let best: Trial = { x: start, value: objective.at(start) };
  if (!Number.isFinite(best.value)) throw new RangeError(`f must be finite at start, [${start.join(", ")}].`);
  // Either method can stall short of a minimum, so it is restarted until a fresh run gains nothing.
  for (let settled = false; ;) {
    const lost = best.value === -Infinity || best.x.some((xi) => !(Math.abs(xi) < RUNAWAY));
    if (settled || lost || objective.spent()) return { ...best, converged: settled && !lost, evaluations };
    const before = best;
    const scales = best.x.map((xi, i) => 0.1 * Math.max(Math.abs(xi), Math.abs(start[i]!) || 1));
    for (const stage of stages) best = stage(objective, best, scales, tolerance);
    const still = best.x.every((xi, i) => Math.abs(xi - before.x[i]!) <= 100 * tolerance * scales[i]!);
    settled = !objective.spent() && (still || before.value - best.value <= tolerance * Math.abs(best.value));
  }
}

/**
 * A local minimum of `f`, searched from `start` without derivatives. To keep the search out of a region, return
 * `Infinity` or NaN there. Failure to converge is reported by `converged` and by a warning.
 *
 * @example
 * minimize(([a, b]) => (1 - a) ** 2 + 100 * (b - a * a) ** 2, [-1.2, 1]).x; // => [1.00000, 1.00000]
 */
export function minimize<const Start extends readonly number[]>(
  f: (x: { -readonly [I in keyof Start]: number }) => number,
  start: Start,
  options?: MinimizeOptions,
): Minimum<{ -readonly [I in keyof Start]: number }>;
export function minimize(f: (x: number) => number, start: number, options?: MinimizeOptions): Minimum<number>;
export function minimize(f: (x: number[]) => number, start: Numbers, options?: MinimizeOptions): Minimum;
export function minimize(
  f: (x: never) => number,
  start: number | Numbers,
  options: MinimizeOptions = {},
): Minimum<unknown> {
  checkOptions(options, ["method", "tolerance", "maxEvaluations", "onWarning"], "minimize");
  checkFunction(f, "f");
  const scalar = typeof start === "number";
  const origin = Array.from(toFloat64(scalar ? [start] : start, "start"), (xi) => checkNumber(xi, "Each of start"));
  if (origin.length === 0) throw new RangeError("start must have at least one value.");
  const result = search((x) => f((scalar ? x[0] : x) as never), origin, options);
  if (!result.converged) {
    warn(
      options,
      "not-converged",
      `minimize did not converge in ${result.evaluations} evaluations; f may have no minimum.`,
    );
  }
  return scalar ? { ...result, x: result.x[0] } : result;
}
