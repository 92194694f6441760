import { checkNoOptions } from "@ogive/numeric/internal";
import { hasShape, hasValueUpTo } from "../arguments.ts";
import { tailProbability } from "../tail/tail.ts";
import { GammaIntegral } from "./gamma-integral.ts";

function tail(a: number, x: number, upper: boolean): number {
  if (!hasShape(a, "a") || !hasValueUpTo(Infinity, x, "x")) return NaN;
  return tailProbability(new GammaIntegral(a).tailAt(x), upper);
}

function inverse(a: number, p: number, upper: boolean): number {
  if (!hasShape(a, "a") || !hasValueUpTo(1, p, upper ? "q" : "p")) return NaN;
  return new GammaIntegral(a).invert(p, upper);
}

/**
 * The regularised lower incomplete gamma function P(a, x), for a > 0 and x >= 0.
 *
 * @example
 * special.gammaP(10, 12); // => 0.757607838329488
 */
export function gammaP(a: number, x: number, ...none: []): number {
  checkNoOptions(none.at(0), "gammaP");
  return tail(a, x, false);
}

/**
 * The regularised upper incomplete gamma function Q(a, x) = 1 - P(a, x), with all its digits when it is small.
 *
 * @example
 * special.gammaQ(1, 100); // => 3.72007597602e-44
 */
export function gammaQ(a: number, x: number, ...none: []): number {
  checkNoOptions(none.at(0), "gammaQ");
  return tail(a, x, true);
}

/**
 * The x for which `gammaP(a, x)` is p.
 *
 * @example
 * special.gammaPInv(1, 0.5); // => 0.693147180559945
 */
export function gammaPInv(a: number, p: number, ...none: []): number {
  checkNoOptions(none.at(0), "gammaPInv");
  return inverse(a, p, false);
}

/**
 * The x for which `gammaQ(a, x)` is q.
 *
 * @example
 * special.gammaQInv(1, 1e-300); // => 690.775527898214
 */
export function gammaQInv(a: number, q: number, ...none: []): number {
  checkNoOptions(none.at(0), "gammaQInv");
  return inverse(a, q, true);
}
