import {
  logTailProbability,
  logValue,
  plainValue,
  type Scaled,
  type Tail,
  tailProbability,
} from "@ogive/special/internal";
import type { Law } from "./law.ts";

/** A law with the plain and the logarithmic form of its density and tails still joined. */
export interface ScaledLaw extends Omit<Law, "pdf" | "logPdf" | "tail" | "logTail"> {
  density(x: number): Scaled;
  smallerTail(x: number): Tail;
}

export function fromScaled(law: ScaledLaw): Law {
  const { density, smallerTail } = law;
  const split = law as ScaledLaw & Law;
  split.pdf = (x) => plainValue(density(x));
  split.logPdf = (x) => logValue(density(x));
  split.tail = (x, upper) => tailProbability(smallerTail(x), upper);
  split.logTail = (x, upper) => logTailProbability(smallerTail(x), upper);
  return split;
}

/** The same probability as the other tail, for a variable that falls as this one rises. */
export function mirrored({ upper, factor, exponent }: Tail): Tail {
  return { upper: !upper, factor, exponent };
}

/** The smaller tail, where the upper one is exp(-hazard). */
export function tailOfHazard(hazard: number): Tail {
  if (hazard > Math.LN2) return { upper: true, factor: 1, exponent: -hazard };
  return { upper: false, factor: -Math.expm1(-hazard), exponent: 0 };
}

/** The cumulative hazard at which a tail holds p. */
export function hazardAt(p: number, upper: boolean): number {
  return upper ? -Math.log(p) : -Math.log1p(-p);
}

/** The limit at 0 of a density that goes as `constant * x^(shape - 1)`. */
export function densityAtZero(shape: number, constant: number): Scaled {
  return { factor: shape === 1 ? constant : shape < 1 ? Infinity : 0, exponent: 0 };
}

/** The smaller of two tails that are each found directly, trying the likelier first. */
export function smallerOf(side: (upper: boolean) => Scaled, likelyUpper: boolean): Tail {
  const tried = side(likelyUpper);
  return plainValue(tried) > 0.6 ? { ...side(!likelyUpper), upper: !likelyUpper } : { ...tried, upper: likelyUpper };
}
