import { log1pmx } from "@ogive/numeric";
import { meanOf, sumOf, varianceOf } from "@ogive/numeric/internal";
import { BetaIntegral, binomialDensity, logLessDigamma, rescaled } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { solveScore } from "../fitting/solve-score.ts";
import { COUNTS, noMaximum, tally } from "../fitting/usable-data.ts";
import { cosm1, powerOfOnePlus } from "../law/complex.ts";
import { type CountLaw, countLaw } from "../law/count.ts";
import { exponentialTail } from "../law/law.ts";
import { pointMass } from "../law/table.ts";
import { nonzeroChance, positive } from "../parameters.ts";
import { drawGamma } from "../sampling/gamma.ts";
import { poissonSampler } from "./poisson.ts";

/** The parameters of {@link negativeBinomial}. */
export interface NegativeBinomialParams {
  /** The number of successes awaited, above 0 and not necessarily whole. */
  size: number;
  /** The chance of success in each trial, above 0. For a mean mu it is size / (size + mu). */
  p: number;
}

export function failuresBeforeSuccesses(size: number, p: number): CountLaw {
  const q = 1 - p;
  const odds = q / p;
  return {
    lower: 0,
    upper: Infinity,
    upperTail: exponentialTail(-Math.log1p(-p)),
    density: (k) => rescaled(binomialDensity(size, k, p, q), size, size + k),
    smallerTail: (k) => new BetaIntegral(size, k + 1).tail(p, q),
    draw: (random) => poissonSampler(odds * drawGamma(size, random))(random),
    mode: () => Math.floor(Math.max(size - 1, 0) * odds),
    moments: () => ({
      mean: size * odds,
      variance: (size * odds) / p,
      skewness: (1 + q) / Math.sqrt(size * q),
      kurtosis: (6 + (p * p) / q) / size,
    }),
    mgf: (t) => Math.exp(-size * Math.log1p(Math.max(-odds * Math.expm1(t), -1))),
    cf: (t) => powerOfOnePlus(-odds * cosm1(t), -odds * Math.sin(t), -size),
  };
}

function estimate(x: Float64Array): NegativeBinomialParams {
  const mean = meanOf(x);
  const overdispersion = varianceOf(x, 0) - mean;
  if (!(overdispersion > 1e-12 * mean)) throw noMaximum("its variance is not above its mean. Use poisson.fit");
  const { values, shares } = tally(x);
  // digamma(size + k) - digamma(size) - log(1 + mean / size), less a term that averages to 0.
  const scoreAt = (size: number, k: number): number =>
    log1pmx((k - mean) / (size + mean)) + (logLessDigamma(size) - logLessDigamma(size + k));
  const score = (size: number): number => sumOf(values.map((k, i) => shares[i]! * scoreAt(size, k)));
  const size = solveScore(score, (mean * mean) / overdispersion);
  return { size, p: size / (size + mean) };
}

/**
 * The number of failures before success number `size`.
 *
 * @example
 * dist.negativeBinomial({ size: 3, p: 0.25 }).mean; // => 9
 */
export const negativeBinomial: Family<NegativeBinomialParams> = /* @__PURE__ */ defineFamily({
  name: "negativeBinomial",
  parameters: ["size", "p"],
  resolve: ({ size, p }: NegativeBinomialParams) => ({ size: positive(size, "size"), p: nonzeroChance(p, "p") }),
  law: ({ size, p }) => (p === 1 ? pointMass(0) : countLaw(failuresBeforeSuccesses(size, p))),
  data: COUNTS,
  estimate,
});
