import { minimize } from "@ogive/numeric";
import type { Likelihood } from "./likelihood.ts";
import { groupSizes } from "./orders.ts";
import type { SearchSpace } from "./search-space.ts";

const SEARCH = { method: "bfgs", onWarning() {} } as const;
const FURTHER_STARTS = 16;
/** The searches from those starts use only so many values, so that a long series is not slowed. */
const SCOUTED_VALUES = 1000;

/** The highest of the peaks that are reached from `starts`, or `undefined` if its search did not end. */
export function climbFrom(starts: number[][], likelihood: Likelihood, space: SearchSpace): number[] | undefined {
  const loss = (point: number[]) => {
    const result = likelihood.exact(space.processAt(point));
    return result ? (result.sigma2 * result.inflation) / likelihood.regression.sigma2 : Infinity;
  };
  const count = space.free.length;
  const isAllowed = (point: number[]) => loss(point) < Infinity;
  // Fixed coefficients may be stationary only with others that are far from 0.
  const allowed = starts.some(isAllowed)
    ? starts.filter(isAllowed)
    : scatteredPoints(1000, count).filter(isAllowed).slice(0, 3);
  if (allowed.length === 0)
    throw new RangeError("The fixed AR coefficients make a process that is not stationary. Difference it instead.");
  if (count === 0) return [];
  const best = allowed
    .map((start) => minimize(loss, start, { ...SEARCH, maxEvaluations: 2000 * (count + 1) }))
    .reduce((a, b) => (b.value < a.value * (1 - 1e-9) ? b : a));
  return best.converged ? best.x : undefined;
}

/** The origin, and the minima of the conditional sum of squares that are worth a search. */
export function startingPoints(likelihood: Likelihood, space: SearchSpace): number[][] {
  const count = space.free.length;
  const loss = (point: number[], length?: number) =>
    (likelihood.conditional(space.processAt(point), length)?.sigma2 ?? Infinity) / likelihood.regression.sigma2;
  if (count === 0 || loss(space.origin) === Infinity) return [space.origin];
  const roughFrom = (start: number[], length?: number) =>
    minimize((point: number[]) => loss(point, length), start, {
      ...SEARCH,
      tolerance: 1e-6,
      maxEvaluations: 300 * count,
    });

  const rough = roughFrom(space.origin);
  // With terms of both kinds the likelihood often has several peaks, and that nearest the origin can be far the lowest.
  const [ar, ma, sar, sma] = groupSizes(space.orders) as [number, number, number, number];
  const rivals = (ar * ma + sar * sma > 1 ? scatteredPoints(FURTHER_STARTS, count) : [])
    .filter((start) => loss(start, SCOUTED_VALUES) < Infinity)
    .map((start) => roughFrom(start, SCOUTED_VALUES))
    .map(({ x }) => ({ x, value: loss(x) }))
    .filter(({ value }) => value < rough.value * (1 - 1e-4))
    .sort((a, b) => a.value - b.value);
  return [space.awayFromEdges(rough.x), space.origin, ...rivals.slice(0, 1).map(({ x }) => space.awayFromEdges(x))];
}

/** Points spread through the cube from -1.5 to 1.5, by multiples of irrational steps (a Kronecker sequence). */
function scatteredPoints(count: number, dimensions: number): number[][] {
  return Array.from({ length: count }, (_, i) =>
    Array.from({ length: dimensions }, (_, j) => 3 * (((i + 1) * 2 ** ((j + 1) / (dimensions + 1))) % 1) - 1.5),
  );
}
