import { minimize } from "@ogive/numeric";
import type { Likelihood } from "./likelihood.ts";
import type { SearchSpace } from "./search-space.ts";
import { type Loss, scatteredPoints, SEARCH, startingPoints, withMean } from "./starting-points.ts";

/** This near a unit root, the quick likelihood's rounding can stop a search early. */
const NOISY = 1e-4;

/** The highest of the peaks that are reached from several starts, or `undefined` if its search did not end. */
export function highestPeak(likelihood: Likelihood, space: SearchSpace): number[] | undefined {
  const { regression } = likelihood;
  const count = space.free.length;
  const loss = lossOf(likelihood, space);
  const isAllowed = (point: number[]) => loss(point) < Infinity;
  const usual = startingPoints(regression, space).filter(isAllowed);
  // Fixed coefficients may be stationary only with others that are far from 0.
  const starts = usual.length > 0 ? usual : scatteredPoints(1000, count).filter(isAllowed).slice(0, 3);
  if (starts.length === 0)
    throw new RangeError("The fixed AR coefficients make a process that is not stationary. Difference it instead.");
  if (count === 0) return [];
  const points = starts.map((start) => withMean(start, regression));
  const peak = lowestFrom(points, loss);
  if (!peak || !space.isNearEdge(peak, NOISY)) return peak?.slice(0, count);
  const again = lowestFrom([peak, ...points], lossOf({ ...likelihood, exact: likelihood.filtered }, space));
  return (again && loss(again) < Infinity ? again : peak).slice(0, count);
}

/** The peak that is reached from `start`, or `undefined` if the search did not end. */
export function climbFrom(start: number[], likelihood: Likelihood, space: SearchSpace): number[] | undefined {
  return start.length === 0 ? [] : lowestFrom([start], lossOf(likelihood, space));
}

function lowestFrom(starts: number[][], loss: Loss): number[] | undefined {
  const best = starts
    .map((start) => minimize(loss, start, { ...SEARCH, maxEvaluations: 2000 * (start.length + 1) }))
    .reduce((a, b) => (b.value < a.value * (1 - 1e-9) ? b : a));
  return best.converged ? best.x : undefined;
}

/** The regression is concentrated out, unless the point ends with a mean. */
function lossOf(likelihood: Likelihood, space: SearchSpace): Loss {
  const { sigma2, toTerms } = likelihood.regression;
  return (point) => {
    const result = likelihood.exact(space.processAt(point));
    if (!result) return Infinity;
    const { triangle, n, inflation } = result;
    const mean = point[space.free.length];
    const miss =
      mean === undefined ? 0 : triangle[1]![0]! - (triangle[0]![0]! * mean * Math.sqrt(sigma2)) / toTerms.data[0]!;
    return ((result.sigma2 + (miss * miss) / n) * inflation) / sigma2;
  };
}
