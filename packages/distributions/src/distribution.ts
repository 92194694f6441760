import type { Shown } from "@ogive/display";
import type { RandomOptions } from "@ogive/numeric";
import type { Complex } from "./law/law.ts";

/** A distribution as `toJSON` writes it. Infinite parameters are strings. */
export interface DistributionJson {
  family: string;
  params: Record<string, unknown>;
}

/**
 * A probability distribution on the real line. It never changes, and its functions work when detached
 * from it, as in `x.map(d.cdf)`. A missing argument gives NaN.
 */
export interface Distribution<Params = object> {
  /** The name of the function that made it. */
  readonly family: string;
  /** Its parameters, with the defaults filled in. */
  readonly params: Readonly<Params>;
  /** The least and greatest values it can take or approach. */
  readonly support: { readonly lower: number; readonly upper: number };
  /** Whether it takes separate values, so that `pdf` is a probability. */
  readonly discrete: boolean;

  /** The density at x; for a discrete distribution, the probability of x. */
  readonly pdf: (x: number) => number;
  /** The logarithm of `pdf`, finite where that underflows. */
  readonly logPdf: (x: number) => number;
  /** P(X <= x). */
  readonly cdf: (x: number) => number;
  /** The logarithm of `cdf`, finite where that underflows. */
  readonly logCdf: (x: number) => number;
  /** P(X > x), computed directly, so that it keeps its digits when it is small. */
  readonly sf: (x: number) => number;
  /** The logarithm of `sf`, finite where that underflows. */
  readonly logSf: (x: number) => number;
  /** The least x with `cdf(x) >= p`. Throws for p outside [0, 1]. */
  readonly quantile: (p: number) => number;
  /** The least x with `sf(x) <= p`. Throws for p outside [0, 1]. */
  readonly isf: (p: number) => number;
  /** One random value. */
  readonly draw: (options?: RandomOptions) => number;
  /** n independent random values. */
  readonly sample: (n: number, options?: RandomOptions) => Float64Array;
  /** The moment-generating function E exp(tX); Infinity where that diverges. */
  readonly mgf: (t: number) => number;
  /** The characteristic function E exp(itX). */
  readonly cf: (t: number) => Complex;

  /** The mean. Any moment is infinite where its integral diverges, and NaN where it has no value at all. */
  readonly mean: number;
  /** The variance. */
  readonly variance: number;
  /** The standard deviation. */
  readonly sd: number;
  /** The third standardised moment. */
  readonly skewness: number;
  /** The excess kurtosis, which is 0 for the normal. */
  readonly kurtosis: number;
  /** The entropy in nats; differential for a continuous distribution. */
  readonly entropy: number;
  /** A value at which `pdf` is greatest. */
  readonly mode: number;
  /** `quantile(0.5)`. */
  readonly median: number;

  /** The call that makes it, with parameters to 7 digits. */
  toString(): string;
  /** Its family and parameters. */
  toJSON(): DistributionJson;
}

/** The distribution of a family that is most likely to have given a sample. */
export interface FittedDistribution<Params = object> extends Omit<Distribution<Params>, "toString">, Shown {
  /** The count of values fitted, less the missing ones. */
  readonly n: number;
  /** The log-likelihood at the fit. */
  readonly logLik: number;
  /** Akaike's information criterion. */
  readonly aic: number;
  /** The Bayesian information criterion. */
  readonly bic: number;
  /** Its family and parameters, and the measures of the fit. */
  toJSON(): DistributionJson & Record<"n" | "logLik" | "aic" | "bic", number | string | null>;
}
