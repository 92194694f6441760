import { ConvergenceError } from "@ogive/numeric";

/** Past this logarithm, rounding hides the shape of the integrand, and its height stands for the integral. */
const ONE_POINT = 1e14;
const MAX_POINTS = 200_000;

/**
 * The log of the integral of exp(logF) over the line, for an analytic function with one peak near 0. The trapezoid
 * rule then converges geometrically (Trefethen and Weideman 2014). The points spread out below `-evenSteps * step`,
 * where the function may fall slowly.
 */
export function logIntegral(logF: (x: number) => number, step: number, evenSteps: number): number {
  function logTerm(i: number): number {
    const spread = Math.exp(-(i + evenSteps) / 5);
    return logF(step * (i - spread)) + Math.log1p(spread / 5);
  }
  let highest = logTerm(0);
  if (!(highest > -ONE_POINT)) return highest;
  let total = 1;
  for (const direction of [1, -1]) {
    for (let i = 1, added = 1; added > 1e-18 * total; i++) {
      if (i > MAX_POINTS) throw new ConvergenceError("The integral behind this distribution does not settle.", NaN);
      const term = logTerm(i * direction);
      if (term > highest) [total, highest] = [total * Math.exp(highest - term), term];
      total += added = Math.exp(term - highest);
    }
  }
  return highest + Math.log(total * step);
}
