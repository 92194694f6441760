// These searches are chaotic: the last digit of a sum can decide which minimum is found, and so which peak a fit ends at.
// Any change to their arithmetic changes some users' fits.
import { minimize } from "@ogive/numeric";
import { groupSizes } from "./orders.ts";
import type { PlainRegression } from "./regression.ts";
import type { SearchSpace } from "./search-space.ts";
import type { Arma } from "./stationary-covariance.ts";
import { lagsOf } from "./whiten.ts";

export type Loss = (point: number[]) => number;

export const SEARCH = { method: "bfgs", onWarning(): void {} } as const;
const FURTHER_STARTS = 16;
/** The searches from those starts use only so many values, so that a long series is not slowed. */
const SCOUTED_VALUES = 1000;

/** A mean with no other terms is a variable of the search, from the sample's mean and in units of its sd. */
export function withMean(point: number[], { isMeanOnly }: PlainRegression): number[] {
  return isMeanOnly ? [...point, 0] : point;
}

/** The origin, and the minima of the conditional sum of squares that are worth a search. */
export function startingPoints(regression: PlainRegression, space: SearchSpace): number[][] {
  const { changes, sigma2 } = regression;
  const count = space.free.length;
  const [whole, scouted] = [changes, changes.subarray(0, SCOUTED_VALUES)].map((series) => {
    const work = [series.slice(), series.slice()] as const;
    return (point: number[]) =>
      meanSquare(series, Math.sqrt(sigma2) * (point[count] ?? 0), space.processAt(point), work) / sigma2;
  }) as [Loss, Loss];
  if (count === 0 || !(whole(space.origin) < Infinity)) return [space.origin];
  const roughFrom = (point: number[], loss: Loss) => {
    const start = withMean(point, regression);
    return minimize(loss, start, { ...SEARCH, tolerance: 1e-6, maxEvaluations: 300 * start.length });
  };

  const rough = roughFrom(space.origin, whole);
  // With terms of both kinds the likelihood often has several peaks, and that nearest the origin can be far the lowest.
  const [ar, ma, sar, sma] = groupSizes(space.orders) as [number, number, number, number];
  const rivals = (ar * ma + sar * sma > 1 ? scatteredPoints(FURTHER_STARTS, count) : [])
    .filter((start) => scouted(start) < Infinity)
    .map((start) => roughFrom(start, scouted))
    .map(({ x }) => ({ x, value: whole(x) }))
    .filter(({ value }) => value < rough.value * (1 - 1e-4))
    .sort((a, b) => a.value - b.value);
  return [space.awayFromEdges(rough.x), space.origin, ...rivals.slice(0, 1).map(({ x }) => space.awayFromEdges(x))];
}

/** The mean squared error of a stationary series with earlier errors taken as 0. A gap counts as the mean. */
function meanSquare(
  series: Float64Array,
  mean: number,
  { ar, ma }: Arma,
  [values, errors]: readonly [Float64Array, Float64Array],
): number {
  const [arLags, maLags] = [lagsOf(ar), lagsOf(ma)];
  for (let t = 0; t < series.length; t++) values[t] = series[t]! - mean || 0;
  errors.fill(0, 0, ar.length);
  let squares = 0;
  for (let t = ar.length; t < values.length; t++) {
    let error = values[t]!;
    for (let k = 0; k < arLags.length; k++) error -= ar[arLags[k]!]! * values[t - 1 - arLags[k]!]!;
    for (let k = 0; k < maLags.length && maLags[k]! < t; k++) error -= ma[maLags[k]!]! * errors[t - 1 - maLags[k]!]!;
    errors[t] = error;
    squares += error * error;
  }
  return squares < Infinity ? squares / values.length : Infinity;
}

/** Points spread through the cube from -1.5 to 1.5, by multiples of irrational steps (a Kronecker sequence). */
export function scatteredPoints(count: number, dimensions: number): number[][] {
  return Array.from({ length: count }, (_, i) =>
    Array.from({ length: dimensions }, (_, j) => 3 * (((i + 1) * 2 ** ((j + 1) / (dimensions + 1))) % 1) - 1.5),
  );
}
