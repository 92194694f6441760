// The exponential families of McCullagh and Nelder (1989, table 2.1).
import { roundHalfEven } from "@ogive/aops/internal";
import { log1pmx } from "@ogive/numeric";
import { checkChoice } from "@ogive/numeric/internal";
import { logGamma } from "@ogive/special";
import type { LinkName, Mean } from "./links.ts";

/** The distribution of the response. A quasi family estimates its dispersion, and has no likelihood. */
export type FamilyName =
  "gaussian" | "binomial" | "poisson" | "gamma" | "inverseGaussian" | "quasibinomial" | "quasipoisson";

export interface Family {
  /** The first is the canonical one, and the default. */
  readonly links: readonly LinkName[];
  /** Set if not even the first is. */
  readonly hasNoCanonicalLink?: true;
  readonly range: "real" | "positive" | "count" | "proportion";
  readonly isDispersionFixed: boolean;
  /** NaN or not above 0 for a mean that is out of range. */
  variance(mean: Mean): number;
  /** y less the mean. */
  error(y: number, mean: Mean): number;
  unitDeviance(y: number, mean: Mean): number;
  /** A mean near `y` that is within range. */
  start(y: number, weight: number): number;
  /** `size` is the number of trials behind a proportion. A quasi family has none. */
  readonly logLikelihood: ((y: number, mean: Mean, weight: number, size: number, fit: FitTotals) => number) | undefined;
}

/** What R estimates the dispersion from for the likelihood. */
export interface FitTotals {
  readonly deviance: number;
  readonly n: number;
  readonly totalWeight: number;
}

/** y log(y / mean) - (y - mean), without cancellation when the two are close. */
export function divergence(y: number, mean: number): number {
  if (y === 0) return mean;
  const excess = (mean - y) / y;
  return Math.abs(excess) < 0.1 ? -y * log1pmx(excess) : y * (Math.log(y) - Math.log(mean)) - (y - mean);
}

const error = (y: number, mean: Mean) => y - mean.value;

const gaussian: Family = {
  links: ["identity", "log", "inverse", "sqrt"],
  range: "real",
  isDispersionFixed: false,
  variance: () => 1,
  error,
  unitDeviance: (y, { value }) => (y - value) ** 2,
  start: (y) => y,
  logLikelihood: (_y, _mean, weight, _size, { deviance, n }) =>
    -(Math.log((2 * Math.PI * deviance) / (n * weight)) + 1) / 2,
};

const binomial: Family = {
  links: ["logit", "probit", "cloglog", "cauchit", "log", "identity"],
  range: "proportion",
  isDispersionFixed: true,
  variance: (mean) => mean.value * mean.complement,
  error: (y, mean) => y * mean.complement - (1 - y) * mean.value,
  unitDeviance(y, { value, complement }) {
    // Written without a choice between 0 and 1, which the processor could not foresee.
    if (y * y === y) return -2 * Math.log(y * value + (1 - y) * complement);
    return 2 * (divergence(y, value) + divergence(1 - y, complement));
  },
  start: (y, weight) => (weight * y + 0.5) / (weight + 1),
  logLikelihood(y, { value, complement }, weight, size) {
    const [trials, successes] = [roundHalfEven(size), roundHalfEven(size * y)];
    const ways = logGamma(trials + 1) - logGamma(successes + 1) - logGamma(trials - successes + 1);
    return (weight / size) * (ways + successes * Math.log(value) + (trials - successes) * Math.log(complement));
  },
};

const poisson: Family = {
  links: ["log", "identity", "sqrt"],
  range: "count",
  isDispersionFixed: true,
  variance: (mean) => mean.value,
  error,
  unitDeviance: (y, { value }) => 2 * divergence(y, value),
  start: (y) => y + 0.1,
  logLikelihood: (y, { value }, weight) =>
    isWhole(y) ? weight * (y * Math.log(value) - value - logGamma(y + 1)) : -Infinity,
};

const gamma: Family = {
  links: ["inverse", "log", "identity", "sqrt"],
  range: "positive",
  isDispersionFixed: false,
  variance: ({ value }) => value * Math.abs(value),
  error,
  unitDeviance: (y, { value }) => (2 * divergence(value, y)) / value,
  start: (y) => y,
  logLikelihood(y, { value }, weight, _size, { deviance, totalWeight }) {
    const shape = totalWeight / deviance;
    const scaled = (shape * y) / value;
    return weight * (shape * Math.log(scaled) - scaled - Math.log(y) - logGamma(shape));
  },
};

const inverseGaussian: Family = {
  links: ["1/mu^2", "inverse", "log", "identity"],
  range: "positive",
  isDispersionFixed: false,
  variance: ({ value }) => value * value * value,
  error,
  unitDeviance: (y, { value }) => ((y - value) / value) ** 2 / y,
  start: (y) => y,
  logLikelihood: (y, _mean, weight, _size, { deviance, totalWeight }) =>
    (-weight * (Math.log((2 * Math.PI * deviance) / totalWeight) + 1 + 3 * Math.log(y))) / 2,
};

/** `others` are the further names that the caller takes, for the error to list. */
export function familyNamed(written: unknown, others: readonly string[] = []): Family & { readonly name: FamilyName } {
  const quasi = { isDispersionFixed: false, logLikelihood: undefined };
  const families: Record<FamilyName, Family> = {
    gaussian,
    binomial,
    poisson,
    gamma,
    inverseGaussian,
    quasibinomial: { ...binomial, ...quasi },
    quasipoisson: { ...poisson, ...quasi },
  };
  if (written === "negativeBinomial") {
    const cause = "since only glm, gam and glmer, on a frame in memory, estimate its theta";
    throw new RangeError(
      `family cannot be "negativeBinomial" here, ${cause}. For overdispersed counts, use those or quasipoisson.`,
    );
  }
  const respelt = written === "Gamma" ? "gamma" : written === "inverse.gaussian" ? "inverseGaussian" : written;
  const name = checkChoice(respelt, [...Object.keys(families), ...others] as FamilyName[], "family");
  return { ...families[name], name };
}

/** A count may miss a whole number by this much of itself, or of 1. */
export const WHOLE_WITHIN = 1e-7;

export function isWhole(count: number): boolean {
  return Math.abs(count - Math.round(count)) <= WHOLE_WITHIN * Math.max(1, count);
}
