// The exact means and variances of forecasts (Hyndman, Koehler, Ord and Snyder 2008, chapter 6).
import type { Projection } from "../forecast.ts";
import type { Form, Rates, State } from "./form.ts";
import { influences } from "./recursion.ts";

/** Multiplicative errors take time in proportion to the square of the horizon. */
const LONGEST_HORIZON = 20_000;

/** `end.season` starts with the effect of the next time, and `sigma2` is the variance of the errors. */
export function project(form: Form, rates: Rates, end: State, sigma2: number, steps: number): Projection {
  if (form.error === "M" && steps > LONGEST_HORIZON) {
    throw new RangeError(
      `A model with multiplicative errors forecasts at most ${LONGEST_HORIZON} steps past its last value.`,
    );
  }
  if (form.season === "M") return withMultiplicativeSeason(form, rates, end, sigma2, steps);
  let damped = 0;
  const means = new Float64Array(steps).map((_, i) => {
    damped = rates.phi * (1 + damped);
    return end.level + damped * end.trend + end.season[i % form.period]!;
  });
  const squares = influences(form, rates, steps).map((influence) => influence * influence);
  if (form.error === "A") {
    let total = 1;
    return { means, variances: means.map((_, i) => sigma2 * (total += i > 0 ? squares[i - 1]! : 0)) };
  }
  // The expected square of each one-step forecast scales the error that is added to it.
  const moments = new Float64Array(steps);
  const variances = means.map((mean, i) => {
    let carried = 0;
    for (let j = 0; j < i; j++) carried += squares[j]! * moments[i - 1 - j]!;
    moments[i] = mean * mean + sigma2 * carried;
    return sigma2 * (moments[i]! + carried);
  });
  return { means, variances };
}

/**
 * A value is the product of the level and trend, of its own seasonal effect, and of 1 + e. Each error e multiplies that
 * effect by 1 + γe, once in a period. So for each place in the cycle, this follows the mean and covariance of the level and
 * trend times those factors.
 */
function withMultiplicativeSeason(
  { period }: Form,
  { alpha, beta, gamma, phi }: Rates,
  end: State,
  sigma2: number,
  steps: number,
): Projection {
  const [means, variances] = [new Float64Array(steps), new Float64Array(steps)];
  for (let place = 0; place < Math.min(period, steps); place++) {
    let [level, trend] = [end.level * end.season[place]!, end.trend * end.season[place]!];
    let [levelVariance, covariance, trendVariance] = [0, 0, 0];
    for (let i = 0; i < steps; i++) {
      // From the level and trend to the base of the next forecast, q, and the carried trend, b.
      const [q, b] = [level + phi * trend, phi * trend];
      const [qq, qb, bb] = [
        levelVariance + 2 * phi * covariance + phi * phi * trendVariance,
        phi * covariance + phi * phi * trendVariance,
        phi * phi * trendVariance,
      ];
      const isOwn = i % period === place;
      if (isOwn) [means[i], variances[i]] = [q, qq + sigma2 * (qq + q * q)];

      // The next level is q (1 + αe)(1 + ge), and the next trend (b + βqe)(1 + ge). Each is a pair of weights on q and b,
      // for its mean, its term in e, and its term in e² - σ², whose variance is 2σ⁴.
      const g = isOwn ? gamma : 0;
      const levels = [
        [1 + alpha * g * sigma2, 0],
        [alpha + g, 0],
        [alpha * g, 0],
      ];
      const trends = [
        [beta * g * sigma2, 1],
        [beta, g],
        [beta * g, 0],
      ];
      const meanOf = ([onQ, onB]: number[]) => onQ! * q + onB! * b;
      const between = (left: number[][], right: number[][]) =>
        [1, sigma2, 2 * sigma2 * sigma2].reduce((total, weight, k) => {
          const [u, v] = [left[k]!, right[k]!];
          const spread = u[0]! * v[0]! * qq + (u[0]! * v[1]! + u[1]! * v[0]!) * qb + u[1]! * v[1]! * bb;
          return total + weight * (spread + (k > 0 ? meanOf(u) * meanOf(v) : 0));
        }, 0);
      [levelVariance, covariance, trendVariance] = [
        between(levels, levels),
        between(levels, trends),
        between(trends, trends),
      ];
      [level, trend] = [meanOf(levels[0]!), meanOf(trends[0]!)];
    }
  }
  return { means, variances };
}
