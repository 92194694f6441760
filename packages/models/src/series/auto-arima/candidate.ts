import { type ArimaEstimate, estimateAt } from "../arima/estimate.ts";
import { type Innovations, type Likelihood, logLikelihood } from "../arima/likelihood.ts";
import { armaOf, negated } from "../arima/orders.ts";
import type { SearchSpace } from "../arima/search-space.ts";
import { climbFrom } from "../arima/search.ts";
import type { Arma } from "../arima/stationary-covariance.ts";
import { partialsFromCoefficients } from "../levinson.ts";
import { marquardt } from "../marquardt.ts";

/** A quick fit, which is good enough to rank a model. */
export interface Trial {
  readonly point: number[];
  readonly logLik: number;
}

/** A model with a root this near the unit circle forecasts badly (Hyndman and Khandakar 2008, section 3.2). */
const LEAST_ROOT = 1.01;
const TOLERANCE = 1e-7;
const MOST_STEPS = 150;
const REACH = 0.1;
/** A search that stays near a unit root for so many steps is given up. */
const PATIENCE = 12;

/** By the conditional sum of squares, and then by the exact likelihood unless `isApproximate`. `undefined` if it is rejected. */
export function tryModel(likelihood: Likelihood, space: SearchSpace, isApproximate: boolean): Trial | undefined {
  const processOf = (values: number[]) => armaOf(values, space.orders);
  const residualsAt = (values: number[]) => likelihood.conditional(processOf(values))?.residuals;
  const rough = marquardt({ residualsAt, reach: REACH }, space.origin, TOLERANCE, MOST_STEPS).point;
  const { n } = likelihood.regression;
  if (!isApproximate) return tryExactly(space.pointOf(rough), likelihood, space);
  const result = likelihood.conditional(processOf(rough));
  // With most of the series taken as given, a few errors would stand for all.
  if (!result || 2 * result.n < n) return undefined;
  return trialOf(space.pointOf(rough), processOf(rough), { ...result, n });
}

/** A rough start may lead to a peak at a unit root, so the origin is the second choice. */
export function tryExactly(start: number[], likelihood: Likelihood, space: SearchSpace): Trial | undefined {
  return climb(space.awayFromEdges(start), likelihood, space) ?? climb(space.origin, likelihood, space);
}

function climb(start: number[], likelihood: Likelihood, space: SearchSpace): Trial | undefined {
  const residualsAt = (point: number[]) => {
    const result = likelihood.exact(space.processAt(point));
    if (!result) return undefined;
    const { residuals } = result;
    const scale = Math.sqrt(result.inflation);
    for (let t = 0; t < residuals.length; t++) residuals[t]! *= scale;
    return residuals;
  };
  let lingered = 0;
  const isHopeless = (point: number[]) =>
    (lingered = hasClearRoots(space.processAt(point)) ? 0 : lingered + 1) > PATIENCE;
  const { point } = marquardt({ residualsAt, isHopeless, reach: REACH }, start, TOLERANCE, MOST_STEPS);
  const process = space.processAt(point);
  const result = likelihood.exact(process);
  return result && trialOf(point, process, result);
}

/** The full fit, or `undefined` if it turns out to be one that is rejected. */
export function finishModel({ point }: Trial, likelihood: Likelihood, space: SearchSpace): ArimaEstimate | undefined {
  const peak = climbFrom(point, likelihood, space);
  if (!peak || !hasClearRoots(space.processAt(peak))) return undefined;
  const estimate = estimateAt(peak, likelihood, space);
  return estimate.covariance.some(Number.isNaN) ? undefined : estimate;
}

function trialOf(point: number[], process: Arma, result: Innovations): Trial | undefined {
  return hasClearRoots(process) ? { point, logLik: logLikelihood(result) } : undefined;
}

function hasClearRoots({ ar, ma }: Arma): boolean {
  return [ar, negated(ma)].every((part) =>
    partialsFromCoefficients(part.map((value, j) => value * LEAST_ROOT ** (j + 1))),
  );
}
