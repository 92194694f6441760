import { logValue, plainValue, type Scaled } from "../precision/scaled.ts";

/** One tail of a distribution, never much more than half of it, so that the other follows without cancellation. */
export interface Tail extends Scaled {
  readonly upper: boolean;
}

/** A tail of a positive variable, with the size of the slope of its logarithm against the variable's. */
export interface SlopedTail extends Tail {
  readonly slope: number;
}

/** The tail `density * ratio`, where `density` is that of the variable's logarithm. */
export function tailFromDensity(upper: boolean, density: Scaled, ratio: number): SlopedTail {
  return { upper, factor: density.factor * ratio, exponent: density.exponent, slope: 1 / ratio };
}

/** The tail at an end of the range, which holds nothing. */
export function emptyTail(upper: boolean): SlopedTail {
  return { upper, factor: 1, exponent: -Infinity, slope: NaN };
}

/** The probability of the upper or the lower tail. */
export function tailProbability(tail: Tail, upper: boolean): number {
  return tail.upper === upper ? plainValue(tail) : 1 - plainValue(tail);
}

/** The logarithm of the probability of the upper or the lower tail. */
export function logTailProbability(tail: Tail, upper: boolean): number {
  return tail.upper === upper ? logValue(tail) : Math.log1p(-plainValue(tail));
}
