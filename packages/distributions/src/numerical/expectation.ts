import { ConvergenceError, integrate } from "@ogive/numeric";
import { quantileAt } from "../law/evaluate.ts";
import type { Law } from "../law/law.ts";
import { NEGLIGIBLE, sumOverAtoms, sumOverCounts, type Term } from "./atom-sum.ts";

/** An integral to 11 digits, or to 7 where rounding in `f` allows no more. */
export function integral(f: (x: number) => number, from: number, to: number, points: number[]): number {
  try {
    return integrate(f, from, to, { tolerance: 1e-11, points }).value;
  } catch (error) {
    if (!(error instanceof ConvergenceError)) throw error;
    return integrate(f, from, to, { tolerance: 1e-7, points }).value;
  }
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
  const body = integral(f, 0, end, [4, 40]);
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
