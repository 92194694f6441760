import type { FamilyName } from "../scoring/families.ts";
import { type LinkName, LINKS, Mean } from "../scoring/links.ts";
import type { PenalizedProblem } from "./problem.ts";

/** Derivatives of each row's half deviance by its linear predictor. They are 0 in a row of weight 0. */
export interface RowCurvature {
  /** The first, negated. */
  readonly scores: Float64Array;
  /** The expected second derivative: Fisher's weight. */
  readonly expected: Float64Array;
  /** The second: Newton's weight, which may be negative off the canonical link. */
  readonly observed: Float64Array;
  readonly third: Float64Array;
  readonly fourth: Float64Array;
}

/** The derivative of the logarithm of the inverse link's slope, and its own two derivatives. */
class Bend {
  value = 0.5;
  first = 0.5;
  second = 0.5;

  set(value: number, first: number, second: number): void {
    this.value = value;
    this.first = first;
    this.second = second;
  }
}

type Bender = (eta: number, mean: Mean, bend: Bend) => void;

function bendOfPower(power: number, eta: number, bend: Bend): void {
  const value = (power - 1) / eta;
  bend.set(value, -value / eta, (2 * value) / (eta * eta));
}

const BENDS: Readonly<Record<LinkName, Bender>> = {
  identity: (_eta, _mean, bend) => bend.set(0, 0, 0),
  log: (_eta, _mean, bend) => bend.set(1, 0, 0),
  logit(_eta, { value, complement, slope }, bend) {
    bend.set(complement - value, -2 * slope, -2 * slope * (complement - value));
  },
  probit: (eta, _mean, bend) => bend.set(-eta, -1, 0),
  cloglog(eta, _mean, bend) {
    const hazard = Math.exp(Math.min(eta, 100));
    bend.set(1 - hazard, -hazard, -hazard);
  },
  cauchit(eta, _mean, bend) {
    const share = 1 / (1 + eta * eta);
    bend.set(-2 * eta * share, 2 * (eta * eta - 1) * share ** 2, 4 * eta * (3 - eta * eta) * share ** 3);
  },
  inverse: (eta, _mean, bend) => bendOfPower(-1, eta, bend),
  sqrt: (eta, _mean, bend) => bendOfPower(2, eta, bend),
  "1/mu^2": (eta, _mean, bend) => bendOfPower(-0.5, eta, bend),
};

/** The variance function is the mean to this power, and for a proportion also times one less the mean. */
const VARIANCE_POWERS: Readonly<Record<FamilyName, number>> = {
  gaussian: 0,
  binomial: 1,
  quasibinomial: 1,
  poisson: 1,
  quasipoisson: 1,
  gamma: 2,
  inverseGaussian: 3,
};

/** The derivative of the logarithm of the variance function by the mean. */
export function logVarianceSlope({ name, range }: PenalizedProblem["family"], mean: Mean): number {
  const power = VARIANCE_POWERS[name];
  return (power && power / mean.value) - (range === "proportion" ? 1 / mean.complement : 0);
}

export function isCanonical({ family, link }: PenalizedProblem): boolean {
  return !family.hasNoCanonicalLink && link === LINKS[family.links[0]!];
}

/**
 * With q the slope of the mean over its variance, a row's score is (y - mean) q. Every derivative follows from those of
 * log q, which are called c here and are 0 under the canonical link (Wood 2011).
 */
export function rowCurvature(problem: PenalizedProblem, eta: Float64Array): RowCurvature {
  const { y, weights, family, link, linkName, theta = Infinity } = problem;
  const each = () => new Float64Array(y.length);
  const [scores, expected, observed, third, fourth] = [each(), each(), each(), each(), each()];
  const [mean, a, bender] = [new Mean(), new Bend(), BENDS[linkName]];
  const [power, isProportion] = [VARIANCE_POWERS[family.name], family.range === "proportion"];
  const isPlain = isCanonical(problem);
  for (let i = 0; i < y.length; i++) {
    const weight = weights ? weights[i]! : 1;
    if (weight === 0) continue;
    link.invert(eta[i]!, mean);
    bender(eta[i]!, mean, a);
    const q = (weight * mean.slope) / family.variance(mean);
    const score = q * family.error(y[i]!, mean);
    const fisher = q * mean.slope;
    let c = 0;
    let c1 = 0;
    let c2 = 0;
    if (!isPlain) {
      // The derivatives of log(mean), and of log(1 - mean) or log(theta + mean).
      const s = power && mean.slope / mean.value;
      const t = isProportion ? -mean.slope / mean.complement : mean.slope / (theta + mean.value);
      const s1 = s * (a.value - s);
      const t1 = t * (a.value - t);
      c = a.value - power * s - t;
      c1 = a.first - power * s1 - t1;
      c2 = a.second - power * (s1 * (a.value - s) + s * (a.first - s1)) - (t1 * (a.value - t) + t * (a.first - t1));
    }
    scores[i] = score;
    expected[i] = fisher;
    observed[i] = fisher - score * c;
    third[i] = fisher * (a.value + 2 * c) - score * (c * c + c1);
    fourth[i] =
      fisher * (a.value * a.value + a.first + 3 * (a.value * c + c * c + c1)) - score * (c * c * c + 3 * c * c1 + c2);
  }
  return { scores, expected, observed, third, fourth };
}
