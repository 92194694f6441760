import { checkNoOptions } from "@ogive/numeric/internal";
import { hasShape, hasValueUpTo } from "../arguments.ts";
import { tailProbability } from "../tail/tail.ts";
import { BetaIntegral } from "./beta-integral.ts";

/**
 * The regularised incomplete beta function I(a, b, x), for a, b > 0 and x in [0, 1].
 *
 * @example
 * special.betaInc(2, 3, 0.4); // => 0.5248
 */
export function betaInc(a: number, b: number, x: number, ...none: []): number {
  checkNoOptions(none.at(0), "betaInc");
  if (!hasShape(a, "a") || !hasShape(b, "b") || !hasValueUpTo(1, x, "x")) return NaN;
  return tailProbability(new BetaIntegral(a, b).tail(x, 1 - x), false);
}

/**
 * The x for which `betaInc(a, b, x)` is p.
 *
 * @example
 * special.betaIncInv(2, 3, 0.5248); // => 0.4000
 */
export function betaIncInv(a: number, b: number, p: number, ...none: []): number {
  checkNoOptions(none.at(0), "betaIncInv");
  if (!hasShape(a, "a") || !hasShape(b, "b") || !hasValueUpTo(1, p, "p")) return NaN;
  return new BetaIntegral(a, b).invert(p, false);
}
