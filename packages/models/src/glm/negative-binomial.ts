// The negative binomial with variance mean + mean² / theta (Lawless 1987), in forms that keep their digits as theta grows.
import { divergence, type Family, familyNamed } from "@ogive/fit/internal";
import { log1pmx } from "@ogive/numeric";
import { digamma, logBeta, trigamma } from "@ogive/special";

/** From here on, the asymptotic series of the digamma and trigamma functions are exact to rounding. */
const SERIES_FROM = 40;

/** With theta known, it is an exponential family. With theta infinite it is the Poisson. */
export function negativeBinomial(theta: number): Family {
  const poisson = familyNamed("poisson");
  if (theta === Infinity) return poisson;
  return {
    ...poisson,
    hasNoCanonicalLink: true,
    variance: ({ value }) => (value > 0 ? value * (1 + value / theta) : NaN),
    unitDeviance(y, { value }) {
      const ratio = (y + theta) / (value + theta);
      return 2 * (divergence(y, value * ratio) + divergence(theta, theta * ratio));
    },
    logLikelihood(y, { value }, weight) {
      const events = y > 0 ? -Math.log(y) - logBeta(theta, y) - y * Math.log1p(theta / value) : 0;
      return weight * (events - theta * Math.log1p(value / theta));
    },
  };
}

/** The derivative by theta of one count's log-likelihood. */
export function thetaScore(y: number, mean: number, theta: number): number {
  const excess = (y - mean) / (theta + mean);
  const curve = Math.abs(excess) < 0.5 ? log1pmx(excess) : Math.log((theta + y) / (theta + mean)) - excess;
  if (y === 0) return curve;
  const sum = theta + y;
  if (theta < SERIES_FROM) return curve + digamma(sum) - digamma(theta) - Math.log1p(y / theta);
  return curve + y / (2 * theta * sum) + digammaTail(sum) - digammaTail(theta);
}

/** The second derivative, negated. */
export function thetaInformation(y: number, mean: number, theta: number): number {
  const sum = theta + y;
  const curve = ((y - mean) / (theta + mean)) ** 2 / sum;
  if (theta < SERIES_FROM) return trigamma(theta) - trigamma(sum) - y / (theta * sum) - curve;
  return (y * (theta + sum)) / (2 * (theta * sum) ** 2) + trigammaTail(theta) - trigammaTail(sum) - curve;
}

/** digamma(x) - log(x) + 1 / 2x. */
function digammaTail(x: number): number {
  const t = 1 / (x * x);
  return -t * (1 / 12 - t * (1 / 120 - t * (1 / 252 - t / 240)));
}

/** Its derivative. */
function trigammaTail(x: number): number {
  const t = 1 / (x * x);
  return (t / x) * (1 / 6 - t * (1 / 30 - t * (1 / 42 - t / 30)));
}
