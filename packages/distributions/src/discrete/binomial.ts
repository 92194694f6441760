import { meanOf, sumOf, varianceOf } from "@ogive/numeric/internal";
import { BetaIntegral, binomialDensity, type Scaled } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { COUNTS, noMaximum, tally } from "../fitting/usable-data.ts";
import { cosm1, powerOfOnePlus } from "../law/complex.ts";
import { countLaw } from "../law/count.ts";
import { mirrored } from "../law/from-scaled.ts";
import type { Law } from "../law/law.ts";
import { pointMass } from "../law/table.ts";
import { chance, count } from "../parameters.ts";
import { countSampler } from "../sampling/count.ts";
import { firstInteger } from "../search/first-integer.ts";

/** The parameters of {@link binomial}. */
export interface BinomialParams {
  /** The number of trials. */
  n: number;
  /** The chance of success in each. */
  p: number;
}

/** What `binomial.fit` may be told. */
export interface BinomialKnown {
  /** The number of trials. Give it if you can: its estimate is unstable. */
  n?: number;
}

export function binomialLaw(n: number, p: number): Law {
  if (n === 0 || p === 0 || p === 1) return pointMass(n * p);
  const q = 1 - p;
  const [mean, variance] = [n * p, n * p * q];
  const mode = Math.min(Math.floor((n + 1) * p), n);
  const density = (k: number): Scaled => binomialDensity(k, n - k, p, q);
  const ratio = (k: number): number => ((n - k) * p) / ((k + 1) * q);
  return countLaw({
    lower: 0,
    upper: n,
    density,
    smallerTail: (k) => mirrored(new BetaIntegral(k + 1, n - k).tail(p, q)),
    draw: countSampler({ lower: 0, upper: n, mean, variance, mode, density, ratio }),
    mode: () => mode,
    moments: () => ({ mean, variance, skewness: (q - p) / Math.sqrt(variance), kurtosis: (1 - 6 * p * q) / variance }),
    mgf: (t) =>
      Math.exp(n * (p * Math.expm1(t) > -0.5 ? Math.log1p(p * Math.expm1(t)) : Math.log(q + p * Math.exp(t)))),
    cf: (t) => powerOfOnePlus(p * cosm1(t), p * Math.sin(t), n),
  });
}

/** The profile likelihood in n has one peak, which is finite if the variance is below the mean (DeRiggi 1983). */
function estimateTrials(x: Float64Array, largest: number): number {
  const mean = meanOf(x);
  if (!(varianceOf(x, 0) < mean)) throw noMaximum("its variance is not below its mean. Give n to binomial.fit");
  const { values, shares } = tally(x);
  const profile = (n: number): number => (n === mean ? 0 : (n - mean) * Math.log1p(-mean / n));
  const gain = (n: number): number =>
    profile(n + 1) -
    profile(n) -
    mean * Math.log1p(1 / n) -
    sumOf(values.map((k, i) => shares[i]! * Math.log1p(-k / (n + 1))));
  return firstInteger((n) => gain(n) <= 0, largest, Number.MAX_SAFE_INTEGER, largest);
}

/**
 * The number of successes in n independent trials.
 *
 * @example
 * dist.binomial({ n: 10, p: 0.5 }).pdf(5); // => 0.2460938
 */
export const binomial: Family<BinomialParams, BinomialParams, BinomialKnown> = /* @__PURE__ */ defineFamily({
  name: "binomial",
  parameters: ["n", "p"],
  resolve: ({ n, p }: BinomialParams) => ({ n: count(n, "n"), p: chance(p, "p") }),
  law: ({ n, p }) => binomialLaw(n, p),
  data: COUNTS,
  known: ["n"],
  estimate(x, known: BinomialKnown) {
    const largest = x.reduce((a, b) => Math.max(a, b));
    const n = known.n === undefined ? estimateTrials(x, largest) : count(known.n, "n");
    if (largest > n) throw new RangeError(`x has ${largest}, outside the support for n = ${n}.`);
    return { n, p: n === 0 ? 0 : meanOf(x) / n };
  },
  estimated: (_, known) => (known.n === undefined ? 2 : 1),
});
