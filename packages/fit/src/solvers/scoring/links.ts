import { normalQuantile } from "@ogive/numeric";
import { normalSf } from "@ogive/special/internal";

/** The function of the mean that is linear in the predictors. */
export type LinkName = "identity" | "log" | "logit" | "probit" | "cloglog" | "cauchit" | "inverse" | "sqrt" | "1/mu^2";

/** The inverse link at one point. It is filled in place, since that happens for every row in every step. */
export class Mean {
  value = 0.5;
  /** 1 - value, which keeps its digits when a probability is close to 1. */
  complement = 0.5;
  /** The derivative by the linear predictor. */
  slope = 0.5;

  set(value: number, slope: number, complement: number = 1 - value): void {
    this.value = value;
    this.slope = slope;
    this.complement = complement;
  }
}

export interface Link {
  readonly of: (mean: number) => number;
  readonly invert: (eta: number, mean: Mean) => void;
  /** Whether the linear predictor cannot pass through 0. */
  readonly endsAtZero?: boolean;
}

/** Keeps a mean that underflows inside its range. */
const TINY = 1e-280;
/** The same, for other modules. V8 folds no exported constant into a loop, which costs a fit a tenth of its time. */
export const SMALLEST_MEAN: number = TINY;

function boundedExp(x: number): number {
  const value = Math.exp(x);
  return value < TINY ? TINY : value > 1 / TINY ? 1 / TINY : value;
}

/** For a link whose inverse is a symmetric distribution function, given its smaller tail. */
function setFromTail(mean: Mean, eta: number, smallerTail: number, slope: number): void {
  const tail = smallerTail < TINY ? TINY : smallerTail;
  if (eta < 0) mean.set(tail, slope, 1 - tail);
  else mean.set(1 - tail, slope, tail);
}

export const LINKS: Readonly<Record<LinkName, Link>> = {
  identity: { of: (mean) => mean, invert: (eta, mean) => mean.set(eta, 1) },
  log: {
    of: Math.log,
    invert(eta, mean) {
      const value = Math.max(Math.exp(eta), TINY);
      mean.set(value, value);
    },
  },
  logit: {
    of: (p) => Math.log(p / (1 - p)),
    invert(eta, mean) {
      const oddsAgainst = boundedExp(-eta);
      const value = 1 / (1 + oddsAgainst);
      mean.set(value, oddsAgainst * value * value, oddsAgainst * value);
    },
  },
  probit: {
    of: (p) => normalQuantile(p),
    invert: (eta, mean) =>
      setFromTail(mean, eta, normalSf(Math.abs(eta)), Math.exp((-eta * eta) / 2) / Math.sqrt(2 * Math.PI)),
  },
  cauchit: {
    of: (p) => Math.tan(Math.PI * (p - 0.5)),
    invert: (eta, mean) =>
      setFromTail(mean, eta, Math.atan2(1, Math.abs(eta)) / Math.PI, 1 / (Math.PI * (1 + eta * eta))),
  },
  cloglog: {
    of: (p) => Math.log(-Math.log1p(-p)),
    invert(eta, mean) {
      const hazard = boundedExp(eta);
      const survival = Math.exp(-hazard);
      mean.set(-Math.expm1(-hazard), hazard * survival, Math.max(survival, TINY));
    },
  },
  inverse: { endsAtZero: true, of: (mean) => 1 / mean, invert: (eta, mean) => mean.set(1 / eta, -1 / (eta * eta)) },
  sqrt: { endsAtZero: true, of: Math.sqrt, invert: (eta, mean) => mean.set(eta < 0 ? NaN : eta * eta, 2 * eta) },
  "1/mu^2": {
    endsAtZero: true,
    of: (mean) => 1 / (mean * mean),
    invert: (eta, mean) => mean.set(eta ** -0.5, -0.5 * eta ** -1.5),
  },
};

/** The mean, or its slope, at each linear predictor. */
export function invertAll(link: Link, predictors: Float64Array, part: "value" | "slope" = "value"): Float64Array {
  const mean = new Mean();
  const result = new Float64Array(predictors.length);
  for (let i = 0; i < result.length; i++) {
    link.invert(predictors[i]!, mean);
    result[i] = part === "value" ? mean.value : mean.slope;
  }
  return result;
}
