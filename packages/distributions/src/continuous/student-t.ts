import { beta } from "@ogive/special";
import { BetaIntegral, logTailProbability, type Tail, tailProbability } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { average, digammaRise, LARGEST_DF, solveScore } from "../fitting/solve-score.ts";
import { REALS } from "../fitting/usable-data.ts";
import { type Law, powerTail } from "../law/law.ts";
import { type StandardShape, symmetricLaw } from "../law/symmetric.ts";
import { noncentralTLaw } from "../noncentral/student-t.ts";
import { numericalCf } from "../numerical/characteristic.ts";
import { degreesOfFreedom, noncentrality } from "../parameters.ts";
import { drawGamma } from "../sampling/gamma.ts";
import { STANDARD_NORMAL } from "./normal.ts";

/** The parameters of {@link studentT}. */
export interface StudentTParams {
  /** The degrees of freedom, above 0 and not necessarily whole. Infinity gives the normal. */
  df: number;
  /** The noncentrality, of either sign: the mean of the normal in the numerator. Default 0. */
  ncp?: number;
}

/** Beyond this t / sqrt(df) the tail is a pure power, and its square would soon overflow. */
const FAR = 2 ** 100;

/** log(1 + t^2 / df), for any t. */
function logSpread(t: number, df: number): number {
  const square = (t * t) / df;
  return square < Infinity ? Math.log1p(square) : 2 * Math.log(Math.abs(t)) - Math.log(df);
}

/** t^2 / df has the odds of a beta variable with the shapes 1/2 and df/2. */
function shape(df: number): StandardShape {
  const integral = new BetaIntegral(0.5, df / 2);
  const farT = FAR * Math.sqrt(df);
  let peakValue: number | undefined;
  const peak = (): number => (peakValue ??= 1 / (Math.sqrt(df) * beta(0.5, df / 2)));
  const logPdf = (t: number): number => Math.log(peak()) - ((df + 1) / 2) * logSpread(t, df);

  function bothTails(t: number): Tail {
    if (t <= farT) return integral.tail((t * t) / (df + t * t), df / (df + t * t));
    const tail = bothTails(farT);
    const factor = tailProbability(tail, true) * (farT / t) ** df;
    if (factor > 1e-305) return { upper: true, factor, exponent: 0 };
    const exponent = logTailProbability(tail, true) - df * (Math.log(t) - Math.log(farT));
    return { upper: true, factor: 1, exponent };
  }

  const standard: StandardShape = {
    pdf: (t) => Math.exp(logPdf(t)),
    logPdf,
    sf: (t) => tailProbability(bothTails(t), true) / 2,
    logSf: (t) => logTailProbability(bothTails(t), true) - Math.LN2,
    isf(p) {
      const odds = integral.invertToOdds(2 * p, true);
      if (odds < Infinity) return Math.sqrt(df) * Math.sqrt(odds);
      return farT * (tailProbability(bothTails(farT), true) / (2 * p)) ** (1 / df);
    },
    draw: (random) => random.normal() * Math.sqrt(df / 2 / drawGamma(df / 2, random)),
    tail: powerTail(df),
    variance: df / (df - 2),
    kurtosis: 6 / (df - 4),
    entropy: () => ((df + 1) / 2) * digammaRise(df / 2, 0.5) - Math.log(peak()),
    cf: (t) => numericalCf(symmetricLaw(standard, 0, 1), t).re,
  };
  return standard;
}

/** With more degrees of freedom than this, a noncentral t is normal to rounding. */
const NORMAL_DF = 1e100;

function law({ df, ncp = 0 }: StudentTParams): Law {
  if (ncp === 0) return symmetricLaw(df === Infinity ? STANDARD_NORMAL : shape(df), 0, 1);
  return df > NORMAL_DF ? symmetricLaw(STANDARD_NORMAL, ncp, 1) : noncentralTLaw(df, ncp);
}

function score(x: Float64Array, df: number): number {
  return digammaRise(df / 2, 0.5) - 1 / df + average(x, (t) => (1 + 1 / df) / (1 + df / (t * t)) - logSpread(t, df));
}

/**
 * Student's t distribution, centred on 0 with scale 1. Use {@link affine} to shift or stretch it.
 * With `ncp` it is the noncentral t, which a t statistic follows when the null hypothesis is false.
 *
 * @example
 * dist.studentT({ df: 10 }).quantile(0.975); // => 2.228139
 * dist.studentT({ df: 7, ncp: 1.3 }).cdf(2); // => 0.710431
 */
export const studentT: Family<StudentTParams, StudentTParams> = /* @__PURE__ */ defineFamily({
  name: "studentT",
  parameters: ["df", "ncp"],
  resolve: ({ df, ncp }: StudentTParams) => ({ df: degreesOfFreedom(df, "df"), ...noncentrality(ncp, "signed") }),
  law,
  data: REALS,
  estimate: (x): StudentTParams => ({ df: solveScore((df) => score(x, df), 4, LARGEST_DF) }),
  estimated: () => 1,
});
