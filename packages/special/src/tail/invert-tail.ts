import { logValue, plainValue } from "../precision/scaled.ts";
import type { SlopedTail } from "./tail.ts";

/** A positive variable whose logarithm has a log-concave density, which makes Newton's method safe. */
export interface PositiveVariable {
  tailAt(x: number): SlopedTail;
  /** The slope of the log density of log x. */
  densitySlope(x: number): number;
}

const TRUSTED_STEPS = 10;
/** Every second step after the trusted ones halves the bracket, and 64 halvings exhaust the doubles. */
const MAX_STEPS = TRUSTED_STEPS + 2 * 70;

/**
 * The x at which a tail holds p, for 0 < p <= 1/2: Halley's method on the log of the tail against
 * log x, inside a bracket. A root beyond the doubles is 0 or Infinity.
 */
export function invertTail(variable: PositiveVariable, p: number, upper: boolean, start: number): number {
  let below = 0;
  let above = Infinity;
  let x = Number.isNaN(start) ? 1 : withinDoubles(start);
  for (let count = 0; count < MAX_STEPS; count++) {
    const tail = variable.tailAt(x);
    const held = plainValue(tail);
    const direct = tail.upper === upper;
    const probability = direct ? held : 1 - held;
    const isNormal = probability > 1e-305 && p > 1e-305;
    const miss = isNormal ? Math.log(probability / p) : (direct ? logValue(tail) : Math.log1p(-held)) - Math.log(p);
    if (miss === 0) return x;
    if (miss > 0 === upper) below = x;
    else above = x;
    if (above === Number.MIN_VALUE) return 0;
    if (below === Number.MAX_VALUE) return Infinity;

    const slope = (upper ? -1 : 1) * (direct ? tail.slope : (tail.slope * held) / probability);
    const densitySlope = variable.densitySlope(x);
    const newton = -miss / slope;
    const bend = 0.5 * newton * (densitySlope - slope);
    const step = Math.abs(bend) < 0.7 ? newton / (1 + bend) : newton;
    let next = Math.abs(step) < 0.5 ? x + x * Math.expm1(step) : x * Math.exp(step);
    // The error left is about the cube of the step.
    if (next === x || Math.abs(step) * (1 + Math.abs(slope) + Math.abs(densitySlope)) < 4e-6) return next;

    next = withinDoubles(next);
    if (!(next > below && next < above) || (count >= TRUSTED_STEPS && count % 2 === 0)) {
      next = above < 2 * below ? below + (above - below) / 2 : geometricMiddle(below, above);
      if (next <= below || next >= above) return x;
    }
    x = next;
  }
  return x;
}

function withinDoubles(x: number): number {
  return Math.min(Math.max(x, Number.MIN_VALUE), Number.MAX_VALUE);
}

function geometricMiddle(below: number, above: number): number {
  return Math.sqrt(withinDoubles(below)) * Math.sqrt(withinDoubles(above));
}
