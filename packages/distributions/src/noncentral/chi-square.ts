import { GammaIntegral, rescaled } from "@ogive/special/internal";
import { polar } from "../law/complex.ts";
import { densityAtZero, smallerOf } from "../law/from-scaled.ts";
import { exponentialTail, type Law, type Moments } from "../law/law.ts";
import { POWER_EDGE, withPowerEnd } from "../law/power-end.ts";
import { searchedLaw, type UnsearchedLaw } from "../law/searched.ts";
import { drawNoncentralGamma } from "../sampling/noncentral.ts";
import { type Counts, poissonMixture, positiveRoot, sideOf } from "./poisson-mixture.ts";

/** Of a gamma variable over `rate`, whose shape is raised by a Poisson count with the given mean. */
export function noncentralGammaMoments(shape: number, mean: number, rate: number): Moments {
  const spread = shape + 2 * mean;
  return {
    mean: (shape + mean) / rate,
    variance: spread / rate / rate,
    skewness: (2 * ((shape + 3 * mean) / spread)) / Math.sqrt(spread),
    kurtosis: (6 * ((shape + 4 * mean) / spread)) / spread,
  };
}

/** The law of a noncentral chi-square variable over `divisor`. */
export function noncentralChiSquareLaw(df: number, ncp: number, divisor: number): Law {
  const [shape, mean, rate] = [df / 2, ncp / 2, divisor / 2];
  const counts = (z: number): Counts => ({
    mean,
    spacing: 1,
    peak: z < Infinity ? positiveRoot(shape, Math.sqrt(mean) * Math.sqrt(z)) : 0,
  });
  const component = (count: number): GammaIntegral => new GammaIntegral(shape + count);
  const body: UnsearchedLaw = {
    lower: 0,
    upper: Infinity,
    upperTail: exponentialTail(rate),
    density(x) {
      if (x === 0) return { ...densityAtZero(shape, rate), exponent: shape === 1 ? -mean : 0 };
      const kernel = poissonMixture(counts(x * rate), (count) => component(count).kernel(x * rate));
      return rescaled(kernel, 1, x);
    },
    smallerTail(x) {
      const z = x * rate;
      return smallerOf(
        (upper) => poissonMixture(counts(z), (count) => sideOf(component(count).tailAt(z), upper)),
        component(mean).tailAt(z).upper,
      );
    },
    draw: (random) => drawNoncentralGamma(shape, mean, random) / rate,
    moments: () => noncentralGammaMoments(shape, mean, rate),
    mgf: (t) => Math.exp((mean * t) / (rate - t) - shape * Math.log1p(-t / rate)),
    cf(t) {
      const s = t / rate;
      const logModulus = -mean / (1 + 1 / (s * s)) - (shape / 2) * Math.log1p(s * s);
      return polar(Math.exp(logModulus), mean / (s + 1 / s) + shape * Math.atan(s));
    },
  };
  return searchedLaw(withPowerEnd(body, "lower", POWER_EDGE / rate, shape), (shape + mean) / rate);
}
