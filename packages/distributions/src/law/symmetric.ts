import type { Random } from "@ogive/numeric";
import { fineUniform } from "../sampling/uniform.ts";
import { polar } from "./complex.ts";
import type { Law, TailWeight } from "./law.ts";

/** A law that is symmetric about its mode at 0. */
export interface StandardShape {
  pdf(z: number): number;
  logPdf(z: number): number;
  /** These two are asked about z >= 0. */
  sf(z: number): number;
  logSf(z: number): number;
  /** Asked about p <= 1/2. */
  isf(p: number): number;
  /** By inversion if absent. */
  draw?(random: Random): number;
  readonly tail?: TailWeight;
  readonly variance: number;
  readonly kurtosis: number;
  entropy(): number;
  logMgf?(t: number): number;
  cf(t: number): number;
}

function drawByInversion(shape: StandardShape, random: Random): number {
  const u = fineUniform(random);
  return u < 0.5 ? -shape.isf(u) : shape.isf(1 - u);
}

/** The law of `location + scale * Z`. */
export function symmetricLaw(shape: StandardShape, location: number, scale: number): Law {
  const tail = shape.tail && { order: shape.tail.order, rate: shape.tail.rate / scale };
  const outward = (x: number, upper: boolean): number => (upper ? x - location : location - x) / scale;
  /** A power tail has a logarithm even where the standard value overflows. */
  const isPastDoubles = (z: number): boolean => Math.abs(z) === Infinity && tail !== undefined && tail.order < Infinity;
  const logFarTail = (x: number): number =>
    shape.logSf(1e300) - tail!.order * (Math.log(Math.abs(x - location) / 1e300) - Math.log(scale));
  return {
    lower: -Infinity,
    upper: Infinity,
    lowerTail: tail,
    upperTail: tail,
    pdf(x) {
      const z = outward(x, true);
      const standard = shape.pdf(z);
      return standard < 1e-300 && scale < 1 ? Math.exp(shape.logPdf(z) - Math.log(scale)) : standard / scale;
    },
    logPdf(x) {
      const z = outward(x, true);
      if (isPastDoubles(z)) return logFarTail(x) + Math.log(tail!.order) - Math.log(Math.abs(x - location));
      return shape.logPdf(z) - Math.log(scale);
    },
    tail(x, upper) {
      const z = outward(x, upper);
      return z >= 0 ? shape.sf(z) : 1 - shape.sf(-z);
    },
    logTail(x, upper) {
      const z = outward(x, upper);
      if (z > 0 && isPastDoubles(z)) return logFarTail(x);
      return z >= 0 ? shape.logSf(z) : Math.log1p(-shape.sf(-z));
    },
    invert: (p, upper) => (p === 0.5 ? location : location + (upper ? scale : -scale) * shape.isf(p)),
    draw: (random) => location + scale * (shape.draw ? shape.draw(random) : drawByInversion(shape, random)),
    mode: () => location,
    moments: () => ({
      mean: location,
      variance: scale * scale * shape.variance,
      skewness: 0,
      kurtosis: shape.kurtosis,
    }),
    entropy: () => shape.entropy() + Math.log(scale),
    mgf: (t) => Math.exp(location * t + (shape.logMgf?.(scale * t) ?? Infinity)),
    cf: (t) => polar(shape.cf(Math.abs(scale * t)), location * t),
  };
}
