import { ConvergenceError, integrate } from "@ogive/numeric";
import { quantileAt } from "../law/evaluate.ts";
import type { Law } from "../law/law.ts";
import { NEGLIGIBLE, sumOverAtoms, sumOverCounts, type Term } from "./atom-sum.ts";

const FINE = 1e-11;
const COARSE = 1e-7;
/** Enough for a dozen jumps. A function that needs more is rough with rounding, and more would not help. */
const MAX_EVALUATIONS = 15_000;

function notReached(): ConvergenceError {
  return new ConvergenceError("This property has no closed form, and its integral is lost in rounding error.", NaN);
}

/** An integral to the given tolerance, or to a coarse one where rounding in `f` allows no more. */
export function integral(
  f: (x: number) => number,
  from: number,
  to: number,
  points: number[],
  tolerance: number = FINE,
): number {
  let evaluations = 0;
  const limited = (x: number): number => {
    if (++evaluations > MAX_EVALUATIONS) throw notReached();
    return f(x);
  };
  try {
    return integrate(limited, from, to, { tolerance, points }).value;
  } catch (error) {
    if (!(error instanceof ConvergenceError)) throw error;
    if (tolerance >= COARSE) throw notReached();
    return integral(f, from, to, points, COARSE);
  }
}

/** The tolerance that a law allows: one whose spread is small beside its location has few digits in its quantiles. */
function toleranceFor(law: Law): number {
  const [low, high] = [quantileAt(law, 0.05, false), quantileAt(law, 0.05, true)];
  const rounding = (32 * Number.EPSILON * Math.min(Math.abs(low), Math.abs(high))) / (high - low);
  if (rounding > 1e-5) throw notReached();
  return rounding > FINE ? rounding : FINE;
}

/**
 * The part of an expectation on one side of the median, as an integral over minus the log of the tail
 * probability. In that variable neither a narrow peak, an infinite density nor a heavy tail can hide.
 */
function halfExpectation(law: Law, term: Term, upper: boolean): number {
  let overflows = false;
  const f = (depth: number): number => {
    const p = 0.5 * Math.exp(-depth);
    const value = term(quantileAt(law, p, upper), p);
    overflows ||= value === Infinity;
    return overflows ? 0 : value;
  };
  const end = -Math.log(NEGLIGIBLE);
  const body = integral(f, 0, end, [4, 40], toleranceFor(law));
  const [far, farther, farthest] = [f(end - 2), f(end - 1), f(end)];
  if (overflows) return Infinity;
  if (Math.abs(farthest) <= 1e-14 * Math.abs(body)) return body;
  // A power tail falls exponentially in this variable, so what is left of it is known.
  const decay = Math.log(farther / farthest);
  if (decay > 0 && Math.abs(Math.log(far / farther) - decay) < 1e-9) return body + farthest / decay;
  throw new ConvergenceError("The expectation depends on tails too far out to compute.", body);
}

/** The expectation of a smooth function, which `term` returns multiplied by its weight. */
export function expectation(law: Law, term: Term): number {
  if (law.atoms) return (law.atoms.smooth ? sumOverCounts : sumOverAtoms)(law, term);
  return halfExpectation(law, term, false) + halfExpectation(law, term, true);
}
