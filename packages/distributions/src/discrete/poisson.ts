import type { Random } from "@ogive/numeric";
import { checkNumber, meanOf } from "@ogive/numeric/internal";
import { GammaIntegral, poissonDensity } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { COUNTS } from "../fitting/usable-data.ts";
import { cosm1, polar } from "../law/complex.ts";
import { countLaw } from "../law/count.ts";
import { mirrored } from "../law/from-scaled.ts";
import type { Law } from "../law/law.ts";
import { pointMass } from "../law/table.ts";
import { countSampler } from "../sampling/count.ts";

/** The parameter of {@link poisson}. */
export interface PoissonParams {
  /** The mean count, from 0 up. */
  rate: number;
}

export function poissonSampler(rate: number): (random: Random) => number {
  if (rate === Infinity) return () => Infinity;
  return countSampler({
    lower: 0,
    upper: Infinity,
    mean: rate,
    variance: rate,
    mode: Math.floor(rate),
    density: (k) => poissonDensity(k, rate),
    ratio: (k) => rate / (k + 1),
  });
}

function law({ rate }: PoissonParams): Law {
  if (rate === 0) return pointMass(0);
  return countLaw({
    lower: 0,
    upper: Infinity,
    density: (k) => poissonDensity(k, rate),
    smallerTail: (k) => mirrored(new GammaIntegral(k + 1).tailAt(rate)),
    draw: poissonSampler(rate),
    mode: () => Math.floor(rate),
    moments: () => ({ mean: rate, variance: rate, skewness: 1 / Math.sqrt(rate), kurtosis: 1 / rate }),
    mgf: (t) => Math.exp(rate * Math.expm1(t)),
    cf: (t) => polar(Math.exp(rate * cosm1(t)), rate * Math.sin(t)),
  });
}

/**
 * The Poisson distribution: the count of independent events, `rate` of them on average.
 *
 * @example
 * dist.poisson({ rate: 3 }).cdf(2); // => 0.4231901
 */
export const poisson: Family<PoissonParams> = /* @__PURE__ */ defineFamily({
  name: "poisson",
  parameters: ["rate"],
  resolve: ({ rate }: PoissonParams) => ({ rate: checkNumber(rate, "rate", { min: 0 }) }),
  law,
  data: COUNTS,
  estimate: (x) => ({ rate: meanOf(x) }),
});
