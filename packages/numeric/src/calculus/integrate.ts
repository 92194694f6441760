import { checkInteger, checkNumber, checkOptions } from "../arguments/checks.ts";
import { toFloat64, type Numbers } from "../arguments/numbers.ts";
import { numberValued } from "../arguments/user-function.ts";
import { ConvergenceError } from "../solve/convergence-error.ts";
import { refine, type Estimate } from "./adaptive.ts";
import { integrateToSingularity } from "./extrapolation.ts";
import { gaussKronrod, type Panel } from "./gauss-kronrod.ts";

/** Options of {@link integrate}. */
export interface IntegrateOptions {
  /** The relative error to reach. Default 1e-10. */
  tolerance?: number;
  /** How many times a panel may be halved in all. Default 2,000. */
  subdivisions?: number;
  /** Places where `f` jumps, is infinite, or has a narrow peak. */
  points?: Numbers;
}

/** The value of an integral and an estimate of its absolute error. */
export interface Integral {
  value: number;
  error: number;
}

type Integrand = (u: number) => number;

interface UnitIntegrand {
  f: Integrand;
  /** How many halvings of u it takes to come within a few units of the end, where a density often has all its mass. */
  depth: number;
  isEndless?: boolean;
}

/**
 * The stretch from `a` to `b` as integrands on (0, 1], each with one end of the stretch at 0, where doubles are
 * densest. Squaring u removes a singularity as strong as 1/√x, and crowds the nodes near the ends.
 */
function asUnitIntegrands(f: Integrand, a: number, b: number): UnitIntegrand[] {
  const near = (end: number, reach: number): UnitIntegrand => ({
    f(u) {
      const x = end + reach * u * u;
      return x === end ? NaN : f(x) * u * 2 * Math.abs(reach);
    },
    depth: Math.floor(Math.log2(Math.abs(reach) / Math.max(16, 1e-5 * Math.abs(end))) / 2),
  });
  if (Number.isFinite(a) && Number.isFinite(b)) {
    const half = b / 2 - a / 2;
    const narrow = half < 1e-6 * Math.abs(a);
    return narrow ? [{ f: (u) => f(a + 2 * half * u) * 2 * half, depth: 0 }] : [near(a, half), near(b, -half)];
  }
  const end = Number.isFinite(a) ? a : b;
  const reach = Math.max(1, 1e-4 * Math.abs(end)) * (end === a ? 1 : -1);
  const far: Integrand = (u) => {
    const x = end + reach / (u * u);
    // Much further out, overflow inside f would pass a diverging tail off as zero.
    return u > 1e-30 && Number.isFinite(x) ? ((f(x) / u / u) * 2 * Math.abs(reach)) / u : NaN;
  };
  return [near(end, reach), { f: far, depth: 0, isEndless: true }];
}

function firstPanels({ f, depth }: UnitIntegrand): Panel[] {
  return depth > 3
    ? gradedPanels(f, depth, 2)
    : Array.from({ length: 8 }, (_, i) => gaussKronrod(f, i / 8, (i + 1) / 8));
}

/** Panels of (0, 1] that halve `depth` times on the way to 0, each cut into `pieces`. */
function gradedPanels(f: Integrand, depth: number, pieces: number): Panel[] {
  const edges = Array.from({ length: depth * pieces + 1 }, (_, i) => 2 ** (-i / pieces));
  return edges.map((to, i) => gaussKronrod(f, edges[i + 1] ?? 0, to));
}

/** Steps of about 1% in x, to look for a peak far out. */
function searchPanels({ f, depth, isEndless }: UnitIntegrand): Panel[] {
  return gradedPanels(f, isEndless ? 16 : Math.max(depth, 1), 16);
}

/** The second try: each integrand alone, extrapolating those that halving cannot finish. */
function separately(integrands: UnitIntegrand[], tolerance: number, subdivisions: number): Estimate {
  const parts = integrands.map((integrand) => {
    const direct = refine(firstPanels(integrand), tolerance / 10, subdivisions);
    return direct.converged ? direct : integrateToSingularity(integrand.f, tolerance / 10, subdivisions);
  });
  const total = (of: (part: Estimate) => number): number => parts.reduce((sum, part) => sum + of(part), 0);
  const error = total((part) => part.error);
  const converged = parts.every((part) => part.converged) && error <= tolerance * total((part) => Math.abs(part.value));
  return { value: total((part) => part.value), error, converged };
}

/**
 * The integral of `f` from `a` to `b`, by adaptive Gauss-Kronrod quadrature. The limits may be infinite, and `f` may
 * be infinite at a limit. A peak that is narrow and far from both 0 and the limits can go unseen: name it in `points`.
 *
 * @throws {@link ConvergenceError} if the tolerance is not reached, as when the integral diverges.
 * @example
 * integrate((x) => Math.exp(-x * x), -Infinity, Infinity).value; // => 1.7724538509
 */
export function integrate(f: (x: number) => number, a: number, b: number, options: IntegrateOptions = {}): Integral {
  checkOptions(options, ["tolerance", "subdivisions", "points"], "integrate");
  const at = numberValued(f);
  const lower = Math.min(checkNumber(a, "a", { infinite: true }), checkNumber(b, "b", { infinite: true }));
  const upper = Math.max(a, b);
  const tolerance = checkNumber(options.tolerance ?? 1e-10, "tolerance", { above: 0 });
  const subdivisions = checkInteger(options.subdivisions ?? 2000, "subdivisions", { min: 1 });
  if (a === b) return { value: 0, error: 0 };
  const inner = [...new Set([0, ...toFloat64(options.points ?? [], "points")])].filter((x) => x > lower && x < upper);
  const breaks = [lower, ...inner.sort((x, y) => x - y), upper];
  const integrands = breaks.slice(1).flatMap((end, i) => asUnitIntegrands(at, breaks[i]!, end));
  let result = refine(integrands.flatMap(firstPanels), tolerance, subdivisions);
  const foundNothing = Math.abs(result.value) + result.error < 1e-300;
  if (foundNothing) result = refine(integrands.flatMap(searchPanels), tolerance, subdivisions);
  if (!result.converged) result = separately(integrands, tolerance, subdivisions);
  const value = a < b ? result.value : -result.value;
  if (result.converged) return { value, error: result.error };
  throw new ConvergenceError(
    `The integral from ${a} to ${b} did not converge to a relative error of ${tolerance}, and may diverge. ` +
      "Name any singular place in points, or raise tolerance or subdivisions.",
    value,
  );
}
